/** Checksums and digests. Bytes that are joined with `+` are passed as a list of parts, and never copied. */
import type { Checksum } from "../../program/checksums.ts";
import { constant, type Typed } from "../../program/typed.ts";
import { $, type Code, js } from "../code.ts";
import type { Cursor } from "../cursor.ts";
import { emit } from "./expression.ts";

const CRC_16_ARC = [16n, 0x8005n, 0n, true, true, 0n];
const CRC_32 = [32n, 0x04c11db7n, 0xffffffffn, true, true, 0xffffffffn];

export function emitChecksum(name: Checksum | "sum", [bytes, ...given]: Typed[], at: Cursor): Code {
  const parts = partsOf(bytes).map((part) => emit(part, at));
  const model = name === "crc16" ? CRC_16_ARC.map(constant) : given;
  const init = model.length ? [emit(model[2], at)] : [];
  return js`${$.checksum}(${[at.unit.context, functionOf(name, model, at), js`[${parts}]`, ...init]})`;
}

function partsOf(bytes: Typed): Typed[] {
  return bytes.kind === "call" && bytes.name === "concat" ? bytes.arguments.flatMap(partsOf) : [bytes];
}

function functionOf(name: Checksum | "sum", model: Typed[], at: Cursor): Code {
  switch (name) {
    case "sum":
    case "adler32":
    case "crc32":
      return $[`${name}OfParts`];
    case "crc16":
    case "crc": {
      // Node has this one in native code.
      if (model.every((each, i) => each.kind === "constant" && each.value === CRC_32[i])) return $.crc32OfParts;
      const [width, poly, , ...others] = model;
      const made = js`${$.crcOf}(${[width, poly, ...others].map((each) => emit(each, at))})`;
      return at.unit.constant("crc", "", made.text, () => made);
    }
    case "md5":
    case "sha1":
    case "sha256":
      return at.unit.optionalHelper("package", name);
    default:
      return $[name];
  }
}
