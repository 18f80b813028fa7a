import type { DecodeError } from "./errors.ts";
import type { Display, Json, Schema } from "./schema.ts";

export type BinaryInput = ArrayBufferLike | ArrayBufferView;

export interface Limits {
  /** How deep structs may nest. */
  depth: number;
  /** Bytes that codecs may produce in one call, in total. */
  decompressedSize: number;
  /** Steps allowed for each byte of input, beyond a fixed allowance of a million. */
  work: number;
}

export interface DecodeOptions {
  /** Where the value starts. The definition's own offsets count from here. */
  offset?: number;
  /** `false` skips `= e` fields, such as checksums. */
  verify?: boolean;
  /** Left-over bytes are an error. */
  exact?: boolean;
  limits?: Partial<Limits>;
  /** Receives each `lazy` field that fails, which is then left absent. Without it, the first one is thrown. */
  onLazyError?: (error: DecodeError) => void;
}

export interface EncodeOptions {
  limits?: Partial<Limits>;
  /** Read the result back and compare it with the value, even where the writer is sure of it. */
  check?: boolean;
  /** Receives each computed field, and each `default` that depends on other fields, that disagrees with the rest. */
  onWarning?: (warning: EncodeWarning) => void;
}

export interface EditOptions extends Omit<DecodeOptions, "exact"> {
  /** Receives what the definition's rules say of the edit, such as that it voids a signature. */
  onWarning?: (warning: EncodeWarning) => void;
}

export interface EncodeWarning {
  /**
   * A "computed" field was ignored. A field with a "default" was written as it was given. A "rule" said `warn`.
   * A path that chooses was "unmatched".
   */
  code: "computed" | "default" | "rule" | "unmatched";
  path: string;
  reason: string;
  /** The path and the reason. */
  message: string;
}

export interface InspectOptions extends DecodeOptions {
  /** Past this many nodes comes the tree so far and a `limit` error. Five million by default. */
  maxNodes?: number;
  /** Go on past damage, as `decodePartial` does. */
  partial?: boolean;
}

/** What could be read of input that may be damaged. */
export interface PartialValue {
  /** It may lack fields, and hold bytes in place of a part that did not read. */
  value: unknown;
  /** In the order in which they were met. Without any, `value` is what `decode` gives. */
  problems: DecodeError[];
  /** The last problem, if reading had to stop there. */
  stop?: DecodeError;
}

export interface Repaired {
  bytes: Uint8Array;
  /** Each field that now has another value. */
  changes: { path: string; before: unknown; after: unknown }[];
}

export interface Span {
  /** The first byte touched, and how many are. */
  offset: number;
  length: number;
  /** Bits of the first byte that come before the field, counted in its bit order. */
  bitOffset: number;
  bitLength: number;
}

export interface FieldNode {
  /** A field's name or an item's index. Empty for the root. */
  name: string | number;
  /** As the definition writes it. For a `switch`, the chosen arm. */
  type: string;
  doc?: string;
  /** The label of an enum member. */
  label?: string;
  show?: Display;
  /** "computed" has no bytes of its own; "hidden" (`_`, padding) is not in the value. */
  role?: "computed" | "view" | "derived" | "const" | "hidden";
  value: unknown;
  span: Span;
  /** Set for a `via` field: the spans of its children are positions in these bytes. */
  data?: Uint8Array;
  children?: FieldNode[];
}

export interface Inspection {
  /** On bad input, the fields up to and including the one that failed. */
  tree: FieldNode;
  error?: DecodeError;
  /** With `partial`: all of them. `error` is then the one that stopped the reading, or else the first. */
  problems?: DecodeError[];
}

export interface FormatInfo {
  name: string;
  description?: string;
  version?: string;
  license?: string;
  extensions: string[];
  mime: string[];
  /** A file may be of this format when all the patterns of one signature match. */
  signatures: { hex: string; offset: number }[][];
}

export type ReadRange = (offset: number, length: number) => Uint8Array | Promise<Uint8Array>;

/** The part of Node's `FileHandle` that binfmt uses. */
export interface FileHandleLike {
  read(buffer: Uint8Array, offset: number, length: number, position: number): Promise<{ bytesRead: number }>;
  readonly fd?: number;
  stat(): Promise<{ size: number }>;
}

/** The part of `Blob` that binfmt uses. */
export interface BlobLike {
  size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** A path (in Node), a file handle, a Blob, or a function. A function returns fewer bytes only at the end. */
export type Source = string | FileHandleLike | BlobLike | ReadRange | { size: number; read: ReadRange };

export interface OpenOptions extends EditOptions {
  /** Byte fields longer than this are handles. 64 KiB by default. */
  maxBytes?: number;
  /** Arrays longer than this are handles, unless an expression refers to them. 4,096 by default. */
  maxItems?: number;
  /** With this, `read` and `items` go on past damage as `decodePartial` does. A problem is told each time it is met. */
  onProblem?: (problem: DecodeError) => void;
}

export interface BytesHandle {
  readonly kind: "bytes";
  readonly offset: number;
  readonly length: number;
  read(start?: number, end?: number): Promise<Uint8Array>;
  [Symbol.asyncIterator](): AsyncIterator<Uint8Array>;
}

export interface ArrayHandle<Item> {
  readonly kind: "array";
  readonly length: number;
  at(index: number): Promise<Item | undefined>;
  slice(start?: number, end?: number): Promise<Item[]>;
  [Symbol.asyncIterator](): AsyncIterator<Item>;
}

/** A value in which big byte fields and arrays may be handles. */
export type Opened<T> = T extends Uint8Array
  ? T | BytesHandle
  : T extends ArrayBufferView
    ? T | ArrayHandle<number | bigint>
    : T extends readonly (infer Item)[]
      ? Opened<Item>[] | ArrayHandle<Opened<Item>>
      : T extends object
        ? { [Key in keyof T]: Opened<T[Key]> }
        : T;

export interface Patch {
  offset: number;
  data: Uint8Array;
}

/** New bytes, or a range of the input that is kept. */
export type PlanPart = Uint8Array | { offset: number; length: number };

/** The result of an edit. Iterating gives its bytes, for as long as the input is open and unchanged. */
export interface EditPlan extends AsyncIterable<Uint8Array> {
  readonly size: number;
  readonly parts: readonly PlanPart[];
}

export interface OpenFile<Value, In = Value> {
  readonly size: number;
  read(): Promise<Opened<Value>>;
  /** Reads only as far as `path`. */
  read(path: string): Promise<unknown>;
  /** The items of the array at `path`, one at a time, without keeping them. */
  items(path: string): AsyncIterable<unknown>;
  /**
   * The byte ranges to overwrite so that each path holds its new value, checksums included. Nothing is written.
   * Throws an `EncodeError` with the code "layout" when a change would move other bytes.
   */
  patches(changes: Record<string, unknown>): Promise<Patch[]>;
  /** What `Format.edit` would make of the file, without loading it. Sizes may change. Nothing is written. */
  edit(change: (draft: Draft<Value, In>) => void): Promise<EditPlan>;
  /** Closes the file, if `open` was given a path. */
  close(): Promise<void>;
}

/** An iterable or async iterable of chunks (Node streams are), or a web stream. */
export type Chunks =
  | AsyncIterable<BinaryInput>
  | Iterable<BinaryInput>
  | { getReader(): { read(): Promise<{ done: boolean; value?: BinaryInput }>; cancel(): Promise<void> } };

export type StreamOptions = Pick<DecodeOptions, "verify" | "limits" | "onLazyError">;

/** What `create` takes: any part of a value. */
export type PartialInput<T> = T extends ArrayBufferView | Date
  ? T
  : T extends readonly (infer Item)[]
    ? readonly PartialInput<Item>[]
    : T extends object
      ? { [Key in keyof T]?: PartialInput<T[Key]> }
      : T;

/** A value that is being edited. It reads as a `Value`, and its arrays take new items in the form that `encode` does. */
export type Draft<Value, In> = [In] extends [Value]
  ? Value
  : Value extends ArrayBufferView | Date | ((...parts: never[]) => unknown)
    ? Value
    : Value extends (infer Item)[]
      ? DraftItems<Draft<Item, ItemOf<In>>, ItemOf<In>>
      : Value extends object
        ? { [Key in keyof Value]: Draft<Value[Key], MemberOf<In, Key>> }
        : Value;

type ItemOf<T> = T extends readonly (infer Item)[] ? Item : never;
type MemberOf<T, Key> = T extends unknown ? (Key extends keyof T ? Exclude<T[Key], undefined> : never) : never;

interface DraftItems<Item, In> extends Array<Item> {
  push(...items: (Item | In)[]): number;
  unshift(...items: (Item | In)[]): number;
  splice(start: number, deleteCount?: number): Item[];
  splice(start: number, deleteCount: number, ...items: (Item | In)[]): Item[];
}

/** `Value` is what is read; `In` is what is written, where the fields that fill themselves in are optional. */
export interface Format<Value = unknown, In = Value> {
  readonly info: FormatInfo;
  readonly schema: Schema;
  /** The model, for use inside another format. Its type is `Definition` of `@binfmt/core/language`. */
  readonly definition: object;
  /** The size in bytes of every value, if that is fixed. */
  readonly size: number | undefined;

  decode(input: BinaryInput, options?: DecodeOptions): Value;
  decodeAt(input: BinaryInput, offset: number, options?: Omit<DecodeOptions, "offset">): { value: Value; end: number };
  /** Reads all that it can. A wrong checksum is noted, and a sized part that does not read is kept as bytes. */
  decodePartial(input: BinaryInput, options?: DecodeOptions): PartialValue;
  /** The value at `path`; `undefined` for an absent field. Evaluates only the `lazy` fields that it needs. */
  select(input: BinaryInput, path: string, options?: DecodeOptions): unknown;
  inspect(input: BinaryInput, options?: InspectOptions): Inspection;

  encode(value: In, options?: EncodeOptions): Uint8Array;
  /** Returns the end offset. */
  encodeInto(value: In, target: BinaryInput, offset?: number): number;
  /** New bytes in which only the changed fields, and those derived from them, differ. */
  edit(input: BinaryInput, change: (draft: Draft<Value, In>) => void, options?: EditOptions): Uint8Array;
  /** For generic code, in which a `Draft` cannot be seen to be a `Value`. */
  edit(input: BinaryInput, change: (draft: Value) => void, options?: EditOptions): Uint8Array;
  /** An edit that makes the changes in which `json` differs from the JSON form of `input`. */
  editJson(input: BinaryInput, json: unknown, options?: EditOptions): Uint8Array;
  /** Rewrites the checksums, and other `= e` fields, that are wrong. Throws if the input has other damage. */
  repair(input: BinaryInput, options?: Omit<EditOptions, "verify">): Repaired;
  sizeOf(value: In): number;

  create(partial?: PartialInput<In>): In;
  guard<T extends Value | In>(value: T): T;
  equals(a: Value | In, b: Value | In): boolean;
  clone<T extends Value | In>(value: T): T;
  /** With `path`, `value` is the part of a value at that path. */
  toJson(value: Value | In): Json;
  toJson(value: unknown, path: string): Json;
  fromJson(json: unknown): In;

  open(source: Source, options?: OpenOptions): Promise<OpenFile<Value, In>>;
  /** Whole values, one after another. */
  stream(chunks: Chunks, path?: undefined, options?: StreamOptions): AsyncIterable<Value>;
  /** The items of the array at `path`. */
  stream(chunks: Chunks, path: string, options?: StreamOptions): AsyncIterable<unknown>;
  encodeStream(values: AsyncIterable<In> | Iterable<In>): AsyncIterable<Uint8Array>;
  /** `rest` is the value without the array at `path`, whose items are `items`. */
  encodeStream(
    items: AsyncIterable<unknown> | Iterable<unknown>,
    path: string,
    rest: PartialInput<In>,
  ): AsyncIterable<Uint8Array>;
}
