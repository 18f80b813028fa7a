/** Telling which of several formats a file is of. */

import { toBytes } from "./bytes.ts";
import { type DecodeError, isDecodeError } from "./errors.ts";
import type { BinaryInput, DecodeOptions, Format, FormatInfo } from "./format.ts";
import { toHex } from "./values/hex.ts";

/** A signature with this many bytes that are not zero does not match by chance, as "MZ" can. */
const CLEAR_SIGNATURE = 4;
/** Fat Mach-O files and Java classes both start with this. */
const SHARED_MAGIC = /^cafebabe/;

export interface RankedFormat<Known> {
  format: Known;
  /** "clear" and "weak" are matching signatures. With "extension", only the file's name speaks for the format. */
  evidence: "clear" | "weak" | "extension";
}

interface Rankable {
  info: Pick<FormatInfo, "extensions" | "signatures">;
  /** It comes before other formats with the same kind of evidence, however long their signatures are. */
  preferred?: boolean;
}

/** The formats that a file may be of, likeliest first, by their signatures and extensions alone. */
export function rankFormats<Known extends Rankable>(
  read: (offset: number, length: number) => Uint8Array,
  formats: readonly Known[],
  fileName = "",
): RankedFormat<Known>[] {
  const matches = ({ hex, offset }: FormatInfo["signatures"][number][number]) =>
    toHex(read(offset, hex.length / 2)) === hex.toLowerCase();
  const scored = formats.map((format) => {
    // 0 is no match; a match counts 1, and 1 more for each telling byte.
    const scores = format.info.signatures
      .filter((patterns) => patterns.every(matches))
      .map((patterns) => patterns.reduce((total, { hex }) => total + tellingBytes(hex), 1));
    const named = format.info.extensions.some((each) => fileName.toLowerCase().endsWith(`.${each.toLowerCase()}`));
    return { format, score: Math.max(0, ...scores), named };
  });
  return scored
    .filter(({ score, named }) => score || named)
    .sort(
      (a, b) =>
        Math.sign(b.score) - Math.sign(a.score) ||
        Number(b.named) - Number(a.named) ||
        Number(b.format.preferred ?? 0) - Number(a.format.preferred ?? 0) ||
        b.score - a.score,
    )
    .map(({ format, score, named }) => ({
      format,
      evidence: !score ? "extension" : named || score > CLEAR_SIGNATURE ? "clear" : "weak",
    }));
}

function tellingBytes(hex: string): number {
  return (hex.replace(SHARED_MAGIC, "").match(/../g) ?? []).filter((byte) => byte !== "00").length;
}

export interface Confirmation {
  /** How to read the file as the format. */
  options: Pick<DecodeOptions, "verify" | "onLazyError">;
  /** Whether the file is of that format although reading it failed so. */
  excuses(error: DecodeError): boolean;
}

/** Behind a signature, a wrong checksum or an exceeded limit does not make it another kind of file. */
export function confirmationOf(evidence: RankedFormat<unknown>["evidence"]): Confirmation {
  return {
    options: { verify: evidence === "extension", onLazyError: () => {} },
    excuses: ({ code }) => evidence === "clear" && code === "limit",
  };
}

/** The likeliest of `formats` as which `input` reads. */
export function detect<Known extends Pick<Format, "info" | "decode">>(
  input: BinaryInput,
  formats: readonly Known[],
  fileName?: string,
): Known | undefined {
  const bytes = toBytes(input);
  const ranked = rankFormats((offset, length) => bytes.subarray(offset, offset + length), formats, fileName);
  const reads = ({ format, evidence }: RankedFormat<Known>) => {
    const { options, excuses } = confirmationOf(evidence);
    try {
      format.decode(bytes, options);
      return true;
    } catch (error) {
      if (!isDecodeError(error)) throw error;
      return excuses(error);
    }
  };
  return ranked.find(reads)?.format;
}
