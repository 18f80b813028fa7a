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
  return ends.reduce((most, end) => Math.max(most, end), 0);
}

/**
 * The name of the format that the bytes at `place` seem to be of, without reading them as that: the declared one unless
 * they lack its signature, or else one whose signature does not match by chance. `head` is their start.
 */
export function heldFormat(
  place: Place,
  head: Uint8Array,
  formats: readonly { info: FormatInfo }[],
): string | undefined {
  if (head.length === 0) return undefined;
  const ranked = rankFormats((offset, length) => head.subarray(offset, offset + length), formats);
  const name = declaredFormat(place);
  const declared = formats.find(({ info }) => info.name === name);
  if (declared && (!declared.info.signatures.length || ranked.some(({ format }) => format === declared))) return name;
  return ranked.find(({ evidence }) => evidence === "clear")?.format.info.name;
}
