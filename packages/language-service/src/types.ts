/** What the service takes and gives. Positions and ranges are those of the Language Server Protocol. */

/** Both count from 0. `character` counts UTF-16 units, a byte-order mark included. */
export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface FileRange {
  file: string;
  range: Range;
}

/** Where the service's files come from. It asks anew for each request, so it is never told of a change. */
export interface Host {
  /** The file's text, unsaved changes included. Throws if there is none. */
  read(file: string): string;
  /** The file that an import means. Throws an error that says why there is none. */
  resolve(path: string, fromFile: string): string;
  /** The files that may import this one, for references and rename. Throws if it cannot list them all. */
  files?(near: string): string[];
  /** Whether a rename must leave it alone, as it must a published format. */
  isReadOnly?(file: string): boolean;
  /** What may be imported, for completion. */
  importable?(fromFile: string): string[];
}

export interface Problem {
  range: Range;
  code: string;
  message: string;
  /** Where it lies, if that is in an imported file. `range` is then the import's. */
  cause?: FileRange;
}

export type NameKind =
  | "struct"
  | "alias"
  | "enum"
  | "flags"
  | "map"
  | "const"
  | "import"
  | "typeParameter"
  | "parameter"
  | "field"
  | "let"
  | "variable"
  | "member";

export interface Completion {
  label: string;
  kind: NameKind | "keyword" | "type" | "function" | "text";
  /** What replaces the range: the label, in backticks or with escapes where it needs them. */
  text: string;
  detail?: string;
  doc?: string;
}

export interface Completions {
  range: Range;
  /** The likeliest first. They are not filtered by what is typed already. */
  items: Completion[];
}

/** All of it is plain text. */
export interface Hover {
  range: Range;
  /** The declaration, as code. */
  code: string;
  /** Such as "4 bytes, at offset 8 in Header". */
  layout?: string;
  doc?: string;
}

export interface OutlineItem {
  name: string;
  kind: NameKind;
  detail?: string;
  range: Range;
  nameRange: Range;
  children: OutlineItem[];
}

export interface TextEdit {
  range: Range;
  newText: string;
}

/** A rename would clash, change a meaning, or be incomplete. The message says which. */
export class RenameError extends Error {
  override readonly name = "RenameError";
}
