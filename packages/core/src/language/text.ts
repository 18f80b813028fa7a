import { DefinitionError, diagnostic } from "../model/definition-error.ts";
import { narrow } from "../runtime/numbers/integers.ts";

/** Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array, file?: string): string {
  const [first, second] = bytes;
  const little = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  const big = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  const encoding = little ? "utf-16le" : big ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split("\ufffd")[0].split("\n");
    const location = { line: lines.length, column: lines[lines.length - 1].length + 1, file };
    throw new DefinitionError([
      diagnostic("syntax", `This is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`, location),
    ]);
  }
}

/** An integer as people type it: `64`, `-0x40`, `0b101`, `0o755`. It is a number while that is exact. */
export function integerFromText(text: string): number | bigint | undefined {
  const [, sign, digits] = /^([+-]?)(0x[\da-f]+|0b[01]+|0o[0-7]+|\d+)$/i.exec(text.trim()) ?? [];
  return digits ? narrow(sign === "-" ? -BigInt(digits) : BigInt(digits)) : undefined;
}
