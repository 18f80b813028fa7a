import { Marked, type MarkedExtension } from "marked";
import type { Token } from "../syntax/tokens.ts";

/** Colouring more characters than this would hold up the page. Blocks beyond them are shown plain. */
const MAX_COLOURED = 100_000;

const escapeHtml = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const tokenHtml = ({ kind, text }: Token) =>
  kind ? `<span class="token-${kind}">${escapeHtml(text)}</span>` : escapeHtml(text);

const TEXT_ONLY: MarkedExtension = {
  renderer: {
    html: ({ text, block }) => {
      const shown = escapeHtml(text.replace(/<!--.*?-->/gs, "").trim());
      return block && shown ? `<p>${shown}</p>` : shown;
    },
    // An image would be a request to a host of the publisher's choosing.
    image: ({ href, text }) => `<a href="${escapeHtml(href)}">${escapeHtml(text || "image")}</a>`,
    checkbox: ({ checked }) => (checked ? "☑ " : "☐ "),
  },
};

/** HTML in which the publisher's own tags are text. The page still sanitises it. */
export async function renderMarkdown(markdown: string): Promise<string> {
  // The inspector has the same worker, and no use for these.
  const { tokensOfBlock } = await import("../syntax/code-block.ts");
  let room = MAX_COLOURED;
  const code = ({ text, lang = "" }: { text: string; lang?: string }) => {
    const fits = text.length <= room;
    if (fits) room -= text.length;
    const tokens = fits ? tokensOfBlock(text, lang) : [{ text }];
    return `<pre><code>${tokens.map(tokenHtml).join("")}</code></pre>`;
  };
  return new Marked(TEXT_ONLY, { renderer: { code } }).parse(markdown);
}
