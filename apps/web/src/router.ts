import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";

export const url = signal(new URL(location.href));

export function navigate(to: string): void {
  history.pushState(null, "", to);
  url.value = new URL(location.href);
  scrollTo(0, 0);
}

/** Records the page's state in the address, for a reload or a link, without moving to another page. */
export function remember(query: Record<string, string | undefined>): void {
  const search = String(
    new URLSearchParams(Object.entries(query).filter((pair): pair is [string, string] => !!pair[1])),
  );
  history.replaceState(null, "", location.pathname + (search && `?${search}`));
}

/** Makes the app's own links, and the Back button, change the page without loading it again. */
export function followLinks(): void {
  addEventListener("popstate", () => {
    url.value = new URL(location.href);
  });
  addEventListener("click", (event) => {
    const link = (event.target as Element).closest?.("a");
    const modified = event.button !== 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
    if (!link || modified || event.defaultPrevented || link.target || link.hasAttribute("download")) return;
    if (!link.getAttribute("href")?.startsWith("/")) return;
    event.preventDefault();
    navigate(link.href);
  });
}

export function useTitle(title: string | undefined): void {
  useEffect(() => {
    document.title = title ? `${title} · binfmt` : "binfmt";
  }, [title]);
}

export const formatLink = (name: string, version?: string): string =>
  `/formats/${encodeURIComponent(name)}${version ? `?${new URLSearchParams({ version })}` : ""}`;

export const inspectLink = (query: { format: string; version?: string; sample?: string }): string =>
  `/inspect?${new URLSearchParams(query)}`;
