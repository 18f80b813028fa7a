/** Checksums and digests. Bytes that are joined with `+` are passed as a list of parts, and never copied. */
import type { Checksum } from "../../program/checksums.ts";
import { constant, type Typed } from "../../program/typed.ts";
import { $, type Code, js } from "../code.ts";
import type { Cursor } from "../cursor.ts";
import { emit } from "./expression.ts";

const CRC_16_ARC = [16n, 0x8005n, 0n, true, true, 0n];
const CRC_32 = [32n, 0x04c11db7n, 0xffffffffn, true, true, 0xffffffffn];

export function emitChecksum(name: Checksum | "sum", [bytes, ...model]: Typed[], at: Cursor): Code {
  const parts = partsOf(bytes).map((part) => js`${$.metered}(${at.unit.context}, ${emit(part, at)})`);
  const whole = parts.length === 1;
  const over = (one: Code, several: Code) => (whole ? js`${one}(${parts})` : js`${several}([${parts}])`);
  switch (name) {
    case "sum":
      return over($.sumOfBytes, $.sumOfParts);
    case "adler32":
      return over($.adler32, $.adler32OfParts);
    case "crc32":
      return over($.crc32, $.crc32OfParts);
    case "crc16":
      return whole ? js`${$.crc16}(${parts})` : emitCrc(parts, CRC_16_ARC.map(constant), at);
    case "crc": {
      // Node has this one in native code.
      const isCrc32 = model.every((each, i) => each.kind === "constant" && each.value === CRC_32[i]);
      return isCrc32 ? over($.crc32, $.crc32OfParts) : emitCrc(parts, model, at);
    }
    case "md5":
    case "sha1":
    case "sha256":
      return js`${at.unit.optionalHelper("package", name)}(${parts})`;
    default:
      return js`${$[name]}([${parts}])`;
  }
}

function partsOf(bytes: Typed): Typed[] {
  return bytes.kind === "call" && bytes.name === "concat" ? bytes.arguments.flatMap(partsOf) : [bytes];
}

function emitCrc(parts: Code[], [width, poly, init, ...others]: Typed[], at: Cursor): Code {
  const made = js`${$.crcOf}(${[width, poly, ...others].map((each) => emit(each, at))})`;
  return js`${at.unit.constant("crc", "", made.text, () => made)}([${parts}], ${emit(init, at)})`;
}
