/** What crosses between the page and its worker. The tree stays in the worker; the page gets what it shows. */
import type { FieldNode, RankedFormat, Span } from "@binfmt/core";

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
  verify: boolean;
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
  error?: FieldLink & { code: string; reason: string; offset: number; row: number };
  /** Against the file as it was opened. `fields` holds the first few of `fieldCount`. */
  changes?: { fields: FieldLink[]; fieldCount: number };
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
  errorOffset?: number;
}

export interface Candidate {
  name: string;
  source: string;
  evidence: RankedFormat<unknown>["evidence"];
}
