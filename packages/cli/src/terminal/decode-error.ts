import type { DecodeError } from "@binfmt/core";
import type { FileDecodeError } from "../errors.ts";
import { asAscii, hexOffset, spacedHex } from "./bytes.ts";
import type { Style } from "./style.ts";
import { safeText } from "./text.ts";

const ROW = 16;

export function placeOfError({ offset, inner, within }: DecodeError): string {
  const place = (at: number) => `offset ${at} (0x${at.toString(16)})`;
  return `${inner ? `${place(inner.offset)} of the data unpacked from ` : ""}${place(offset)}${within ? " of the nested file" : ""}`;
}

/** The field, its offset, the reason, and the bytes around it with the spot marked. */
export function describeDecodeError({ cause, excerpt }: FileDecodeError, style: Style): string[] {
  return [
    `  ${style.bold(safeText(cause.path) || "the value")} at ${placeOfError(cause)}`,
    `  ${safeText(cause.reason)}`,
    ...markedRows(excerpt, (cause.inner ?? cause).offset, style),
  ];
}

function markedRows({ bytes, start }: FileDecodeError["excerpt"], spot: number, style: Style): string[] {
  if (bytes.length === 0) return [];
  const digits = hexOffset(start + bytes.length).length;
  const lines = [""];
  for (let index = 0; index < bytes.length || start + index === spot; index += ROW) {
    const row = bytes.subarray(index, index + ROW);
    const column = spot - start - index;
    const marked = column >= 0 && column < ROW;
    const mark = (text: string, width: number, step: number) => {
      const at = column * step;
      if (!marked || column >= row.length) return text;
      return text.slice(0, at) + style.inverse(style.red(text.slice(at, at + width))) + text.slice(at + width);
    };
    const hex = mark(spacedHex(row).padEnd(ROW * 3), 2, 3);
    lines.push(`  ${style.dim(hexOffset(start + index, digits))}  ${hex} ${mark(asAscii(row), 1, 1)}`.trimEnd());
    if (marked) {
      const pointer = column < row.length ? "^^" : "^^ the data has ended";
      lines.push(" ".repeat(digits + 4 + column * 3) + style.red(pointer));
    }
  }
  return lines;
}
