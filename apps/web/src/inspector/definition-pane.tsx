import { useLayoutEffect, useRef } from "preact/hooks";
import { count } from "../text.ts";
import { Button, FileButton } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { CodeEditor } from "./code-editor.ts";
import { discardDraft, downloadDefinition, openDefinitionFiles, typeDefinition } from "./definition-actions.ts";
import { DefinitionAssistant } from "./definition-assistant.ts";
import { detectFormat } from "./file-actions.ts";
import { checked, definition, report } from "./state.ts";

export function DefinitionPane() {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<CodeEditor>(null);
  const [chosen, result] = [definition.value, checked.value];

  useLayoutEffect(() => {
    const assistant = new DefinitionAssistant(({ line, character }) => {
      created.setText(definition.value?.text ?? "");
      created.goTo({ line: line + 1, column: character + 1 });
    });
    const created = new CodeEditor(host.current as HTMLElement, typeDefinition, assistant);
    editor.current = created;
    return () => {
      created.destroy();
      assistant.stop();
    };
  }, []);
  useLayoutEffect(() => {
    if (chosen) editor.current?.setText(chosen.text);
    if (result && result.text === chosen?.text) editor.current?.annotate(result.notation, result.diagnostics);
  }, [chosen, result]);

  const draft = chosen?.origin === "draft" ? chosen.name : undefined;
  const diagnostics = result?.diagnostics ?? [];
  return (
    <section class="pane definition" aria-label="Definition">
      <header class="pane-header">
        <h2>Definition</h2>
        <span class="legend clipped">
          {draft ? `${draft}, a draft kept in this browser` : `${chosen?.name} ${chosen?.version}`}
        </span>
        <span class="pane-actions">
          <FileButton
            icon="folder"
            label="Open a definition"
            bare
            quiet
            small
            onFiles={(sources) => openDefinitionFiles(sources).catch(report)}
          />
          <Button icon="download" label="Download the definition" bare quiet small onClick={downloadDefinition} />
          {draft && (
            <Button
              icon="trash"
              label="Delete the draft"
              bare
              quiet
              small
              onClick={() => discardDraft(draft) && detectFormat().catch(report)}
            />
          )}
        </span>
      </header>
      <div class="code-editor" ref={host} />
      <footer class={`diagnostics ${diagnostics.length > 0 ? "failing" : ""}`} aria-live="polite">
        {result && diagnostics.length === 0 && (
          <p>
            <Icon name="check" /> Compiles{result.notation === "ksy" && " as Kaitai Struct"}
          </p>
        )}
        {diagnostics.length > 0 && (
          <ul aria-label={count(diagnostics.length, "problem")}>
            {diagnostics.map((each) => (
              <li key={`${each.line} ${each.column} ${each.message}`}>
                <button type="button" onClick={() => editor.current?.goTo(each)}>
                  <code>
                    {each.line}:{each.column}
                  </code>{" "}
                  {each.message}
                </button>
              </li>
            ))}
          </ul>
        )}
      </footer>
    </section>
  );
}
