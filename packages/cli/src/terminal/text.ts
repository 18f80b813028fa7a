/** Controls, line separators, lone surrogates, and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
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

/** A JSON string that is safe to show. */
export function quote(text: string): string {
  return safeText(JSON.stringify(text));
}

/** "1 byte", "1,024 bytes". `toLocaleString` would cost milliseconds of start-up. */
export function plural(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}
