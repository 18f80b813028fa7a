import DOMPurify from "dompurify";
import { useLayoutEffect, useRef } from "preact/hooks";

const TAGS = "a blockquote br code del em h1 h2 h3 h4 h5 h6 hr li ol p pre span strong table tbody td th thead tr ul";

/** `html` is made from a publisher's Markdown. */
function sanitised(html: string): DocumentFragment {
  const fragment =
    DOMPurify.sanitize(html, {
      ALLOWED_TAGS: TAGS.split(" "),
      ALLOWED_ATTR: ["href", "align", "start", "class"],
      ALLOW_DATA_ATTR: false,
      ALLOW_ARIA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? new DocumentFragment();
  for (const element of fragment.querySelectorAll("[class]")) {
    const isColour = element.matches("pre > code > span") && /^token-[a-z]+$/.test(element.className);
    if (!isColour) element.removeAttribute("class");
  }
  for (const link of fragment.querySelectorAll("a")) {
    // A relative link points into the publisher's repository, which is not here.
    if (!/^(https?:\/\/|mailto:)/i.test(link.getAttribute("href") ?? "")) link.replaceWith(...link.childNodes);
    else Object.assign(link, { target: "_blank", rel: "noopener noreferrer nofollow ugc" });
  }
  // The page has a title of its own.
  if (fragment.firstElementChild?.matches("h1")) fragment.firstElementChild.remove();
  return fragment;
}

export function Readme({ html }: { html: string }) {
  const article = useRef<HTMLElement>(null);
  useLayoutEffect(() => article.current?.replaceChildren(sanitised(html)), [html]);
  return <article class="readme" ref={article} />;
}
