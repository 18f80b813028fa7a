/** The layout that gcc and clang give everywhere but on Windows. */
import type { Abi } from "../abi.ts";
import { type Layout, type Member, measure } from "../types.ts";
import { type Packing, roundUp } from "./packing.ts";

export function layOutSystemV(isUnion: boolean, members: Member[], packing: Packing, abi: Abi): Layout {
  const { pack = Infinity } = packing;
  let [end, alignment] = [0, packing.aligned ?? 1];
  const placed = members.map((member) => {
    const { width } = member;
    const type = measure(member.type, member);
    const packed = packing.packed || member.packed;
    let bitOffset = isUnion ? 0 : end;
    let own = Math.min(Math.max(packed ? 1 : type.alignment, member.aligned ?? 1), pack);
    if (width === undefined) bitOffset = roundUp(bitOffset, own * 8);
    else if (width === 0) {
      // No packing applies to it.
      own = type.alignment;
      bitOffset = roundUp(bitOffset, own * 8);
    } else if (packing.pack) own = Math.min(type.alignment, pack);
    else if (!packed && (bitOffset % (own * 8)) + width > type.size * 8) bitOffset = roundUp(bitOffset, own * 8);

    if (width === undefined || member.name !== undefined || abi.unnamedBitFieldsAlign)
      alignment = Math.max(alignment, own);
    end = Math.max(end, bitOffset + (width ?? type.size * 8));
    return { ...member, bitOffset };
  });
  return { members: placed, size: roundUp(end, alignment * 8) / 8, alignment };
}
