/** The filters that xz may apply before LZMA2, undone in place. */
import { damaged, refuse } from "../shared/errors.ts";
import type { Source } from "../shared/source.ts";

const DELTA = 3;
const X86 = 4;
const OTHERS = ["PowerPC", "IA-64", "ARM", "ARM-Thumb", "SPARC", "ARM64", "RISC-V"];

export function filterOf(id: number, properties: Source): (bytes: Uint8Array) => void {
  if (id !== DELTA && id !== X86) refuse(`the xz filter ${OTHERS[id - X86 - 1] ?? id} is not supported`);
  const size = properties.left;
  if (id === DELTA ? size !== 1 : size !== 0 && size !== 4) damaged("a filter has the wrong properties");
  const value = properties.uint(size);
  return (bytes) => (id === DELTA ? undoDelta(bytes, value + 1) : undoX86(bytes, value));
}

function undoDelta(bytes: Uint8Array, distance: number): void {
  for (let at = distance; at < bytes.length; at++) bytes[at] += bytes[at - distance];
}

const isSign = (byte: number) => byte === 0 || byte === 0xff;

/** Makes the targets of CALL and JMP relative again. */
function undoX86(bytes: Uint8Array, origin: number): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // A bit for each of the three bytes before this one that looked like an opcode, yet was left alone.
  let passed = 0;
  for (let at = 0; at + 4 < bytes.length; at++) {
    const isOpcode = (bytes[at] & 0xfe) === 0xe8;
    const back = 32 - Math.clz32(passed);
    const doubtful = passed !== 0 && ((passed & (passed - 1)) !== 0 || isSign(bytes[at + 4 - back]));
    if (!isOpcode || doubtful || !isSign(bytes[at + 4])) {
      passed = ((passed << 1) | Number(isOpcode)) & 7;
      continue;
    }
    const next = origin + at + 5;
    let target = (view.getInt32(at + 1, true) - next) | 0;
    if (passed && isSign((target >>> (24 - 8 * back)) & 0xff)) target = (target ^ (-1 >>> (8 * back))) - next;
    view.setInt32(at + 1, (target << 7) >> 7, true);
    at += 4;
    passed = 0;
  }
}
