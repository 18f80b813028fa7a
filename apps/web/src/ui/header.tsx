import { useState } from "preact/hooks";
import { Button } from "./button.tsx";

const THEME_KEY = "binfmt.theme.v1";

const systemTheme = () => (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");

/** Sets the theme, or with no argument the one that was set before. Choosing the system's own follows the system again. */
export function applyTheme(theme?: string): void {
  const { dataset } = document.documentElement;
  if (theme) dataset.theme = theme === systemTheme() ? "" : theme;
  try {
    if (theme) localStorage.setItem(THEME_KEY, dataset.theme ?? "");
    else dataset.theme = localStorage.getItem(THEME_KEY) ?? "";
  } catch {
    // Without storage, the choice lasts until the page is closed.
  }
}

export function Header({ section }: { section: "formats" | "inspector" }) {
  const currentTheme = () => document.documentElement.dataset.theme || systemTheme();
  const [theme, setTheme] = useState(currentTheme);
  const toggle = () => {
    applyTheme(currentTheme() === "dark" ? "light" : "dark");
    setTheme(currentTheme());
  };
  return (
    <header class="site-header">
      <div>
        <a class="brand" href="/">
          <img src="/favicon.svg" alt="" width="22" height="22" />
          binfmt
        </a>
        <nav aria-label="Main">
          <a href="/" aria-current={section === "formats" ? "page" : undefined}>
            Formats
          </a>
          <a href="/inspect" aria-current={section === "inspector" ? "page" : undefined}>
            Inspector
          </a>
        </nav>
        <Button
          icon={theme === "dark" ? "sun" : "moon"}
          label="Switch between light and dark"
          bare
          quiet
          onClick={toggle}
        />
      </div>
    </header>
  );
}
