import type { DecodeError, DecodeOptions, Format, FormatInfo, RankedFormat } from "@binfmt/core";
import { confirmationOf, rankFormats } from "@binfmt/core/language";
import { type KnownFormat, knownFormats } from "../definitions/catalog.ts";
import { isDecodeError } from "../errors.ts";
import type { Input } from "../io/input.ts";
import { warn } from "../io/output.ts";

/** A large file that reads well for this many bytes needs no more proof. */
const ENOUGH_BYTES = 4 * 2 ** 20;

export interface Described {
  known: KnownFormat;
  info: FormatInfo;
}

export interface Candidate extends Pick<RankedFormat<unknown>, "evidence"> {
  known: KnownFormat;
}

/** The formats that take part in detection. One whose definition is broken is left out with a warning. */
export async function describeFormats(onLeftOut = warn): Promise<Described[]> {
  const described: Described[] = [];
  for (const known of knownFormats()) {
    try {
      described.push({ known, info: await known.info() });
    } catch (error) {
      onLeftOut(`the format ${known.name} is left out: ${(error as Error).message.split("\n")[0]}`);
    }
  }
  return described;
}

/** The formats that `input` may be of, likeliest first. None of them is loaded. */
export function candidatesFor(formats: Described[], input: Input, offset = 0): Candidate[] {
  const ranked = rankFormats((at, length) => input.read(offset + at, length), formats, input.name);
  return ranked.map(({ format, evidence }) => ({ known: format.known, evidence }));
}

/** The first candidate as which the file reads. Failing that, the likeliest with a signature, and its error. */
export async function confirm(
  candidates: Candidate[],
  input: Input,
  offset = 0,
): Promise<(Candidate & { error?: DecodeError }) | undefined> {
  let damaged: (Candidate & { error: DecodeError }) | undefined;
  for (const candidate of candidates) {
    const { options, excuses } = confirmationOf(candidate.evidence);
    const error = await errorOf(await candidate.known.load(), input, { ...options, offset });
    if (!error || excuses(error)) return candidate;
    if (candidate.evidence !== "extension") damaged ??= { ...candidate, error };
  }
  return damaged;
}

async function errorOf(format: Format, input: Input, options: DecodeOptions): Promise<DecodeError | undefined> {
  const enough = new Error("enough was read");
  let budget = ENOUGH_BYTES;
  const read = (offset: number, length: number) => {
    budget -= length;
    if (budget < 0) throw enough;
    return input.read(offset, length);
  };
  try {
    if (input.large) await (await format.open({ size: input.size, read }, options)).read();
    else format.decode(input.bytes(), options);
  } catch (error) {
    if (isDecodeError(error)) return error;
    if (error !== enough) throw error;
  }
  return undefined;
}
