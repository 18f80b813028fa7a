import { type FormatInfo, type RankedFormat, rankFormats } from "@binfmt/core/runtime";

export interface Detectable extends Pick<FormatInfo, "name" | "extensions" | "signatures"> {
  official: boolean;
}

/**
 * The formats that a file may be of, likeliest first. Among equals, an official format comes first, so that nobody can
 * take over PNG by publishing its signature.
 */
export async function shortlist<T extends Detectable>(
  file: Blob,
  fileName: string,
  formats: readonly T[],
): Promise<RankedFormat<T>[]> {
  const pieces = new Map<string, Uint8Array>();
  for (const { offset, hex } of formats.flatMap(({ signatures }) => signatures.flat())) {
    const length = hex.length / 2;
    const key = `${offset} ${length}`;
    if (!pieces.has(key)) pieces.set(key, new Uint8Array(await file.slice(offset, offset + length).arrayBuffer()));
  }
  const read = (offset: number, length: number) => pieces.get(`${offset} ${length}`) as Uint8Array;
  const known = formats.map((info) => ({ info, preferred: info.official }));
  return rankFormats(read, known, fileName).map(({ format, evidence }) => ({ format: format.info, evidence }));
}
