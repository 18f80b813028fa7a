import { render } from "preact";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/gallery.css";
import "./styles/format.css";
import "./styles/documents.css";
import "./styles/diagram.css";
import { NotFound } from "./gallery/not-found.tsx";
import { SearchPage } from "./gallery/search-page.tsx";
import { followLinks, url } from "./router.ts";
import { applyTheme, Header } from "./ui/header.tsx";
import { lazy } from "./ui/lazy.tsx";

const FormatPage = lazy(async () => (await import("./gallery/format-page.tsx")).FormatPage);
const InspectorPage = lazy(async () => (await import("./inspector/inspector-page.tsx")).InspectorPage);

function Page({ address }: { address: URL }) {
  const { pathname, searchParams } = address;
  const [, name] = /^\/formats\/([^/]+)\/?$/.exec(pathname) ?? [];
  const version = searchParams.get("version") ?? undefined;
  if (name) return <FormatPage key={`${name} ${version}`} name={decodeURIComponent(name)} version={version} />;
  if (/^\/inspect\/?$/.test(pathname)) return <InspectorPage query={searchParams} />;
  if (pathname === "/" || pathname === "/index.html") return <SearchPage query={searchParams} />;
  return <NotFound title="There is no such page" />;
}

function App() {
  return (
    <>
      <Header section={url.value.pathname.startsWith("/inspect") ? "inspector" : "formats"} />
      <Page address={url.value} />
    </>
  );
}

applyTheme();
followLinks();
render(<App />, document.getElementById("app") as HTMLElement);
