/** The layout that Microsoft's compiler gives. */
import type { Abi } from "../abi.ts";
import { type CType, isRecord, type Layout, type Member, measure, underlying } from "../types.ts";
import { type Packing, roundUp } from "./packing.ts";

export function layOutMicrosoft(isUnion: boolean, members: Member[], packing: Packing, abi: Abi): Layout {
  const pack = packing.packed ? 1 : packing.pack && packing.pack <= abi.pointerSize ? packing.pack : Infinity;
  let [size, alignment, required] = [0, 1, packing.aligned ?? 1];
  /** The integer that the last member took bits of. Only bit fields of its size can share it. */
  let unit: { size: number; free: number } | undefined;
  const placed = members.map((member) => {
    const { width } = member;
    const type = measure(underlying(member.type), member);
    const demanded = Math.max(member.aligned ?? 1, demandedBy(member.type, member));
    const own = Math.max(member.packed ? 1 : Math.min(type.alignment, pack), demanded);
    required = Math.max(required, demanded);
    if (width && !isUnion && unit?.size === type.size && width <= unit.free) {
      unit.free -= width;
      return { ...member, bitOffset: size * 8 - unit.free - width };
    }
    const offset = isUnion ? 0 : roundUp(size, own);
    // A width of zero only ends a run of bit fields.
    if (width !== 0 || unit) {
      size = Math.max(size, offset + (width === 0 && !isUnion ? 0 : type.size));
      if (width === undefined || !isUnion) alignment = Math.max(alignment, own);
    }
    unit = width ? { size: type.size, free: type.size * 8 - width } : undefined;
    return { ...member, bitOffset: offset * 8 };
  });
  alignment = Math.max(alignment, required);
  return {
    members: placed,
    size: roundUp(size, alignment),
    alignment,
    requiredAlignment: required,
    hasOwnAlignment: packing.aligned !== undefined,
  };
}

/** The alignment that a type keeps however its struct is packed. */
function demandedBy(type: CType, use: Member): number {
  let own: number | undefined;
  let inner = type;
  while (inner.kind === "typedef" || inner.kind === "array") {
    if (inner.kind === "typedef") own ??= inner.alignment;
    inner = inner.kind === "typedef" ? inner.type : inner.item;
  }
  const layout = isRecord(inner) ? inner.layout : undefined;
  if (layout?.hasOwnAlignment) own ??= measure(type, use).alignment;
  return Math.max(own ?? 1, layout?.requiredAlignment ?? 1);
}
