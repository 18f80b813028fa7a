export function toHex(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("hex");
}

/** `47 49 46` */
export function spacedHex(bytes: Uint8Array): string {
  return toHex(bytes).replace(/..(?!$)/g, "$& ");
}

/** Printable ASCII as it is, and a dot for any other byte. */
export function asAscii(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : ".")).join("");
}

export function hexOffset(offset: number, digits = 8): string {
  return offset.toString(16).padStart(digits, "0");
}
