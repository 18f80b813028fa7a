import type { Abi } from "../abi.ts";
import { problem } from "../problem.ts";
import {
  type Layout,
  MAX_SIZE,
  type Member,
  measure,
  namedMembers,
  type RecordType,
  storedInteger,
  underlying,
} from "../types.ts";
import { layOutMicrosoft } from "./microsoft.ts";
import type { Packing } from "./packing.ts";
import { layOutSystemV } from "./system-v.ts";

export function layOut(record: RecordType, members: Member[], packing: Packing, abi: Abi): Layout {
  const isUnion = record.kind === "union";
  for (const member of members) {
    measure(member.type, member);
    if (member.width !== undefined) checkBitField(member, member.width);
    const type = underlying(member.type);
    if (type.kind === "array" && type.length === undefined && member !== members.at(-1) && !isUnion)
      throw problem("An array without a length must be the last member.", member);
  }
  const windows = abi.system === "windows";
  const layout = (windows ? layOutMicrosoft : layOutSystemV)(isUnion, members, packing, abi);
  if (windows && layout.size === 0) throw problem(`A ${record.kind} cannot be empty on Windows.`, record);
  if (layout.size > MAX_SIZE) throw problem(`This ${record.kind} is too large.`, record, "limit");
  const names = new Set<string | undefined>();
  for (const member of namedMembers(layout)) {
    if (names.has(member.name)) throw problem(`\`${member.name}\` is declared twice.`, member, "duplicate-name");
    names.add(member.name);
  }
  return layout;
}

function checkBitField(member: Member, width: number): void {
  const stored = storedInteger(member.type);
  if (!stored) throw problem("A bit field must have an integer type.", member, "wrong-type");
  const [least, most] = [member.name === undefined ? 0 : 1, stored.role === "bool" ? 1 : Math.min(stored.size * 8, 64)];
  if (width < least || width > most)
    throw problem(`The width of this bit field must be from ${least} to ${most}, not ${width}.`, member);
  if (member.aligned || measure(member.type, member).alignment !== stored.alignment)
    throw problem("A bit field with an alignment of its own is not supported.", member);
}
