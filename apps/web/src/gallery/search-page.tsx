import type { FormatSummary } from "@binfmt/registry-api";
import { useEffect, useRef, useState } from "preact/hooks";
import { searchFormats } from "../api.ts";
import { formatLink, navigate, remember, useTitle } from "../router.ts";
import { count } from "../text.ts";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAsync } from "../ui/use-async.ts";
import { ImportedBadge, OfficialBadge, VerdictBadge } from "./badges.tsx";

/** Short enough to feel instant, and it spares the registry's rate limit a request for each key. */
const TYPING_PAUSE_MS = 60;

interface Results {
  text: string;
  formats: FormatSummary[];
  nextCursor?: string;
}

export function SearchPage({ query }: { query: URLSearchParams }) {
  const [text, setText] = useState(query.get("q") ?? "");
  const [cursor, setCursor] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  const type = (typed: string) => {
    setText(typed);
    setCursor(undefined);
  };
  useTitle(undefined);
  useEffect(() => type(query.get("q") ?? ""), [query]);
  useEffect(() => {
    if (matchMedia("(hover: hover)").matches) input.current?.focus();
  }, []);

  const shown = useRef<Results>(undefined);
  const { value, error, retry } = useAsync(
    async (signal): Promise<Results> => {
      if (shown.current && !cursor) await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
      const page = await searchFormats(text.trim(), cursor, signal);
      return { ...page, text, formats: [...(cursor ? (shown.current?.formats ?? []) : []), ...page.formats] };
    },
    [text, cursor],
  );
  shown.current = value ?? shown.current;
  const results = shown.current;

  async function openFirst(event: Event) {
    event.preventDefault();
    const { formats } = results?.text === text ? results : await searchFormats(text.trim());
    if (text.trim() && formats[0]) navigate(formatLink(formats[0].name));
  }

  return (
    <main class="page">
      <div class="hero">
        <h1>Binary formats, described once</h1>
        <p>
          Each one gives you a reader, a writer and TypeScript types. Not sure what a file is?{" "}
          <a href="/inspect">Drop it in the inspector.</a>
        </p>
        <search>
          <form class="search" onSubmit={(event) => openFirst(event).catch(retry)}>
            <Icon name="search" />
            <input
              ref={input}
              type="search"
              aria-label="Search formats"
              placeholder="Name, extension or MIME type"
              maxLength={200}
              autocomplete="off"
              autocapitalize="off"
              spellcheck={false}
              value={text}
              onInput={({ currentTarget }) => {
                type(currentTarget.value);
                remember({ q: currentTarget.value });
              }}
            />
          </form>
        </search>
      </div>
      {error && (
        <Notice tone="error" action={<Button label="Try again" small onClick={retry} />}>
          {error.message}
        </Notice>
      )}
      {results && <ResultList results={results} onMore={() => setCursor(results.nextCursor)} />}
    </main>
  );
}

function ResultList({ results: { text, formats, nextCursor }, onMore }: { results: Results; onMore(): void }) {
  return (
    <>
      <p class="result-count" role="status">
        {formats.length > 0 && `${nextCursor ? "The first " : ""}${count(formats.length, "format")}`}
      </p>
      {formats.length === 0 && (
        <div class="nothing">
          <h2>No format matches “{text}”</h2>
          <p class="muted">
            Describe it in the <a href="/inspect">inspector</a>, then share it with <code>binfmt publish</code>.
          </p>
        </div>
      )}
      <ul class="cards">
        {formats.map((format) => (
          <Card key={format.name} format={format} />
        ))}
      </ul>
      {nextCursor && (
        <p class="more">
          <Button label="Show more" onClick={onMore} />
        </p>
      )}
    </>
  );
}

function Card({ format }: { format: FormatSummary }) {
  return (
    <li>
      <a class="card" href={formatLink(format.name)}>
        <span class="card-title">
          <h2 class="clipped">{format.name}</h2>
          <span class="muted clipped">{format.version}</span>
          {format.official && <OfficialBadge />}
          {format.deprecated && <span class="badge warning">deprecated</span>}
        </span>
        <p>{format.description}</p>
        <span class="card-facts">
          <code class="clipped">{format.extensions.map((extension) => `.${extension}`).join(" ")}</code>
          {format.imported && <ImportedBadge />}
          <VerdictBadge {...format} />
        </span>
      </a>
    </li>
  );
}
