import { fileSize } from "../text.ts";
import { Button, FileButton } from "../ui/button.tsx";
import { choose, startDraft } from "./definition-actions.ts";
import { closeFile, downloadFile, exportJson, openFiles, stepHistory } from "./file-actions.ts";
import { definitionOf, FormatOptions, optionOf } from "./format-options.tsx";
import { leaveTo } from "./nesting.ts";
import { setManner } from "./read.ts";
import { currentRevision, definition, editorOpen, file, hasUnsavedEdits, manner, report, summary } from "./state.ts";

export function Toolbar() {
  const open = file.value;
  if (!open) return null;
  const toggleEditor = () => {
    // The editor has the definition of the outermost file.
    if (!editorOpen.value) leaveTo(0);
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
        <Button
          icon="check"
          label="Check"
          pressed={manner.value.partial}
          disabled={!summary.value?.rowCount && !manner.value.partial}
          onClick={() => setManner({ partial: !manner.value.partial })}
        />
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
  const chosen = definition.value;
  async function pick(option: string): Promise<void> {
    await leaveTo(0);
    await (option === "new" ? startDraft() : choose(() => definitionOf(option)));
  }
  return (
    <select
      aria-label="Format"
      value={optionOf(chosen)}
      onChange={(event) => pick(event.currentTarget.value).catch(report)}
    >
      <option value="">No format</option>
      <option value="new">New definition…</option>
      <FormatOptions chosen={chosen} />
    </select>
  );
}
