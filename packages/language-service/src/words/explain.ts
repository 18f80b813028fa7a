/** What hover and completion say of the language's own words. */

import { CODECS, FUNCTIONS } from "./functions.ts";
import { KEYWORDS } from "./keywords.ts";

export interface Explanation {
  code: string;
  doc: string;
  layout?: string;
}

/** Rows of a form and its meaning. The form starts with the word. */
function table(rows: Record<string, string>): (word: string) => Explanation | undefined {
  let byWord: Map<string, Explanation> | undefined;
  return (word) => {
    byWord ??= new Map(Object.entries(rows).map(([code, doc]) => [/^[$\w]+/.exec(code)?.[0] ?? "", { code, doc }]));
    return byWord.get(word);
  };
}

export const explainFunction = table(FUNCTIONS);
export const explainCodec = table(CODECS);
const explainKeyword = table(KEYWORDS);

const WIDE = "u16 u32 u64 i16 i32 i64 f32 f64".split(" ");

/** Those that completion offers. The language has every whole number of bytes up to 8. */
export const NUMBER_TYPES = [
  ...["u8", "i8", ...WIDE, "u24", "i24", "u48", "i48", "u128", "i128", "f16"],
  ...WIDE.flatMap((name) => [`${name}le`, `${name}be`]),
];

export function explainWord(word: string): Explanation | undefined {
  const [, kind, width, order] = /^([uif])(\d+)(le|be)?$/.exec(word) ?? [];
  if (!kind) return explainKeyword(word);
  const bits = Number(width);
  const what = kind === "f" ? "A floating-point number" : kind === "u" ? "An unsigned integer" : "A signed integer";
  const endian = order ? `, ${order === "le" ? "little" : "big"}-endian` : "";
  const value = kind !== "f" && bits > 48 ? " Its value is a bigint." : "";
  return {
    code: word,
    layout: bits === 8 ? "1 byte" : `${bits / 8} bytes`,
    doc: `${what} of ${bits} bits${endian}.${value}`,
  };
}
