/** Completion, hover, go to definition, references, rename and formatting, as CodeMirror extensions. */
import type { Position, Range, TextEdit } from "@binfmt/language-service";
import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { EditorSelection, EditorState, type Extension, type Text } from "@codemirror/state";
import { type EditorView, hoverTooltip, keymap, type Tooltip } from "@codemirror/view";
import type { Answer, Details, Question } from "../worker/assistant.ts";

export interface Assistant {
  /** `file` is what the answer calls the text. */
  ask<Q extends Question>(text: string, question: Q, ...details: Details<Q>): Promise<{ file: string; answer: Answer<Q> }>;
  /** Shows a place in another file. */
  show(file: string, position: Position): Promise<void>;
  report(error: unknown): undefined;
}

function positionAt(doc: Text, offset: number): Position {
  const { number, from } = doc.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

export function offsetAt(doc: Text, { line, character }: Position): number {
  if (line >= doc.lines) return doc.length;
  const { from, to } = doc.line(Math.max(1, line + 1));
  return Math.min(from + character, to);
}

const spanOf = (doc: Text, { start, end }: Range) => ({ from: offsetAt(doc, start), to: offsetAt(doc, end) });

function element(className: string, ...children: (string | Node)[]): HTMLElement {
  const made = Object.assign(document.createElement("div"), { className });
  made.append(...children);
  return made;
}

/** With `code` set apart, and nothing else taken for markup. */
function prose(className: string, text: string): HTMLElement {
  const code = (textContent: string) => Object.assign(document.createElement("code"), { textContent });
  return element(className, ...text.split(/`([^`\n]+)`/).map((part, index) => (index % 2 ? code(part) : part)));
}

export function assistance(assistant: Assistant): Extension {
  async function complete({ state: { doc }, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
    if (!explicit && !/[\p{ID_Continue}$."/]/u.test(doc.sliceString(pos - 1, pos))) return null;
    const asked = await assistant.ask(doc.toString(), "completions", positionAt(doc, pos)).catch(() => undefined);
    if (!asked?.answer.items.length) return null;
    const options = asked.answer.items.map(({ label, kind, text, detail, doc: about }) => ({
      label,
      apply: text,
      detail: detail?.startsWith(label) ? detail.slice(label.length).replace(/^:? /, "") : undefined,
      info: about ? () => prose("cm-about", about) : undefined,
      boost: ["keyword", "type", "function"].includes(kind) ? 0 : 1,
    }));
    return { from: offsetAt(doc, asked.answer.range.start), options, validFor: /^\$?\p{ID_Continue}*$/u };
  }

  async function hover({ state: { doc } }: EditorView, pos: number): Promise<Tooltip | null> {
    const found = (await assistant.ask(doc.toString(), "hover", positionAt(doc, pos)).catch(() => undefined))?.answer;
    if (!found) return null;
    const { code, layout, doc: about } = found;
    const parts = [element("cm-signature", code), layout && element("cm-layout", layout), about && prose("cm-doc", about)];
    const { from, to } = spanOf(doc, found.range);
    return { pos: from, end: to, above: true, create: () => ({ dom: element("cm-about", ...parts.filter(Boolean) as Node[]) }) };
  }

  /** An answer counts only if the text is still the one that was asked about. */
  function command<Q extends Question>(
    question: Q,
    details: (at: Position, view: EditorView) => Promise<Details<Q> | undefined> | Details<Q>,
    act: (view: EditorView, answer: Answer<Q>, file: string) => unknown,
  ): (view: EditorView) => boolean {
    const run = async (view: EditorView) => {
      const { doc, selection } = view.state;
      const given = await details(positionAt(doc, selection.main.head), view);
      const asked = given && (await assistant.ask(doc.toString(), question, ...given));
      if (asked && view.state.doc === doc) await act(view, asked.answer, asked.file);
    };
    return (view) => {
      run(view).catch(assistant.report);
      return true;
    };
  }

  const goToDefinition = command(
    "definitions",
    (at): [Position] => [at],
    (view, [first], file) => {
      if (first?.file !== file) return first && assistant.show(first.file, first.range.start);
      return select(view, [first.range]);
    },
  );
  const selectReferences = command(
    "references",
    (at): [Position] => [at],
    (view, places, file) => select(view, places.flatMap((place) => (place.file === file ? place.range : []))),
  );
  const rename = command(
    "rename",
    async (at, view): Promise<[Position, string] | undefined> => {
      const { name } = (await assistant.ask(view.state.doc.toString(), "prepareRename", at)).answer;
      const newName = prompt(`Rename “${name}” to:`, name);
      return newName === null ? undefined : [at, newName];
    },
    (view, edits, file) => {
      // A change to another draft could not be undone here.
      const other = [...edits.keys()].find((each) => each !== file);
      if (other) throw new Error(`This cannot be renamed here, since the draft ${other} would change too.`);
      apply(view, edits.get(file) ?? []);
    },
  );

  return [
    EditorState.allowMultipleSelections.of(true),
    autocompletion({ override: [complete], icons: false }),
    hoverTooltip(hover, { hideOnChange: true }),
    keymap.of([
      { key: "F12", run: goToDefinition, shift: selectReferences },
      { key: "F2", run: rename },
      { key: "Shift-Alt-f", run: command("format", (): [] => [], apply) },
    ]),
  ];
}

function select(view: EditorView, ranges: Range[]): void {
  const spans = ranges.map((range) => spanOf(view.state.doc, range));
  if (!spans.length) return;
  const selection = EditorSelection.create(spans.map(({ from, to }) => EditorSelection.range(from, to)));
  view.dispatch({ selection, scrollIntoView: true });
}

function apply(view: EditorView, edits: TextEdit[]): void {
  view.dispatch({ changes: edits.map(({ range, newText }) => ({ ...spanOf(view.state.doc, range), insert: newText })) });
}
