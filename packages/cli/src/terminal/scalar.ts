import { type Place, shownText } from "@binfmt/core/language";
import { type Fields, isFields } from "../values/kinds.ts";
import { spacedHex } from "./bytes.ts";
import type { Style } from "./style.ts";
import { plural, quote, safeText } from "./text.ts";

export const SHOWN_BYTES = 16;
const SHOWN_CHARACTERS = 100;

export interface Look {
  style: Style;
  /** Nothing is shortened. */
  all: boolean;
}

/** Whether `formatScalar` can show this on one line. */
export function isScalar(value: unknown, place: Place): boolean {
  if (typeof value !== "object" || value === null) return true;
  return place.shape.kind === "flags" || place.shape.kind === "map" || shownText(place) !== undefined;
}

/** A number, a boolean, text, an enum member, a mapped value, a set of flags or an address. */
export function formatScalar(value: unknown, place: Place, { style, all }: Look): string {
  const { shape, show } = place;
  const shown = shownText(place);
  if (shown !== undefined) return style.yellow(shown);
  if (value === undefined || value === null) return style.dim("null");
  if (isFields(value)) {
    return shape.kind === "flags" ? formatFlags(value, style) : `${value.unmapped} ${style.dim("(unmapped)")}`;
  }
  if (typeof value !== "string") return style.yellow(formatNumber(value, show));
  if (shape.kind === "enum") {
    const label = shape.members.find(({ name }) => name === value)?.label;
    return style.magenta(safeText(value)) + (label ? style.dim(` (${safeText(label)})`) : "");
  }
  if (all || value.length <= SHOWN_CHARACTERS) return style.green(quote(value));
  const start = value.slice(0, SHOWN_CHARACTERS).replace(/[\ud800-\udbff]$/, "");
  return `${style.green(quote(start))}${style.dim(`… (${plural(value.length, "character")})`)}`;
}

/** `part` is what is shown of `length` bytes, and lies at `start` in them. */
export function formatBytes(part: Uint8Array, length: number, style: Style, start = 0): string {
  if (length === 0) return style.dim("no bytes");
  const rest = `${start + part.length < length ? " …" : ""} (${plural(length, "byte")})`;
  return style.dim(start ? "… " : "") + style.blue(spacedHex(part)) + style.dim(rest);
}

function formatNumber(value: unknown, show: Place["show"]): string {
  if (Object.is(value, -0)) return "-0";
  if ((show !== "hex" && show !== "bin") || !(typeof value === "bigint" || Number.isInteger(value))) {
    return String(value);
  }
  const digits = (value as number | bigint).toString(show === "hex" ? 16 : 2);
  return digits.replace(/^-?/, show === "hex" ? "$&0x" : "$&0b");
}

function formatFlags({ unknownBits, ...flags }: Fields, style: Style): string {
  const names = Object.keys(flags).filter((name) => flags[name]);
  const parts = [...names.map(safeText), ...(unknownBits ? [formatNumber(unknownBits, "hex")] : [])];
  return parts.length ? parts.map(style.magenta).join(style.dim(" | ")) : style.dim("no flags");
}
