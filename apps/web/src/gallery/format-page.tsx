import type { FormatDetail, Release } from "@binfmt/registry-api";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { fetchFormat, fetchRelease, NotFoundError, TakenDownError } from "../api.ts";
import { Engine } from "../engine.ts";
import { inspectLink, useTitle } from "../router.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAsync } from "../ui/use-async.ts";
import { useSize } from "../ui/use-size.ts";
import { ImportedBadge, OfficialBadge, VerdictBadge } from "./badges.tsx";
import { ChangesPanel } from "./changes.tsx";
import { FormatFacts } from "./format-facts.tsx";
import { NotFound } from "./not-found.tsx";
import { Readme } from "./readme.tsx";
import { Highlighted } from "./source.tsx";
import { StructDiagram } from "./struct-diagram.tsx";
import { Tabs } from "./tabs.tsx";

const PATIENCE_MS = 15_000;
const NARROW = 560;

export function FormatPage({ name, version }: { name: string; version?: string }) {
  const { value, error, retry } = useAsync(async () => {
    const format = await fetchFormat(name);
    return { format, release: await fetchRelease(name, version ?? format.version) };
  }, [name, version]);
  if (error instanceof NotFoundError) return <NotFound title={`There is no format ${name} ${version ?? ""}`} />;
  if (error instanceof TakenDownError) return <NotFound title="No longer available" detail={error.message} />;
  return (
    <main class="page format">
      {value && <FormatView {...value} />}
      {error && (
        <Notice tone="error" action={<Button label="Try again" small onClick={retry} />}>
          {error.message}
        </Notice>
      )}
    </main>
  );
}

function FormatView({ format, release }: { format: FormatDetail; release: Release }) {
  const { name, version, samples, changes, importedFrom } = release;
  useTitle(name);
  const deprecated = format.versions.find((each) => each.version === version)?.deprecated;
  const sample = samples[0]?.name;
  return (
    <>
      <header class="format-header">
        <div>
          <div class="format-title">
            <h1>{name}</h1>
            <span class="muted">{version}</span>
            {format.official && <OfficialBadge />}
            {importedFrom && <ImportedBadge />}
            <VerdictBadge sampleCount={samples.length} roundTrips={samples.every((each) => each.roundTrips)} />
          </div>
          <p>{release.description}</p>
        </div>
        <a class="button primary large" href={inspectLink({ format: name, version, ...(sample && { sample }) })}>
          {sample ? "Open a sample in the inspector" : "Open in the inspector"}
        </a>
      </header>
      {deprecated && <Notice tone="error">This version is deprecated: {deprecated}</Notice>}
      {changes?.warning && <Notice tone="warning">{changes.warning}. The Changes tab has the details.</Notice>}
      {importedFrom && (
        <Notice tone="info">
          Imported from <code>{importedFrom}</code> in a collection of definitions. It compiles, but it has no samples,
          so this registry has not seen it read or write a file.
        </Notice>
      )}
      <div class="format-body">
        <Tabs
          panels={{
            Readme: () => <ReadmePanel markdown={release.readme} />,
            Layout: () => <LayoutPanel definition={release.definition} />,
            Definition: () => (
              <pre class="source">
                <Highlighted text={release.source ?? release.definition} />
              </pre>
            ),
            ...(changes && { Changes: () => <ChangesPanel name={name} changes={changes} /> }),
          }}
        />
        <FormatFacts format={format} release={release} />
      </div>
    </>
  );
}

/** A publisher's text may take any time to parse, so that happens in a worker with a deadline. */
function useWorker<T>(ask: (engine: Engine) => Promise<T>, show: (value: T) => ComponentChildren): ComponentChildren {
  const { value, error } = useAsync(async (signal) => {
    const engine = new Engine();
    const deadline = setTimeout(() => engine.stop(new Error("This takes too long to show.")), PATIENCE_MS);
    signal.addEventListener("abort", () => engine.stop());
    try {
      return await ask(engine);
    } finally {
      clearTimeout(deadline);
      engine.stop();
    }
  }, []);
  if (error) return <Notice tone="error">{error.message}</Notice>;
  return value === undefined ? null : show(value);
}

function ReadmePanel({ markdown }: { markdown: string }) {
  return useWorker(
    (engine) => engine.call("markdown", markdown),
    (html) => (html.trim() ? <Readme html={html} /> : <p class="muted">This version has no README.</p>),
  );
}

function LayoutPanel({ definition }: { definition: string }) {
  const panel = useRef<HTMLDivElement>(null);
  const narrow = useSize(panel).width < NARROW;
  const diagrams = useWorker(
    (engine) => engine.call("layout", definition),
    (structs) => structs.map((struct) => <StructDiagram key={struct.name} struct={struct} narrow={narrow} />),
  );
  return <div ref={panel}>{diagrams}</div>;
}
