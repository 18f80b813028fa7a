import { extname } from "node:path";
import type { DecodeError, Format, FormatInfo } from "@binfmt/core";
import { type KnownFormat, knownFormats } from "../definitions/catalog.ts";
import { isDecodeError } from "../errors.ts";
import type { Input } from "../io/input.ts";
import { warn } from "../io/output.ts";

/** A signature with this many bytes that are not zero does not match by chance, as "MZ" can. */
const CLEAR_SIGNATURE = 4;
/** Fat Mach-O files and Java classes both start with this. */
const SHARED_MAGIC = /^cafebabe/;
/** A large file that reads well for this many bytes needs no more proof. */
const ENOUGH_BYTES = 4 * 2 ** 20;

export interface Described {
  known: KnownFormat;
  info: FormatInfo;
}

export interface Candidate {
  known: KnownFormat;
  /** "clear" and "weak" are matching signatures. With "extension", only the file's name speaks for the format. */
  evidence: "clear" | "weak" | "extension";
}

/** The formats that take part in detection. One whose definition is broken is left out with a warning. */
export async function describeFormats(): Promise<Described[]> {
  const described: Described[] = [];
  for (const known of knownFormats()) {
    try {
      described.push({ known, info: await known.info() });
    } catch (error) {
      warn(`the format ${known.name} is left out: ${(error as Error).message.split("\n")[0]}`);
    }
  }
  return described;
}

/** The formats that `input` may be of, likeliest first. None of them is loaded. */
export function candidatesFor(formats: Described[], input: Input, offset = 0): Candidate[] {
  const extension = extname(input.name).slice(1).toLowerCase();
  const matches = ({ hex, offset: at }: FormatInfo["signatures"][number][number]) =>
    Buffer.from(hex, "hex").equals(input.read(offset + at, hex.length / 2));

  return formats
    .map(({ known, info }) => {
      // 0 is no match; a match counts 1, and 1 more for each telling byte.
      const lengths = info.signatures
        .filter((patterns) => patterns.every(matches))
        .map((patterns) => patterns.reduce((total, { hex }) => total + tellingBytes(hex), 1));
      return { known, matched: Math.max(0, ...lengths), named: info.extensions.includes(extension) };
    })
    .filter(({ matched, named }) => matched || named)
    .sort(
      (a, b) =>
        Math.sign(b.matched) - Math.sign(a.matched) || Number(b.named) - Number(a.named) || b.matched - a.matched,
    )
    .map(({ known, matched, named }) => ({
      known,
      evidence: !matched ? "extension" : named || matched > CLEAR_SIGNATURE ? "clear" : "weak",
    }));
}

function tellingBytes(hex: string): number {
  return Buffer.from(hex.replace(SHARED_MAGIC, ""), "hex").filter(Boolean).length;
}

/** The first candidate as which the file reads. Failing that, the likeliest with a signature, and its error. */
export async function confirm(
  candidates: Candidate[],
  input: Input,
  offset = 0,
): Promise<(Candidate & { error?: DecodeError }) | undefined> {
  let damaged: (Candidate & { error: DecodeError }) | undefined;
  for (const candidate of candidates) {
    const signed = candidate.evidence !== "extension";
    // Behind a signature, a wrong checksum or an exceeded limit does not make it another kind of file.
    const error = await errorOf(await candidate.known.load(), input, { offset, verify: !signed });
    if (!error || (candidate.evidence === "clear" && error.code === "limit")) return candidate;
    if (signed) damaged ??= { ...candidate, error };
  }
  return damaged;
}

async function errorOf(
  format: Format,
  input: Input,
  options: { offset: number; verify: boolean },
): Promise<DecodeError | undefined> {
  const enough = new Error("enough was read");
  let budget = ENOUGH_BYTES;
  const read = (offset: number, length: number) => {
    budget -= length;
    if (budget < 0) throw enough;
    return input.read(offset, length);
  };
  const tolerant = { ...options, onLazyError: () => {} };
  try {
    if (input.large) await (await format.open({ size: input.size, read }, tolerant)).read();
    else format.decode(input.bytes(), tolerant);
  } catch (error) {
    if (isDecodeError(error)) return error;
    if (error !== enough) throw error;
  }
  return undefined;
}
