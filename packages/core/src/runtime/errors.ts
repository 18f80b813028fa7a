export type DecodeErrorCode =
  /** The input, or a sized region, ends before the field does. */
  | "truncated"
  | "const"
  | "check"
  /** A `= e` field, such as a checksum, does not match. */
  | "mismatch"
  | "no-match"
  | "invalid"
  | "expression"
  | "codec"
  | "limit"
  | "left-over"
  | "no-such-path"
  | "not-streamable";

export type EncodeErrorCode =
  | "missing"
  | "unknown-field"
  | "wrong-type"
  | "range"
  | "length"
  | "const"
  | "check"
  | "presence"
  | "no-match"
  | "invalid"
  | "expression"
  | "codec"
  | "overlap"
  | "read-only"
  /** The definition forbids the edit, in its own words. */
  | "refused"
  | "layout"
  | "limit"
  | "no-such-path"
  | "not-streamable";

/** The bytes do not fit the format. */
export class DecodeError extends Error {
  override readonly name = "DecodeError";
  /** The value so far. */
  declare partial: unknown;
  /** Set when the field lies in decompressed data: `offset` is then where the compressed field starts. */
  declare inner?: { data: Uint8Array; offset: number };
  /** Set when the field lies in a nested file, which `path` enters. `offset` then counts in that, whose bytes are `data`. */
  declare within?: { path: string; data?: Uint8Array };

  constructor(
    readonly code: DecodeErrorCode,
    /** What was expected and found, without the place. */
    readonly reason: string,
    /** As in `chunks[2].data.width`; empty for the root. */
    readonly path: string,
    /** Where that field starts in the input. */
    readonly offset: number,
  ) {
    super(`${path ? `${path} at` : "At"} offset ${offset}: ${reason}`);
  }
}

/** By name, since a format may bring its own copy of the core. */
export function isDecodeError(error: unknown): error is DecodeError {
  return (error as Error | undefined)?.name === "DecodeError";
}

/** The value does not fit the format. */
export class EncodeError extends Error {
  override readonly name = "EncodeError";

  constructor(
    readonly code: EncodeErrorCode,
    readonly reason: string,
    readonly path: string,
  ) {
    super(path ? `${path}: ${reason}` : reason);
  }
}

/**
 * What generated code and its helpers throw. It has no place and no stack, so it is cheap enough for `oneof`;
 * a tracer turns it into one of the errors above.
 */
export class Fault {
  constructor(
    readonly code: DecodeErrorCode | EncodeErrorCode,
    readonly reason: string,
  ) {}
}

export function fail(code: Fault["code"], reason: string): never {
  throw new Fault(code, reason);
}

/** A short, printable account of a value, for messages. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (value instanceof Uint8Array) {
    const hex = Array.from(value.subarray(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join(" ");
    return `x"${hex}${value.length > 16 ? " …" : ""}"`;
  }
  if (Array.isArray(value)) return "an array";
  if (value === undefined) return "nothing";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
