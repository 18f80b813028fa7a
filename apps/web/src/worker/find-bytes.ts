/** Searching bytes for hex digits, or for text in any case and in several encodings. */
import type { ByteMatch, Direction, Found, Query, Range } from "../protocol.ts";

/** All encodings take turns on this many bytes, so that one which never matches does not read the whole file. */
const WINDOW = 2 ** 20;

/** At each position, the byte of `lower` or that of `upper`. */
interface Needle {
  lower: Uint8Array;
  upper: Uint8Array;
  encoding?: string;
  /** Rules out a character that is half of one case and half of the other. */
  confirms?(found: Uint8Array): boolean;
}

const utf16 = (text: string, little: boolean): number[] =>
  text.split("").flatMap((unit) => {
    const code = unit.charCodeAt(0);
    return little ? [code & 255, code >> 8] : [code >> 8, code & 255];
  });

const ENCODINGS: Record<string, (text: string) => number[]> = {
  "UTF-8": (text) => [...new TextEncoder().encode(text)],
  "UTF-16LE": (text) => utf16(text, true),
  "UTF-16BE": (text) => utf16(text, false),
};

function textNeedles(text: string): Needle[] {
  return Object.entries(ENCODINGS).map(([encoding, encode]) => {
    const spelled = (recase: (character: string) => string) =>
      Uint8Array.from(
        [...text].flatMap((character) => {
          const [own, other] = [encode(character), encode(recase(character))];
          return own.length === other.length && recase(character).length === character.length ? other : own;
        }),
      );
    const decoder = new TextDecoder(encoding, { ignoreBOM: true });
    return {
      lower: spelled((character) => (character === character.toUpperCase() ? character.toLowerCase() : character)),
      upper: spelled((character) => (character === character.toLowerCase() ? character.toUpperCase() : character)),
      encoding,
      confirms: (found) => folded(decoder.decode(found)) === folded(text),
    };
  });
}

const folded = (text: string) => text.toLowerCase().toUpperCase();

function hexNeedle(text: string): Needle {
  const groups = text.split(/[\s,:]+|\\x/i).map((group) => group.replace(/^0x/i, ""));
  const pairs = groups.join("").match(/../g);
  if (!pairs || !groups.every((group) => /^([\da-f]{2})*$/i.test(group)))
    throw new Error("Give two hex digits for each byte, as in 89 50 4e 47.");
  const bytes = Uint8Array.from(pairs, (pair) => Number.parseInt(pair, 16));
  return { lower: bytes, upper: bytes };
}

/** The nearest match that starts at `from`, or beyond it in `direction`. At either end it goes round. */
export function findBytes(bytes: Uint8Array, query: Query, from: number, direction: Direction): Found<ByteMatch> {
  if (query.text === "") return undefined;
  const needles = query.kind === "bytes" ? [hexNeedle(query.text)] : textNeedles(query.text);
  const split = Math.max(0, Math.min(direction > 0 ? from : from + 1, bytes.length));
  const halves = [
    { start: split, end: bytes.length },
    { start: 0, end: split },
  ];
  for (const [round, half] of (direction > 0 ? halves : halves.reverse()).entries()) {
    for (let done = 0; done < half.end - half.start; done += WINDOW) {
      const start = direction > 0 ? half.start + done : half.end - done - WINDOW;
      const starts = { start: Math.max(start, half.start), end: Math.min(start + WINDOW, half.end) };
      const match = nearest(bytes, needles, starts, direction);
      if (match) return { match, wrapped: round > 0 };
    }
  }
  return undefined;
}

function nearest(bytes: Uint8Array, needles: Needle[], starts: Range, direction: Direction): ByteMatch | undefined {
  const matches = needles.flatMap((needle) => {
    const start = scan(bytes, needle, starts, direction);
    return start < 0 ? [] : [{ start, end: start + needle.lower.length, encoding: needle.encoding }];
  });
  const [first, ...others] = matches.sort((a, b) => (a.start - b.start) * direction);
  // Latin text in UTF-16 also matches in the other byte order, one byte off. The even offset is likelier.
  const isTwin = ({ start, end }: Range) =>
    Math.abs(start - first.start) === 1 && end - start === first.end - first.start;
  return (first?.start % 2 === 1 && others.find(isTwin)) || first;
}

/** The first of `starts`, in `direction`, at which the needle matches; -1 if there is none. */
function scan(bytes: Uint8Array, { lower, upper, confirms }: Needle, starts: Range, direction: Direction): number {
  const { length } = lower;
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [first, last] = [starts.start, Math.min(starts.end - 1, bytes.length - length)];
  // The byte to look out for is the one that differed last, which soon makes it a rare one.
  let rare = 0;
  for (let at = direction > 0 ? first : last; at >= first && at <= last; at += direction) {
    const end = direction > 0 ? last : first;
    at = skip(words, at + rare, end + rare, lower[rare], upper[rare]) - rare;
    if (bytes[at + rare] !== lower[rare] && bytes[at + rare] !== upper[rare]) continue;
    let index = 0;
    while (index < length && (bytes[at + index] === lower[index] || bytes[at + index] === upper[index])) index++;
    if (index < length) rare = index;
    else if (confirms?.(bytes.subarray(at, at + length)) ?? true) return at;
  }
  return -1;
}

/** Moves from `from` towards `to`, four bytes at a time, for as long as none of them can be `a` or `b`. */
function skip(words: DataView, from: number, to: number, a: number, b: number): number {
  const either = Math.imul(a ^ b, 0x01010101);
  const wanted = Math.imul(a | b, 0x01010101);
  const step = to > from ? 4 : -4;
  const behind = to > from ? 0 : 3;
  let at = from;
  for (let left = Math.abs(to - from) >> 2; left > 0; left--, at += step) {
    const word = (words.getInt32(at - behind, true) | either) ^ wanted;
    // Whether it has a zero byte.
    if (((word - 0x01010101) & ~word & 0x80808080) !== 0) break;
  }
  return at;
}
