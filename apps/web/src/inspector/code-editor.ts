import type { Diagnostic, Location } from "@binfmt/core/language";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  StreamLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { drawSelection, EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { type Tag, tags } from "@lezer/highlight";
import type { Notation } from "../protocol.ts";
import { nextToken, type TokenKind } from "../syntax/tokens.ts";
import { type Assistant, assistance, offsetAt } from "./assistance.ts";

const TAGS: Record<TokenKind, Tag> = {
  comment: tags.comment,
  doc: tags.docComment,
  string: tags.string,
  number: tags.number,
  keyword: tags.keyword,
  type: tags.typeName,
  field: tags.propertyName,
  special: tags.atom,
};

const binfmt = StreamLanguage.define({
  startState: () => ({ inComment: false, depth: 0 }),
  token(stream, state) {
    const { text, kind } = nextToken(stream.string, stream.pos, state);
    stream.pos += text.length;
    if (text === "{" || text === "}") state.depth = Math.max(0, state.depth + (text === "{" ? 1 : -1));
    return kind ? `binfmt_${kind}` : null;
  },
  indent: ({ depth }, after, { unit }) => (depth === 0 ? null : (depth - (after.startsWith("}") ? 1 : 0)) * unit),
  tokenTable: Object.fromEntries(Object.entries(TAGS).map(([kind, tag]) => [`binfmt_${kind}`, tag])),
  languageData: { commentTokens: { line: "//" }, indentOnInput: /^\s*\}$/ },
});

const colours = HighlightStyle.define(
  Object.entries(TAGS).map(([kind, tag]) => ({ tag, color: `var(--syntax-${kind})` })),
);

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "12.5px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "20px" },
  ".cm-content": { padding: "8px 0", caretColor: "var(--text)" },
  ".cm-gutters": { background: "var(--surface)", color: "var(--faint)", border: "none", paddingLeft: "6px" },
  ".cm-activeLine": { background: "transparent" },
  "&.cm-focused .cm-activeLine": { background: "var(--hover)" },
  ".cm-lintRange-error": {
    background: "var(--error-soft)",
    textDecoration: "underline wavy var(--error)",
    textUnderlineOffset: "3px",
  },
  ".cm-lintPoint-error:after": { borderBottomColor: "var(--error)" },
  ".cm-tooltip, .cm-panels": { background: "var(--surface)", color: "var(--text)", border: "1px solid var(--line)" },
  ".cm-cursor": { borderLeftColor: "var(--text)" },
  ".cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": {
    background: "color-mix(in srgb, var(--accent) 24%, transparent)",
  },
  ".cm-tooltip": { borderRadius: "6px", boxShadow: "var(--shadow)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)", maxWidth: "360px", borderRadius: "5px" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "2px 8px" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": { background: "var(--accent-soft)", color: "inherit" },
  ".cm-completionMatchedText": { textDecoration: "none", fontWeight: "700", color: "var(--accent)" },
  ".cm-completionDetail": { fontStyle: "normal", color: "var(--muted)" },
  ".cm-tooltip.cm-completionInfo": { padding: "0" },
  ".cm-about": { fontFamily: "var(--sans)", maxWidth: "420px", padding: "6px 10px", lineHeight: "1.5" },
  ".cm-about code, .cm-signature": { fontFamily: "var(--mono)", whiteSpace: "pre-wrap" },
  ".cm-layout": { color: "var(--muted)" },
  ".cm-diagnostic": { fontFamily: "var(--sans)", maxWidth: "420px", padding: "6px 10px" },
});

/**
 * CodeMirror, in a shadow root, where the page's styles for buttons and lists do not reach it.
 * Tab is left alone, so that the keyboard can leave.
 */
export class CodeEditor {
  private readonly view: EditorView;
  private readonly language = new Compartment();
  private readonly languages: Record<Notation, Extension>;
  private text: string | undefined;

  constructor(
    host: HTMLElement,
    private readonly onChange: (text: string) => void,
    assistant: Assistant,
  ) {
    this.languages = { binfmt: [binfmt, assistance(assistant)], ksy: yaml() };
    const root = host.attachShadow({ mode: "open" });
    this.view = new EditorView({ root, parent: root });
  }

  /** Other text than the editor's own starts a new history. */
  setText(text: string): void {
    if (text === this.text) return;
    this.text = text;
    const extensions = [
      lineNumbers(),
      EditorView.lineWrapping,
      history(),
      drawSelection(),
      highlightSpecialChars(),
      highlightActiveLine(),
      bracketMatching(),
      indentOnInput(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      this.language.of(this.languages.binfmt),
      syntaxHighlighting(colours),
      theme,
      EditorView.contentAttributes.of({ "aria-label": "Definition" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged) return;
        this.text = state.doc.toString();
        this.onChange(this.text);
      }),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
  }

  annotate(notation: Notation, diagnostics: readonly Diagnostic[]): void {
    const { state } = this.view;
    const marks = diagnostics.map((each) => {
      const from = this.positionOf(each);
      const to = Math.min(state.wordAt(from)?.to ?? from + 1, state.doc.lineAt(from).to);
      return { from, to, severity: "error", message: each.message } as const;
    });
    const language = this.languages[notation];
    const effects = this.language.get(state) === language ? [] : [this.language.reconfigure(language)];
    this.view.dispatch(setDiagnostics(state, marks), { effects });
  }

  goTo(place: Location): void {
    this.view.dispatch({ selection: { anchor: this.positionOf(place) }, scrollIntoView: true });
    this.view.focus();
  }

  destroy(): void {
    this.view.destroy();
  }

  private positionOf({ line, column }: Location): number {
    return offsetAt(this.view.state.doc, { line: line - 1, character: column - 1 });
  }
}
