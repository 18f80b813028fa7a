/** The types that are spelled with keywords. */
import type { Abi } from "../abi.ts";
import type { Token } from "../preprocessor/lexer.ts";
import { problem } from "../problem.ts";
import { type CType, type FloatType, integerType } from "../types.ts";

export const TYPE_WORD =
  /^(void|char|short|int|long|float|double|(__)?signed(__)?|unsigned|_Bool|_Complex|__complex__|__int128|_Float16|__fp16)$/;

/** Words that do not change how a value is stored. */
export const QUALIFIER =
  /^((__)?(const|volatile|restrict|inline)(__)?|extern|auto|register|_(Noreturn|Thread_local|Nonnull|Nullable|Null_unspecified)|__(thread|extension__|cdecl|stdcall|fastcall|forceinline|unaligned))$/;

export function basicType(words: Token[], abi: Abi): CType {
  const texts = words.map(({ text }) => text.replace(/^__(signed|complex)(__)?$/, "$1").replace("_Complex", "complex"));
  const sign = texts.filter((text) => text.endsWith("signed"));
  const rest = texts.filter((text) => !sign.includes(text) && text !== "complex");
  const name = rest.sort().join(" ");
  const integerSizes: Record<string, number | false> = {
    ...{ "": 4, int: 4, char: 1, short: 2, "int short": 2, long: abi.longSize, "int long": abi.longSize },
    ...{ "long long": 8, "int long long": 8, __int128: abi.pointerSize === 8 && 16 },
  };
  const floats: Record<string, Omit<FloatType, "kind">> = {
    _Float16: { size: 2, alignment: 2 },
    __fp16: { size: 2, alignment: 2 },
    float: { size: 4, alignment: 4 },
    double: { size: 8, alignment: abi.eightByteAlignment },
    "double long": abi.longDouble,
  };
  const [size, complex] = [integerSizes[name], texts.includes("complex")];
  if (floats[name] && !sign.length) {
    const float: CType = { kind: "float", ...floats[name] };
    return complex ? { kind: "array", item: float, length: 2 } : float;
  }
  if (texts.length === 1) {
    if (name === "void") return { kind: "void" };
    if (name === "_Bool") return { ...integerType(abi, 1, false), role: "bool" };
    if (name === "char") return { ...integerType(abi, 1, abi.signedChar), role: "character" };
  }
  if (size && sign.length < 2 && !complex) return integerType(abi, size, sign[0] !== "unsigned");
  const spelled = words.map(({ text }) => text).join(" ");
  return { kind: "unusable", problem: problem(`\`${spelled}\` is not a type on ${abi.name}.`, words[0], "wrong-type") };
}
