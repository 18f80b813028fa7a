/** The static dictionary: RFC 7932, section 8. */
import { damaged } from "../shared/errors.ts";
import type { Sink } from "../shared/sink.ts";
import { tables } from "./tables.ts";

/** By length: there are 2 to the power of this many words. */
const INDEX_BITS = [0, 0, 0, 0, 10, 10, 11, 11, 10, 10, 10, 10, 10, 9, 9, 8, 7, 7, 8, 7, 7, 6, 6, 5, 5];

const CAPITALIZE_FIRST = 1;
const CAPITALIZE_ALL = 2;
/** Each is followed by the nine kinds that leave out 1 to 9 bytes. */
const OMIT_FIRST = 2;
const OMIT_LAST = 11;

interface Transform {
  prefix: Uint8Array;
  kind: number;
  suffix: Uint8Array;
}

let known: Transform[] | undefined;

function readTransforms(bytes: Uint8Array): Transform[] {
  const transforms: Transform[] = [];
  for (let at = 0; at < bytes.length; ) {
    const middle = bytes.indexOf(0, at);
    const end = bytes.indexOf(0, middle + 2);
    transforms.push({
      prefix: bytes.subarray(at, middle),
      kind: bytes[middle + 1],
      suffix: bytes.subarray(middle + 2, end),
    });
    at = end + 1;
  }
  return transforms;
}

export function putWord(sink: Sink, length: number, id: number): void {
  known ??= readTransforms(tables().transforms);
  const bits = INDEX_BITS[length];
  const { prefix, kind, suffix } = (bits && known[id >>> bits]) || damaged("a match starts before the data does");
  let start = length * (id % 2 ** bits);
  for (let shorter = 4; shorter < length; shorter++) start += shorter << INDEX_BITS[shorter];
  let word = tables().words.slice(start, start + length);
  if (kind > OMIT_LAST) word = word.subarray(0, OMIT_LAST - kind);
  else if (kind > OMIT_FIRST) word = word.subarray(kind - OMIT_FIRST);
  else if (kind === CAPITALIZE_FIRST) capitalize(word, 0);
  else if (kind === CAPITALIZE_ALL) for (let at = 0; at < length; ) at += capitalize(word, at);
  for (const part of [prefix, word, suffix]) sink.put(part);
}

/** Returns the size of the character. */
function capitalize(word: Uint8Array, at: number): number {
  const byte = word[at];
  const size = byte < 0xc0 ? 1 : byte < 0xe0 ? 2 : 3;
  if (size > 1 || (byte >= 0x61 && byte <= 0x7a)) word[at + size - 1] ^= size === 3 ? 5 : 32;
  return size;
}
