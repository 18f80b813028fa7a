import type { Definition } from "@binfmt/core/language";
import type { Scope } from "../parser/scope.ts";
import { problem } from "../problem.ts";
import { type CType, isRecord, measure, underlying } from "../types.ts";
import { isOpenEnded } from "./members.ts";
import { sparse } from "./model.ts";
import { Translation } from "./translation.ts";

/** The definition whose root is `type`, which was asked for as `spelled`. */
export function translate(type: CType, spelled: string, { abi, defined }: Scope): Definition {
  const plain = underlying(type);
  const { size } = measure(type, type.kind === "typedef" ? type : {});
  if (plain.kind === "array" && isOpenEnded(plain.item))
    throw problem("This struct ends in a flexible array, so C does not say where the next one would start.", {});

  const members = defined.filter(isRecord).flatMap(({ layout }) => layout?.members ?? []);
  const translation = new Translation(abi, new Set(members.map(({ name }) => name)));
  const root = translation.type(type, "item", true);
  const { constants, declarations } = translation;
  const usesBits = JSON.stringify(declarations).includes('"kind":"bit');
  const [name] = spelled.replace(/^\s*(struct|union|enum)\s/, "").match(/[\p{L}\p{N}_]+/u) ?? ["header"];
  const extent = isOpenEnded(type) ? "" : `: ${size} byte${size === 1 ? "" : "s"}`;
  return sparse({
    format: { name, doc: `The C type ${spelled.trim()}, as laid out for ${abi.name}${extent}.` },
    endian: abi.endian,
    bitOrder: usesBits ? (abi.endian === "little" ? "lsb" : "msb") : undefined,
    root: isRecord(plain) ? undefined : root,
    declarations: [...constants, ...declarations],
  });
}
