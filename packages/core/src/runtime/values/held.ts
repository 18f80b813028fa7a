/** Which format a field's bytes are of. */
import { rankFormats } from "../detect.ts";
import type { FormatInfo } from "../format.ts";
import type { Place } from "./locate.ts";
import { getField } from "./objects.ts";
import { caseKey, membersOf, resolve } from "./shapes.ts";

/** The name that the field's `holds` gives. */
export function declaredFormat({ schema, field, declared: { scope } }: Place): string | undefined {
  const isSo = ([name, json]: [string, unknown]) => {
    const sibling = scope && membersOf(scope.shape).get(name);
    if (!sibling) return false;
    const shape = resolve(schema, sibling.shape);
    return caseKey(shape, getField(scope?.value, name)) === caseKey(shape, json);
  };
  return field?.holds?.find(({ when }) => when?.some((values) => Object.entries(values).every(isSo)) ?? true)?.format;
}

/** How many bytes at the start of a file tell its signature. */
export function signatureReach(formats: readonly { info: FormatInfo }[]): number {
  const ends = formats.flatMap(({ info }) => info.signatures.flat()).map(({ offset, hex }) => offset + hex.length / 2);
  return ends.reduce((most, end) => Math.max(most, end), SMALLEST_FILE);
}

/** Archives keep it in a field next to the content. Its extension speaks for formats whose signature is weak. */
export function fileNameBeside({ declared: { scope } }: Place): string | undefined {
  return ["path", "name"].map((key) => getField(scope?.value, key)).find((name) => typeof name === "string");
}

/** One in 16 million fields has such a signature by chance. */
const TELLING_SIGNATURE = 3;
/** Fewer bytes are a signature, rather than a file that has it. */
const SMALLEST_FILE = 14;

/**
 * The name of the format that the bytes at `place` seem to be of, without reading them as that: the declared one unless
 * they lack its signature, or else one whose signature does not match by chance. `head` is their start.
 */
export function heldFormat(
  place: Place,
  head: Uint8Array,
  formats: readonly { info: FormatInfo }[],
): string | undefined {
  const name = declaredFormat(place);
  if (head.length < (name === undefined ? SMALLEST_FILE : 1) || place.field?.supplied === "const") return undefined;
  const read = (offset: number, length: number) => head.subarray(offset, offset + length);
  const signed = rankFormats(read, formats, fileNameBeside(place)).filter(({ evidence }) => evidence !== "extension");
  const declared = formats.find(({ info }) => info.name === name);
  if (declared && (!declared.info.signatures.length || signed.some(({ format }) => format === declared))) return name;
  const isTelling = (patterns: FormatInfo["signatures"][0]) =>
    patterns.flatMap(({ hex }) => hex.match(/../g) ?? []).filter((byte) => byte !== "00").length >= TELLING_SIGNATURE;
  const likely = signed.find(({ evidence, format }) => evidence === "clear" || format.info.signatures.every(isTelling));
  return likely?.format.info.name;
}
