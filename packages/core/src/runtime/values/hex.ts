import { inMemory } from "../bytes.ts";
import { nodeBuiltin } from "../node-builtins.ts";

const DIGITS = "0123456789abcdef";

export function toHex(bytes: Uint8Array): string {
  if (bytes.length <= 8) {
    let hex = "";
    for (const byte of bytes) hex += DIGITS[byte >> 4] + DIGITS[byte & 15];
    return hex;
  }
  const node = nodeBuiltin<typeof import("node:buffer")>("buffer");
  const { buffer, byteOffset, length } = inMemory(bytes);
  if (node) return node.Buffer.from(buffer, byteOffset, length).toString("hex");
  const digits = new Uint8Array(2 * bytes.length);
  for (let i = 0; i < bytes.length; i++) {
    digits[2 * i] = DIGITS.charCodeAt(bytes[i] >> 4);
    digits[2 * i + 1] = DIGITS.charCodeAt(bytes[i] & 15);
  }
  return new TextDecoder().decode(digits);
}

/** Either letter case, with any white space between bytes. `undefined` if it is not hex. */
export function fromHex(hex: string): Uint8Array | undefined {
  const bytes = new Uint8Array(hex.length >> 1);
  let count = 0;
  for (let at = 0; at < hex.length; at++) {
    const high = digitValue(hex.charCodeAt(at));
    if (high < 0 && /\s/.test(hex[at])) continue;
    const low = digitValue(hex.charCodeAt(++at));
    if (high < 0 || low < 0) return undefined;
    bytes[count++] = (high << 4) | low;
  }
  return count === bytes.length ? bytes : bytes.slice(0, count);
}

function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : -1;
}
