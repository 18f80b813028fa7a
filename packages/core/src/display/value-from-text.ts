import { integerFromText } from "../language/text.ts";
import { type EncodeErrorCode, Fault } from "../runtime/errors.ts";
import { fromJsonIn } from "../runtime/values/from-json.ts";
import { jsonMisfit } from "../runtime/values/json-scalars.ts";
import type { Place } from "../runtime/values/locate.ts";
import { refuse } from "../runtime/values/objects.ts";
import { parseExactJson } from "./exact-json.ts";
import { jsonOfShown } from "./shown.ts";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * The value that `text`, as a person types it, stands for at `place`; `undefined` for `null`, which removes what is
 * there. Throws an `EncodeError` if it does not suit the field, and as `parseExactJson` does for broken JSON.
 */
export function valueFromText(place: Place, text: string): unknown {
  const { schema, show, shapeWanted: shape } = place;
  // Where a number is shown in octal, nobody means 0644 as decimal.
  const isOctal = show === "octal" && shape.kind === "integer" && /^0\d+$/.test(text);
  const json = isOctal ? text : jsonFor(text, shape);
  if (json === null) return undefined;
  // The plain form comes first, so that what `--select` prints keeps its meaning.
  const isShown = show && typeof json === "string" && (isOctal || jsonMisfit(schema, shape, json));
  try {
    return fromJsonIn(place, (isShown ? jsonOfShown(show, shape, json) : undefined) ?? json);
  } catch (error) {
    if (error instanceof Fault) refuse(place.steps, error.code as EncodeErrorCode, error.reason);
    throw error;
  }
}

function jsonFor(text: string, shape: Place["shape"]): unknown {
  if (text === "null" && shape.kind !== "string") return null;
  if (/^".*"$/s.test(text) && isJson(text)) return JSON.parse(text);
  switch (shape.kind) {
    case "string":
      return text;
    case "bytes":
      return text.replace(/^0x|^x"(.*)"$/is, "$1");
    case "enum":
      return shape.members.some(({ name }) => name === text) ? text : (integerFromText(text) ?? text);
    case "map":
      if (shape.values.includes(text)) return text;
      break;
    case "float":
      if (DECIMAL.test(text) && Number.isFinite(Number(text))) return Number(text);
      break;
  }
  // Any other text stays text, so that the error can say what the field expects.
  return integerFromText(text) ?? (/^\s*[[{]/.test(text) || isJson(text) ? parseExactJson(text) : text);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
