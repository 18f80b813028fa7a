import { useEffect, useState } from "preact/hooks";
import { remember, useTitle } from "../router.ts";
import "../styles/empty-state.css";
import "../styles/inspector.css";
import "../styles/file-map.css";
import "../styles/scroller.css";
import "../styles/hex-view.css";
import "../styles/tree-view.css";
import "../styles/details.css";
import "../styles/nesting.css";
import "../styles/byte-panel.css";
import { lazy } from "../ui/lazy.tsx";
import { Breadcrumb } from "./breadcrumb.tsx";
import { choose, fromDrafts, fromRegistry } from "./definition-actions.ts";
import { Details } from "./details.tsx";
import { EmptyState } from "./empty-state.tsx";
import { openFiles, openSample, stepHistory } from "./file-actions.ts";
import { FileMap } from "./file-map.tsx";
import { HexView } from "./hex-view.tsx";
import { Notices } from "./notices.tsx";
import { SearchBar } from "./search-bar.tsx";
import { definition, editorOpen, file, hasUnsavedEdits, overview, report } from "./state.ts";
import { Toolbar } from "./toolbar.tsx";
import { Tooltip } from "./tooltip.tsx";
import { TreeView } from "./tree-view.tsx";

const DefinitionPane = lazy(async () => (await import("./definition-pane.tsx")).DefinitionPane);

addEventListener("beforeunload", (event) => {
  if (hasUnsavedEdits.value) event.preventDefault();
});

export function InspectorPage({ query }: { query: URLSearchParams }) {
  const [restored, setRestored] = useState(false);
  useEffect(() => {
    restore(query)
      .catch(report)
      .finally(() => setRestored(true));
  }, [query]);
  useTitle(file.value?.name ?? "Inspector");
  useHistoryKeys();
  const dragging = useFileDrop();
  const editing = editorOpen.value && definition.value !== undefined;

  return (
    <main class={`inspector ${editing ? "editing" : ""}`}>
      {restored && <KeepAddress />}
      {file.value && <Toolbar />}
      {overview.value && (
        <div class="place-bar">
          <Breadcrumb />
          <SearchBar />
        </div>
      )}
      <Notices />
      {overview.value && <FileMap overview={overview.value} />}
      <div class="panes">
        {editing && <DefinitionPane />}
        {!file.value && (restored || query.size === 0) && <EmptyState />}
        {overview.value && (
          <>
            <section class="pane fields" aria-label="Fields">
              <TreeView />
              <Details />
            </section>
            <HexView overview={overview.value} />
          </>
        )}
      </div>
      <Tooltip />
      {dragging && <div class="drop-veil">Drop a file to inspect it</div>}
    </main>
  );
}

function stateAsQuery(): Record<string, string | undefined> {
  const [chosen, sample] = [definition.value, file.value?.sample];
  const draft = chosen?.origin === "draft" ? chosen.name : undefined;
  if (sample) return { format: sample.format, version: sample.version, sample: sample.name, draft };
  return { draft };
}

function KeepAddress() {
  const query = JSON.stringify(stateAsQuery());
  useEffect(() => remember(JSON.parse(query)), [query]);
  return null;
}

/** Opens what the address names, unless that is what is open already. */
async function restore(query: URLSearchParams): Promise<void> {
  const open = stateAsQuery();
  if ([...query].every(([key, value]) => open[key] === value)) return;
  const [format, version, sample, draft] = ["format", "version", "sample", "draft"].map(
    (key) => query.get(key) ?? undefined,
  );
  if (draft) await choose(() => fromDrafts(draft));
  if (format && sample) await openSample(format, version, sample, draft !== undefined);
  else if (format && !draft) await choose(() => fromRegistry(format, version));
}

function useHistoryKeys(): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || event.defaultPrevented) return;
      // Text that is being typed has a history of its own.
      const [target] = event.composedPath();
      if (target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea"))) return;
      event.preventDefault();
      stepHistory(key === "y" || event.shiftKey ? 1 : -1);
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
}

/** The whole window takes files. Returns whether one is being dragged over it. */
function useFileDrop(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragover" | "dragleave" | "drop", handle: (event: DragEvent) => void) => {
      const onFiles = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        handle(event);
      };
      addEventListener(type, onFiles, { capture: true, signal: listening.signal });
    };
    on("dragover", () => setDragging(true));
    on("dragleave", (event) => setDragging(event.relatedTarget !== null));
    on("drop", (event) => {
      setDragging(false);
      openFiles([...(event.dataTransfer?.files ?? [])]).catch(report);
    });
    return () => listening.abort();
  }, []);
  return dragging;
}
