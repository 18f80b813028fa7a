import type { FormatInfo } from "@binfmt/core";
import { hex } from "../text.ts";

export interface Detectable extends Pick<FormatInfo, "name" | "extensions" | "signatures"> {
  official: boolean;
}

/**
 * The formats that a file may be of, likeliest first: those whose signature it has, then those that only know its
 * extension. Among equals, an official format comes first, so that nobody can take over PNG by publishing its signature.
 */
export async function shortlist<T extends Detectable>(
  file: Blob,
  fileName: string,
  formats: readonly T[],
): Promise<{ format: T; signed: boolean }[]> {
  const pieces = new Map<string, Promise<string>>();
  const hexAt = (offset: number, length: number) => {
    const key = `${offset} ${length}`;
    const piece = pieces.get(key) ?? readHex(file.slice(offset, offset + length));
    pieces.set(key, piece);
    return piece;
  };

  const ranked = [];
  for (const format of formats) {
    let matched = 0;
    for (const patterns of format.signatures) {
      const found = await Promise.all(patterns.map((pattern) => hexAt(pattern.offset, pattern.hex.length / 2)));
      if (patterns.every((pattern, i) => found[i] === pattern.hex)) matched = Math.max(matched, found.join("").length);
    }
    const named = format.extensions.some((extension) => fileName.toLowerCase().endsWith(`.${extension.toLowerCase()}`));
    if (matched > 0 || named) ranked.push({ format, matched, named, signed: matched > 0 });
  }
  return ranked
    .sort(
      (a, b) =>
        +b.signed - +a.signed ||
        +(b.signed && b.named) - +(a.signed && a.named) ||
        +b.format.official - +a.format.official ||
        b.matched - a.matched,
    )
    .map(({ format, signed }) => ({ format, signed }));
}

async function readHex(piece: Blob): Promise<string> {
  return Array.from(new Uint8Array(await piece.arrayBuffer()), (byte) => hex(byte, 2)).join("");
}
