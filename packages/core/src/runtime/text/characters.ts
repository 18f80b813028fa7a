import { fail } from "../errors.ts";

/** A byte that is invalid in its encoding reads as this lone surrogate plus the byte. */
export const ESCAPE = 0xdc00;

export function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  // In pieces, because arguments go on the stack.
  for (let at = 0; at < units.length; at += 4096) {
    text += String.fromCharCode.apply(null, units.subarray(at, at + 4096) as unknown as number[]);
  }
  return text;
}

export function cannotHold(encoding: string, text: string, index: number): never {
  const code = text.codePointAt(index) ?? 0;
  const number = code.toString(16).toUpperCase().padStart(4, "0");
  return fail("invalid", `${encoding} cannot hold ${JSON.stringify(String.fromCodePoint(code))} (U+${number})`);
}

/** Escaped bytes can join into a real character, and legacy encoders swap some characters for look-alikes. */
export function checkReadsBack(encoding: string, text: string, readBack: string): void {
  if (readBack === text) return;
  let index = 0;
  while (text[index] === readBack[index]) index++;
  cannotHold(encoding, text, Math.min(index, text.length - 1));
}
