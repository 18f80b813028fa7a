import type * as Zlib from "node:zlib";
import { loadFflate } from "#lazy/fflate";
import { joinBytes } from "../byte-arrays.ts";
import { fail } from "../errors.ts";
import { nodeBuiltin } from "../node-builtins.ts";

export interface Inflated {
  data: Uint8Array;
  consumed: number;
}

/** The largest array that every supported Node can make. */
const MAX_OUTPUT = 2 ** 32 - 1;
/** Deflate expands at most 1,032 times, so a piece overshoots the limit by 8 MiB at worst. */
const PIECE = 8192;

export function endsEarly(): never {
  return fail("truncated", "the compressed data ends early");
}

function tooLarge(): never {
  return fail("limit", "the decompressed data is larger than the `decompressedSize` limit");
}

function damaged(error: unknown): never {
  return fail("codec", `the compressed data is damaged: ${(error as Error).message}`);
}

/** A Buffer may view a larger block that holds other data. */
function ownBytes(bytes: Uint8Array): Uint8Array {
  return bytes.length === bytes.buffer.byteLength ? new Uint8Array(bytes.buffer) : new Uint8Array(bytes);
}

/** Reads the raw deflate stream at the start of `data`. */
export function inflateRaw(data: Uint8Array, maxSize: number): Inflated {
  const zlib = nodeBuiltin<typeof Zlib>("zlib");
  const inflated = zlib ? inflateNatively(zlib, data, maxSize) : inflateWithFflate(data, maxSize);
  return inflated.data.length > maxSize ? tooLarge() : inflated;
}

export function deflateRaw(data: Uint8Array): Uint8Array {
  return ownBytes(nodeBuiltin<typeof Zlib>("zlib")?.deflateRawSync(data) ?? loadFflate().deflateSync(data));
}

function inflateNatively(zlib: typeof Zlib, data: Uint8Array, maxSize: number): Inflated {
  try {
    const maxOutputLength = Math.max(1, Math.min(Math.floor(maxSize), MAX_OUTPUT));
    // zlib counts its input in 32 bits.
    const result: unknown = zlib.inflateRawSync(data.subarray(0, MAX_OUTPUT), { info: true, maxOutputLength });
    const { buffer, engine } = result as { buffer: Uint8Array; engine: Zlib.InflateRaw };
    return { data: ownBytes(buffer), consumed: engine.bytesWritten };
  } catch (error) {
    const { code } = error as { code?: string };
    return code === "Z_BUF_ERROR" ? endsEarly() : code === "ERR_BUFFER_TOO_LARGE" ? tooLarge() : damaged(error);
  }
}

/** fflate has no public way to say where a stream ended. Its version is pinned, and tests cover these fields. */
interface InflateInternals {
  /** The input that is not used up. */
  p: Uint8Array;
  /** `f`: in the final block; `l`: the code table of an unfinished block; `p`: bits used of the next byte. */
  s: { f?: number; l?: unknown; p?: number };
}

/** Inflates a stream that is given piece by piece. */
export class Inflater {
  private readonly stream: { push(piece: Uint8Array): void };
  private given = 0;

  constructor(onPart: (part: Uint8Array) => void) {
    this.stream = new (loadFflate().Inflate)(onPart);
  }

  /** Once the stream is complete, returns its length. An empty piece says that there are no more. */
  push(piece: Uint8Array): number | undefined {
    if (!piece.length) endsEarly();
    this.given += piece.length;
    try {
      this.stream.push(piece);
    } catch (error) {
      damaged(error);
    }
    const { p: unused, s: state } = this.stream as unknown as InflateInternals;
    return state.f && !state.l ? this.given - unused.length + (state.p ? 1 : 0) : undefined;
  }
}

function inflateWithFflate(data: Uint8Array, maxSize: number): Inflated {
  const parts: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflater((part) => {
    parts.push(part);
    size += part.length;
  });
  for (let at = 0; ; at += PIECE) {
    const consumed = inflater.push(data.subarray(at, at + PIECE));
    if (size > maxSize) tooLarge();
    if (consumed !== undefined) return { data: joinBytes(parts), consumed };
  }
}
