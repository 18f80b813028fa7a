/** Which fields a struct or union has in the model, and where. */
import { type CType, isRecord, layoutOf, measure, type PlacedMember, type RecordType, underlying } from "../types.ts";

/** A member that has a name in the model. */
export interface Slot extends PlacedMember {
  name: string;
}

/** `[]`, or GNU's older `[0]`. */
export function isFlexible(type: CType): boolean {
  const plain = underlying(type);
  return plain.kind === "array" && !plain.length;
}

/** An anonymous member gives its members to a parent of its own kind. In the other kind, it needs a name. */
export function slotsOf(record: RecordType): Slot[] {
  const flatten = (inner: RecordType, start: number): PlacedMember[] =>
    layoutOf(inner, inner).members.flatMap((member) => {
      const [type, bitOffset] = [underlying(member.type), start + member.bitOffset];
      if (member.name === undefined && !isRecord(type)) return [];
      return member.name === undefined && type.kind === record.kind
        ? flatten(type as RecordType, bitOffset)
        : [{ ...member, bitOffset }];
    });
  const members = flatten(record, 0);
  const taken = new Set(members.map(({ name }) => name));
  let unnamed = 0;
  return members.map((member) => {
    const wanted = member.name ?? `_unnamed${unnamed++}`;
    // The language has its own use for these.
    let name = wanted.replaceAll("$", "_").replace(/^(_|__proto__)$/, "$1_");
    while (name !== member.name && taken.has(name)) name += "_";
    taken.add(name);
    return { ...member, name };
  });
}

/** Whether it is a flexible array, or a struct that ends in one. */
export function isOpenEnded(type: CType): boolean {
  const plain = underlying(type);
  if (plain.kind === "array") return !plain.length && measure(plain.item, {}).size > 0;
  const last = plain.kind === "struct" ? slotsOf(plain).at(-1) : undefined;
  return last !== undefined && isOpenEnded(last.type);
}

export function bitsOf(slot: Slot): number {
  return slot.width ?? measure(slot.type, slot).size * 8;
}

/** Whether its value says only in part what some byte holds, as that of a `_Bool` or a lone bit field does. */
export function isInexact(slot: Pick<Slot, "type" | "width">): boolean {
  const plain = underlying(slot.type);
  if (slot.width !== undefined) return slot.width % 8 !== 0;
  if (plain.kind === "array") return isInexact({ type: plain.item });
  if (!isRecord(plain)) return plain.kind === "integer" && plain.role === "bool";
  if (!inexactRecords.has(plain)) inexactRecords.set(plain, isInexactRecord(plain));
  return inexactRecords.get(plain) as boolean;
}

const inexactRecords = new WeakMap<RecordType, boolean>();

function isInexactRecord(record: RecordType): boolean {
  const slots = slotsOf(record);
  if (record.kind === "union") return slots.some(isInexact);
  const edges = slots.flatMap((each) => [each.bitOffset, each.bitOffset + bitsOf(each)]);
  const hasHole = edges.some((edge) => edge % 8 && edges.indexOf(edge) === edges.lastIndexOf(edge));
  return hasHole || slots.some((each) => each.width === undefined && isInexact(each));
}
