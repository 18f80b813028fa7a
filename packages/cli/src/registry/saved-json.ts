/** Parses a file that a person may have saved again: with a byte-order mark, or as UTF-16. An empty one is `{}`. */
export function parseSavedJson(bytes: Uint8Array): unknown {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes).trim() || "{}");
}
