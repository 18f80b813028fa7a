/** The text of a file that a person may have saved again: with a byte-order mark, or as UTF-16. */
export function savedText(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

/** An empty file is `{}`. */
export function parseSavedJson(bytes: Uint8Array): unknown {
  return JSON.parse(savedText(bytes).trim() || "{}");
}
