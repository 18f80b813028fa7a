/** The fields of a struct or union, with all padding spelled out. */
import type { Expression, Extent, Field, Member, Type } from "@binfmt/core/language";
import { problem } from "../problem.ts";
import { type ArrayType, type CType, layoutOf, measure, type RecordType, storedInteger, underlying } from "../types.ts";
import { bitsOf, isFlexible, isInexact, isOpenEnded, type Slot, slotsOf } from "./members.ts";
import { counted, number, sparse } from "./model.ts";

export interface Types {
  /** `name` is for a type that has none. Only an `open` struct keeps the flexible array at its end. */
  type(type: CType, name: string, open?: boolean): Type;
  array(type: ArrayType, extent: Extent, name: string): Type;
}

export function isText(type: CType): boolean {
  const plain = underlying(type);
  const item = plain.kind === "array" ? underlying(plain.item) : undefined;
  return item?.kind === "integer" && item.role === "character";
}

export function structMembers(record: RecordType, name: string, open: boolean, types: Types): Member[] {
  const slots = slotsOf(record);
  const { size } = layoutOf(record, record);
  const members: Member[] = [];
  let end = 0;
  for (const slot of slots) {
    const isOpen = open && slot === slots.at(-1);
    if (isFlexible(slot.type) && !isOpen) continue;
    members.push(...gap(end, slot.bitOffset));
    const typeName = `${name}_${slot.name.replace(/^_/, "")}`;
    const type =
      isOpen && isFlexible(slot.type)
        ? types.array(underlying(slot.type) as ArrayType, flexibleExtent(slot, slots, size), typeName)
        : slotType(slot, typeName, isOpen, types);
    // `verbatim` keeps what follows the zero in the JSON form.
    members.push(sparse({ ...field(slot, type), verbatim: isText(slot.type) || undefined }));
    end = slot.bitOffset + bitsOf(slot);
  }
  return open ? members : [...members, ...gap(end, size * 8)];
}

export function unionMembers(record: RecordType, name: string, types: Types): Member[] {
  const all = slotsOf(record).filter(({ type }) => !isFlexible(type));
  // When all members are given, the later ones decide what a byte holds.
  const slots = [...all.filter(isInexact), ...all.filter((slot) => !isInexact(slot))];
  const { size } = layoutOf(record, record);
  const largest = slots.reduce((a, b) => (bitsOf(b) > bitsOf(a) ? b : a));
  return slots.map((slot) => {
    const type = slotType(slot, `${name}_${slot.name.replace(/^_/, "")}`, false, types);
    // A union has no `pad`.
    const holdsPadding = slot === largest && Math.ceil(bitsOf(slot) / 8) < size;
    return field(slot, holdsPadding ? { kind: "framed", type, size: counted(number(size)) } : type);
  });
}

function field({ name, doc, location, type: declared }: Slot, type: Type): Field {
  const show = underlying(declared).kind === "pointer" ? "hex" : undefined;
  return sparse({ kind: "field", name, type, doc, location, show });
}

function slotType({ type, width }: Slot, name: string, open: boolean, types: Types): Type {
  const stored = storedInteger(type);
  if (width === undefined || !stored) return types.type(type, name, open && isOpenEnded(type));
  const bits: Type = { kind: "bits", width, signed: stored.signed };
  if (underlying(type).kind === "enum") return { ...types.type(type, name), base: bits } as Type;
  return stored.role === "bool" ? { kind: "bit" } : bits;
}

function flexibleExtent(slot: Slot, slots: Slot[], structSize: number): Extent {
  if (slot.countedBy !== undefined) {
    const count = slots.find(({ name, type }) => name === slot.countedBy && underlying(type).kind === "integer");
    if (!count) throw problem(`\`counted_by\` needs an integer member, which \`${slot.countedBy}\` is not.`, slot);
    return counted({ kind: "name", name: count.name });
  }
  // A program that writes `sizeof` bytes and then the items leaves the struct's padding at the end.
  const spare = (structSize - slot.bitOffset / 8) % measure((underlying(slot.type) as ArrayType).item, slot).size;
  if (!spare || isText(slot.type)) return { kind: "rest" };
  const remaining: Expression = { kind: "context", name: "remaining" };
  return {
    kind: "before",
    stop: { kind: "binary", operator: "==", left: remaining, right: number(spare) },
    orEnd: true,
  };
}

/** Whole bytes are `pad`, and the bits around them are fields without a name. */
function gap(from: number, to: number): Member[] {
  const head = Math.min(to, Math.ceil(from / 8) * 8) - from;
  const bytes = Math.floor((to - from - head) / 8);
  const bits = (width: number): Member[] =>
    width ? [{ kind: "field", name: "_", type: { kind: "bits", width, signed: false } }] : [];
  const pad: Member[] = bytes ? [{ kind: "pad", size: number(bytes) }] : [];
  return [...bits(head), ...pad, ...bits((to - from - head) % 8)];
}
