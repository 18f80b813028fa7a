/** What crosses between the page and its worker. The tree stays in the worker; the page gets what it shows. */
import type { FieldNode, FormatInfo, RankedFormat, Span } from "@binfmt/core";

/** A node's place in the tree: the position of each step among its siblings. The root is `[]`. */
export type Address = readonly number[];

/** Bytes with offsets of their own: the file (`[]`), or what the `via` field at this address decodes to. */
export type SpaceId = Address;

export const sameAddress = (a: Address, b: Address | undefined): boolean =>
  a.length === b?.length && a.every((step, depth) => step === b[depth]);

/** Fields are coloured with the tones `0` to `TONES - 1`. */
export const TONES = 7;
/** The tone of bytes that no field claims. */
export const UNCLAIMED = -1;

/** From `start` up to, and not including, `end`. */
export interface Range {
  start: number;
  end: number;
}

export type Notation = "binfmt" | "ksy";

export interface ReadRequest {
  /** Names this file and this revision of it, since a Blob has no identity across threads. */
  original: Revision;
  current: Revision;
  /** The definition. Without one, all bytes are unclaimed. */
  source: string | undefined;
  /** The nested files that were entered, outermost first. The last is the one that is shown. */
  trail: readonly Entrance[];
  /** What the bytes of a field are matched against. */
  known: readonly KnownFormat[];
  manner: Manner;
}

export interface Manner {
  verify: boolean;
  /** Go on past damage. */
  partial: boolean;
}

export interface KnownFormat extends Pick<FormatInfo, "name" | "extensions" | "signatures"> {
  official: boolean;
}

/** A step into the bytes of a field. */
export interface Entrance extends FieldLink {
  /** As in `ReadRequest`. */
  source: string | undefined;
}

/** A field whose bytes are taken for a file. */
export interface NestedFile extends FieldLink {
  /** What an archive calls it. */
  name?: string;
  /** The name of the format that is declared for it, or that it seems to be of. */
  format?: string;
}

export interface Contents {
  files: NestedFile[];
  /** There are more than these. */
  more: boolean;
}

export interface Revision {
  id: number;
  blob: Blob;
  /** What the format's rules said of the edit that made it. */
  warnings?: string[];
}

export interface FieldLink {
  address: Address;
  path: string;
}

export interface Summary {
  rowCount: number;
  complete: boolean;
  /** As much of the trail as this revision has. */
  trail: NestedFile[];
  /** Of the shown file, and then of those around it. `problems` holds the first of `problemCount`. */
  problems: Problem[];
  problemCount: number;
  /** Set if reading went on past damage. It stays the same for as long as the reading of the outermost file does. */
  surveyId?: number;
  /** The row of the shown file's first problem. */
  failedRow?: number;
  /** The text that the definition computes at its root, such as a photo's camera. */
  facts: (FieldLink & { text: string })[];
  /** Against the file as it was opened. `fields` holds the first few of `fieldCount`. */
  changes?: { fields: FieldLink[]; fieldCount: number };
}

export interface Problem extends FieldLink {
  /** Leads to the file in which the address and the offset count. The path starts at the outermost. */
  trail: NestedFile[];
  code: string;
  reason: string;
  offset: number;
}

/** The problems of a file and of all the files inside it. */
export interface Survey extends Pick<Summary, "problems" | "problemCount"> {
  fileCount: number;
  /** No limit cut it short. */
  isWhole: boolean;
}

export interface Hint {
  path: string;
  type: string;
  doc?: string;
}

export interface Row extends Hint {
  address: Address;
  name: string;
  preview: Preview;
  role?: FieldNode["role"];
  tone: number;
  space: SpaceId;
  span: Span;
  /** Absent for a leaf. */
  open?: boolean;
  siblingCount: number;
  changed: boolean;
  failed: boolean;
  /** The format of the file that its bytes are. */
  holds?: string;
}

export interface Preview {
  kind: "number" | "text" | "name" | "bytes" | "summary";
  text: string;
  /** The other base of a number, the label of an enum member, the length of bytes. */
  note?: string;
}

export interface Selection extends Row {
  /** Where the row is, now that its ancestors are open, and how many rows that makes. */
  row: number;
  rowCount: number;
  /** How many bytes a `via` field decodes to. */
  decodedSize?: number;
  input: FieldInput;
  /** Set if its value is bytes. */
  byteCount?: number;
  /** Why a field that is read on demand has no value. */
  unreadable?: string;
}

/** How a value is typed. It comes back to the worker as text, or for "hex" and "file" perhaps as a file. */
export type FieldInput =
  | { kind: "locked"; reason: string }
  | { kind: "number" | "text" | "hex" | "json" | "boolean" | "flags"; text: string }
  /** Bytes that are too long to type. */
  | { kind: "file"; text?: undefined }
  | { kind: "choice"; text: string; choices: { value: string; label?: string }[] };

export interface ByteRun extends Range {
  tone: number;
  field?: Hint;
}

export interface ByteWindow {
  start: number;
  bytes: Uint8Array;
  /** In order, covering the window. The first and last may reach beyond it. */
  runs: ByteRun[];
  changed: Range[];
}

export interface Overview {
  space: SpaceId;
  /** The path of the `via` field; empty for the file. */
  path: string;
  size: number;
  unclaimed: number;
  /** The prevailing tone of each stretch. */
  runs: ByteRun[];
  changed: Range[];
  /** Where each problem starts, in the order in which they were met. */
  damage: number[];
}

export interface Query {
  kind: "text" | "bytes" | "field";
  text: string;
}

/** Forwards or backwards. */
export type Direction = 1 | -1;

export interface ByteMatch extends Range {
  /** For text. */
  encoding?: string;
}

/** `wrapped` says that the search went past the end, or the start. */
export type Found<Match> = { match: Match; wrapped: boolean } | undefined;

/** Little-endian, then big-endian. A value is absent where the bytes run out, and empty for an order that the type lacks. */
export interface NumberRow {
  type: string;
  values: (string | undefined)[];
}

export interface Picture {
  /** The same for as long as the bytes are. */
  id: number;
  blob: Blob;
  /** From the outermost file; empty for that itself. */
  path: string;
}

export interface Candidate {
  name: string;
  source: string;
  evidence: RankedFormat<unknown>["evidence"];
}
