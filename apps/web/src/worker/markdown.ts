import { Marked } from "marked";

const escapeHtml = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const marked = new Marked({
  async: false,
  renderer: {
    html: ({ text, block }) => {
      const shown = escapeHtml(text.replace(/<!--.*?-->/gs, "").trim());
      return block && shown ? `<p>${shown}</p>` : shown;
    },
    // An image would be a request to a host of the publisher's choosing.
    image: ({ href, text }) => `<a href="${escapeHtml(href)}">${escapeHtml(text || "image")}</a>`,
    checkbox: ({ checked }) => (checked ? "☑ " : "☐ "),
  },
});

/** HTML in which the publisher's own tags are text. The page still sanitises it. */
export const renderMarkdown = (markdown: string): string => marked.parse(markdown) as string;
