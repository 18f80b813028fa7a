/** Controls, line separators, lone surrogates, and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const UNSAFE_IN_JSON = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const PRINTABLE_ASCII = /^[ -~]*$/;

function escapeCharacter(character: string): string {
  const json = JSON.stringify(character).slice(1, -1);
  return json === character ? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}` : json;
}

/** One line of text from a file, a user or a server, with all that could steer a terminal written as JSON escapes. */
export function safeText(text: string): string {
  return PRINTABLE_ASCII.test(text) ? text : text.replace(UNSAFE, escapeCharacter);
}

/** Like `safeText`, but line feeds stay. */
export function safeLines(text: string): string {
  return text.split("\n").map(safeText).join("\n");
}

/** JSON text with escapes for what `JSON.stringify` leaves raw. Its value stays the same. */
export function safeJson(json: string): string {
  return json.replace(UNSAFE_IN_JSON, escapeCharacter);
}

/** A JSON string that is safe to show. */
export function quote(text: string): string {
  return safeJson(JSON.stringify(text));
}

/** "1 byte", "1,024 bytes". `toLocaleString` would cost milliseconds of start-up. */
export function plural(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The length of text without its colours. */
export function visibleLength(text: string): number {
  return text.replace(/\p{Cc}\[\d+m/gu, "").length;
}

/** "512 bytes", "1.5 GiB" */
export function sizeText(size: number): string {
  const power = Math.min(4, Math.floor(Math.log2(size) / 10));
  return power < 1 ? plural(size, "byte") : `${(size / 1024 ** power).toFixed(1)} ${"KMGT"[power - 1]}iB`;
}
