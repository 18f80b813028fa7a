import { type Declaration, parse } from "@binfmt/core/language";
import type { Abi } from "../abi.ts";
import type { FloatType } from "../types.ts";

/** JavaScript has no number that holds one, so it is its three parts, with the nearest value beside them. */
export function longDouble(name: string, { format, size }: FloatType, { endian }: Abi): Declaration {
  const x87 = format === "x87";
  const parts = [x87 ? "significand: u64" : "fraction: uint(14)", "exponent: bits(15)", "negative: bit"];
  const notANumber = `exponent == 0x7fff && ${x87 ? "significand != 1 << 63" : "fraction != 0"}`;
  const digits = x87 ? "float(significand) / 2.0 ** 63" : "1.0 + float(fraction) / 2.0 ** 112";
  const text = `/// A long double, in ${x87 ? "the x87's 80" : "IEEE 754's 128"} bits.
    struct ${name} {
      ${(endian === "big" ? parts.reverse() : parts).join("\n")}
      ${x87 ? `pad ${size - 10}` : ""}
      /// The nearest 64-bit float.
      let value = ${notANumber} ? 0.0 / 0.0 : (negative ? -1.0 : 1.0) * (${digits}) * 2.0 ** (exponent - 16383)
    }`;
  return parse(text, { file: "<long double>" }).declarations[0];
}
