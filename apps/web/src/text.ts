/** Numbers, bytes and untrusted text, as people read them. */

export const hex = (value: number | bigint, digits = 1): string => value.toString(16).padStart(digits, "0");

export const hexBytes = (bytes: Uint8Array): string => Array.from(bytes, (byte) => hex(byte, 2)).join(" ");

export const count = (n: number, noun: string): string => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

export function fileSize(bytes: number): string {
  if (bytes < 10_000) return count(bytes, "byte");
  const [unit, name] = bytes < 999_950 ? [1e3, "kB"] : bytes < 999_950_000 ? [1e6, "MB"] : [1e9, "GB"];
  return `${(bytes / unit).toFixed(1)} ${name}`;
}

export const bitSize = (bits: number): string => (bits % 8 === 0 ? count(bits / 8, "byte") : count(bits, "bit"));

/** Characters that cannot be seen, or that reorder the text around them. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

export const hasInvisible = (text: string): boolean => text.search(INVISIBLE) >= 0;

/** A JSON string in which every character can be seen. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(INVISIBLE, (found) =>
    found
      .split("")
      .map((unit) => `\\u${hex(unit.charCodeAt(0), 4)}`)
      .join(""),
  );

/** The text itself, unless it needs quotes for all of it to be seen. */
export const visible = (text: string): string => (hasInvisible(text) ? quote(text) : text);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** `1234`, `0x4d2` or `4d2h`. */
export function parseOffset(text: string): number | undefined {
  const digits = text.replace(/[\s,_]/g, "").replace(/^([\da-f]+)h$/i, "0x$1");
  return /^(\d+|0x[\da-f]+)$/i.test(digits) ? Number(digits) : undefined;
}
