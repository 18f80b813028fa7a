/** What tools are told of a program: its metadata, its fields' descriptions and its static layout. */

import { type CheckOptions, checkProgram, withinStack } from "../checker/check.ts";
import type { Definition, Pattern } from "../model/definition.ts";
import { hexOfBytes } from "../model/hex.ts";
import { printExpression, printType } from "../model/notation.ts";
import { isOptional } from "../program/bindings.ts";
import type { FieldBinding, Member, Node, Program, Struct } from "../program/program.ts";
import { tidy } from "../program/shapes.ts";
import { childrenOf, eachNode, unwrap } from "../program/walk.ts";
import type { FormatInfo } from "../runtime/format.ts";
import type { Site, Sites } from "../runtime/read/inspect.ts";
import { codePage } from "../runtime/text/encodings.ts";
import { utf8Bytes } from "../runtime/text/utf8.ts";
import { Measures } from "./measure.ts";
import { type Shapes, suppliedBy } from "./schema-of.ts";

export function infoOf(program: Program, measures: Measures): FormatInfo {
  const { format } = program.definition;
  const root = unwrap(program.root);
  const leading = program.root.kind === "struct" ? leadingConstants(program.root.struct, measures, false) : [];
  return tidy({
    name: format?.name ?? (root.kind === "struct" ? root.struct.name : ""),
    description: format?.doc,
    version: format?.version,
    license: format?.license,
    extensions: format?.extensions ?? [],
    mime: format?.mime ?? [],
    signatures: format?.detect ?? (leading.length ? [leading] : []),
  });
}

/** The `const` fields whose offset and bytes are known in advance. With `ordered`, the byte order is not. */
export function leadingConstants(struct: Struct, measures: Measures, ordered: boolean): Pattern[] {
  const found: Pattern[] = [];
  collectConstants(struct, 0, measures, found, 0, ordered);
  return found;
}

function collectConstants(
  struct: Struct,
  start: number,
  measures: Measures,
  found: Pattern[],
  depth: number,
  inherited: boolean,
): void {
  if (struct.declaration.union) return;
  let bits = 0;
  let ordered = inherited;
  for (const member of struct.members) {
    ordered ||= member.kind === "endian";
    if (member.kind === "field" && !member.condition && bits % 8 === 0) {
      const bytes = constantBytes(member, ordered);
      if (bytes?.length) found.push({ hex: hexOfBytes(bytes), offset: start + bits / 8 });
      if (member.node.kind === "struct" && !ordered && depth < 4 && found.length < 8) {
        collectConstants(member.node.struct, start + bits / 8, measures, found, depth + 1, false);
      }
    }
    const size = measures.memberBits(member, bits % 8);
    if (size === undefined) return;
    bits += size;
  }
}

function constantBytes(field: FieldBinding, ordered: boolean): Uint8Array | undefined {
  const { node } = field;
  const value = field.const?.kind === "constant" ? field.const.value : undefined;
  if ((node.kind === "bytes" || node.kind === "string") && node.extent.kind !== "prefix") {
    if (typeof value !== "string") return value instanceof Uint8Array ? value : undefined;
    if (node.kind !== "string" || node.encoding.unit > 1 || !/^[ -~\t\r\n]*$/.test(value)) return undefined;
    if (!node.encoding.codePage) return utf8Bytes(value);
    // cp864 alone lacks a character of ASCII.
    return node.encoding.name === "cp864" && value.includes("%")
      ? undefined
      : codePage(node.encoding.name).encode(value);
  }
  if (node.kind !== "int" || typeof value !== "bigint") return undefined;
  const order = node.bytes === 1 ? "little" : (node.order.fixed ?? (ordered ? undefined : node.order.fallback));
  const bytes = Uint8Array.from({ length: node.bytes }, (_, i) => Number((value >> BigInt(8 * i)) & 255n));
  return order === "little" ? bytes : order === "big" ? bytes.reverse() : undefined;
}

export function sitesOf({ entry, structs }: Program, shapes: Shapes): Sites {
  const sites: Sites = {};
  const hasRules = structs.some(({ rules, indexReferences }) => rules.length + indexReferences.length > 0);
  const ofNode = (node: Node): Site => {
    const inner = unwrap(node);
    const labelled = inner.kind === "enum" && inner.numbering.members.some((member) => member.label);
    const doc = inner.kind === "struct" ? inner.struct.declaration.doc : undefined;
    return { type: typeText(node), doc, labels: labelled ? shapes.indexOf(inner.numbering) : undefined };
  };
  const describeChildren = (node: Node) => {
    if (node.kind !== "array" && node.kind !== "switch" && node.kind !== "oneof") return;
    for (const child of childrenOf(node)) {
      const inner = unwrap(child);
      // Rules must know which of two like arms was read.
      const struct = hasRules && node.kind !== "array" && inner.kind === "struct" ? inner.struct.name : undefined;
      sites[child.id] = tidy({ ...ofNode(child), struct });
    }
    for (const { type, doc } of node.kind === "oneof" ? node.alternatives : []) {
      if (doc) sites[type.id] = { ...(sites[type.id] as Site), doc };
    }
  };
  for (const member of [entry, ...structs].flatMap((struct) => struct.members)) {
    if (member.kind === "field") {
      const site = ofNode(member.node);
      sites[member.id] = tidy({
        ...site,
        doc: member.source.doc ?? site.doc,
        role: roleOf(member),
        show: member.show,
        settable: member.settable,
      });
      eachNode(member.node, describeChildren);
    } else if (member.kind === "let") {
      sites[member.id] = tidy({
        type: brief(`= ${printExpression(member.source.value)}`),
        doc: member.source.doc,
        role: "computed",
        show: member.source.show,
        settable: member.settable,
      });
    } else if (member.kind === "pad" || member.kind === "align")
      sites[member.id] = { type: member.kind, role: "hidden" };
  }
  return sites;
}

function roleOf(field: FieldBinding): Site["role"] {
  if (field.view || field.hidden) return field.view ? "view" : "hidden";
  const supplied = suppliedBy(field);
  return supplied === "const" || supplied === "derived" ? supplied : undefined;
}

function typeText(node: Node): string {
  const { source } = unwrap(node);
  return source.kind === "switch" || source.kind === "oneof" ? source.kind : brief(printType(source));
}

function brief(text: string): string {
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

export interface StructLayout {
  name: string;
  doc?: string;
  fields: FieldLayout[];
}

/** `bitOffset` and `bitLength` are there when they do not depend on the data. */
export interface FieldLayout {
  name: string;
  type: string;
  doc?: string;
  bitOffset?: number;
  bitLength?: number;
  optional: boolean;
}

/** The fields that each struct holds in sequence. Computed fields and the targets of pointers take no place in it. */
export function layout(definition: Definition, options?: CheckOptions): StructLayout[] {
  const program = checkProgram(definition, options);
  return withinStack(() => {
    const measures = new Measures(program);
    return program.structs.map((struct) =>
      tidy({ name: struct.name, doc: struct.declaration.doc, fields: fieldLayouts(struct, measures) }),
    );
  });
}

export function fieldLayouts(struct: Struct, measures: Measures): FieldLayout[] {
  let position: number | undefined = 0;
  return struct.members.flatMap((member: Member) => {
    if (struct.declaration.union) position = 0;
    const size = measures.memberBits(member, (position ?? 0) % 8);
    const bitLength = member.kind === "field" ? measures.bits(member.node) : measures.memberBits(member, 0);
    const start = position === undefined || size === undefined ? position : position + size - (bitLength ?? size);
    position = position === undefined || size === undefined ? undefined : position + size;
    if (bitLength === 0 || (member.kind !== "field" && member.kind !== "pad" && member.kind !== "align")) return [];
    const about =
      member.kind === "field"
        ? { name: member.name, type: typeText(member.node), doc: member.source.doc }
        : { name: "_", type: member.kind };
    return {
      ...tidy({ ...about, bitOffset: start, bitLength }),
      optional: member.kind === "field" && isOptional(member),
    };
  });
}
