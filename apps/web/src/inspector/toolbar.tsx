import { fetchSignatures } from "../api.ts";
import { fileSize } from "../text.ts";
import { Button, FileButton } from "../ui/button.tsx";
import { useAsync } from "../ui/use-async.ts";
import { choose, fromDrafts, fromRegistry, startDraft } from "./definition-actions.ts";
import { draftNames } from "./drafts.ts";
import { closeFile, downloadFile, exportJson, openFiles, stepHistory } from "./file-actions.ts";
import { currentRevision, definition, editorOpen, file, hasUnsavedEdits, report, summary } from "./state.ts";

export function Toolbar() {
  const open = file.value;
  if (!open) return null;
  const toggleEditor = () => {
    if (definition.value) editorOpen.value = !editorOpen.value;
    else startDraft().catch(report);
  };

  return (
    <div class="toolbar">
      <div class="toolbar-file">
        <h1 title={open.name}>{open.name}</h1>
        <span class="muted">{fileSize(currentRevision.value?.blob.size ?? 0)}</span>
        <Button icon="close" label="Close file" bare quiet onClick={() => closeFile().catch(report)} />
      </div>
      <div class="toolbar-group">
        <FormatPicker />
        <Button icon="code" label="Definition" pressed={editorOpen.value} onClick={toggleEditor} />
      </div>
      <div class="toolbar-group toolbar-actions">
        <Button icon="undo" label="Undo" bare quiet disabled={open.at === 0} onClick={() => stepHistory(-1)} />
        <Button
          icon="redo"
          label="Redo"
          bare
          quiet
          disabled={!open.revisions[open.at + 1]}
          onClick={() => stepHistory(1)}
        />
        <FileButton icon="folder" label="Open" onFiles={(files) => openFiles(files).catch(report)} />
        <Button
          icon="braces"
          label="Export JSON"
          disabled={!summary.value?.complete}
          onClick={() => exportJson().catch(report)}
        />
        <Button icon="download" label="Download" primary={hasUnsavedEdits.value} onClick={downloadFile} />
      </div>
    </div>
  );
}

function FormatPicker() {
  const published = useAsync(fetchSignatures, []).value?.map(({ name }) => name) ?? [];
  const chosen = definition.value;
  const including = (origin: string, names: string[]) =>
    [...new Set(chosen?.origin === origin ? [...names, chosen.name] : names)].sort().map((name) => (
      <option key={name} value={`${origin} ${name}`}>
        {origin === "draft" ? `${name} (draft)` : name}
      </option>
    ));
  const drafts = including("draft", draftNames.value);

  function pick(value: string): Promise<void> {
    const name = value.slice(value.indexOf(" ") + 1);
    if (value === "new") return startDraft();
    return choose(async () =>
      value === "" ? undefined : value.startsWith("draft") ? fromDrafts(name) : fromRegistry(name),
    );
  }

  return (
    <select
      aria-label="Format"
      value={chosen ? `${chosen.origin} ${chosen.name}` : ""}
      onChange={(event) => pick(event.currentTarget.value).catch(report)}
    >
      <option value="">No format</option>
      <option value="new">New definition…</option>
      {drafts.length > 0 && <optgroup label="Your drafts">{drafts}</optgroup>}
      <optgroup label="Registry">{including("registry", published)}</optgroup>
    </select>
  );
}
