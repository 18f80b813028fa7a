/** Finds the signatures of all formats in one pass over the bytes. */
import { matchesAt } from "../bytes.ts";
import type { FormatInfo } from "../format.ts";

/** A pattern that lies further into a file is left for the reader to check. */
const MAX_REACH = 2 ** 20;

interface Pattern {
  bytes: Uint8Array;
  offset: number;
}

interface Signature<Owner> {
  owner: Owner;
  patterns: Pattern[];
  /** Where in the file its rarest two bytes lie. */
  anchor: number;
}

export interface Candidate<Owner> {
  start: number;
  owner: Owner;
}

export class Signatures<Owner> {
  /** How many bytes from a file's start the patterns cover. */
  readonly reach: number = 2;
  /** For each pair of bytes, read as a little-endian number: whether it is an anchor, and of which signatures. */
  private readonly isAnchor = new Uint8Array(65_536);
  private readonly byPair = new Map<number, Signature<Owner>[]>();

  constructor(formats: readonly [Owner, FormatInfo["signatures"]][]) {
    for (const [owner, signatures] of formats) {
      for (const signature of signatures) {
        const patterns = signature
          .map(({ hex, offset }) => ({ offset, bytes: Uint8Array.from(hex.match(/../g) ?? [], fromHex) }))
          .filter(({ offset, bytes }) => bytes.length && offset + bytes.length <= MAX_REACH);
        if (!patterns.length) continue;
        for (const { offset, bytes } of patterns) this.reach = Math.max(this.reach, offset + bytes.length + 1);
        const { anchor, pairs } = anchorOf(patterns);
        for (const pair of pairs) {
          this.isAnchor[pair] = 1;
          this.byPair.set(pair, [...(this.byPair.get(pair) ?? []), { owner, patterns, anchor }]);
        }
      }
    }
  }

  /** The matches that start in the first `length` of `bytes`, in order. */
  find(bytes: Uint8Array, length: number): Candidate<Owner>[] {
    const found: Candidate<Owner>[] = [];
    const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at < bytes.length; ) {
      at = skipToAnchor(data, at, this.isAnchor);
      for (const stop = Math.min(at + 4, bytes.length); at < stop; at++) {
        const pair = bytes[at] | (at + 1 < bytes.length ? bytes[at + 1] << 8 : 0);
        if (!this.isAnchor[pair]) continue;
        for (const { owner, patterns, anchor } of this.byPair.get(pair) as Signature<Owner>[]) {
          const start = at - anchor;
          if (start >= 0 && start < length && allMatch(patterns, bytes, start)) found.push({ start, owner });
        }
      }
    }
    return found.sort((a, b) => a.start - b.start);
  }
}

const fromHex = (digits: string) => Number.parseInt(digits, 16);

/** Goes four bytes at a time, up to four among which an anchor starts, or to the last few. */
function skipToAnchor(data: DataView, from: number, isAnchor: Uint8Array): number {
  let at = from;
  for (const last = data.byteLength - 5; at <= last; at += 4) {
    const word = data.getInt32(at, true);
    const inWord = isAnchor[word & 0xffff] | isAnchor[(word >>> 8) & 0xffff] | isAnchor[word >>> 16];
    if (inWord | isAnchor[data.getUint16(at + 3, true)]) break;
  }
  return at;
}

function allMatch(patterns: Pattern[], bytes: Uint8Array, start: number): boolean {
  for (const pattern of patterns)
    if (!matchesAt(bytes, start + pattern.offset, bytes.length, pattern.bytes)) return false;
  return true;
}

/** Files are padded with 00 and ff, and text is mostly small letters and spaces. */
function rarity(byte: number): number {
  return byte === 0 ? 1 : byte === 0xff ? 2 : byte === 0x20 || (byte >= 0x61 && byte <= 0x7a) ? 3 : 4;
}

function anchorOf(patterns: Pattern[]): { anchor: number; pairs: number[] } {
  const [first] = patterns;
  // A lone byte may be followed by any other.
  let best = { anchor: first.offset, pairs: Array.from({ length: 256 }, (_, next) => first.bytes[0] | (next << 8)) };
  let bestScore = 0;
  for (const { bytes, offset } of patterns) {
    for (let i = 0; i + 1 < bytes.length; i++) {
      const score = rarity(bytes[i]) * rarity(bytes[i + 1]);
      if (score <= bestScore) continue;
      bestScore = score;
      best = { anchor: offset + i, pairs: [bytes[i] | (bytes[i + 1] << 8)] };
    }
  }
  return best;
}
