/** `natural`: the padding that a C compiler adds. Each number starts at a multiple of its size. */

import { Measures } from "../analysis/measure.ts";
import type { StructDeclaration } from "../model/definition.ts";
import type { Node, Program, Struct } from "../program/program.ts";
import { constant } from "../program/typed.ts";
import { childrenOf, fieldsOf } from "../program/walk.ts";
import type { Checker } from "./checker.ts";

const MAX_ALIGNMENT = 16;

function isNatural({ members }: StructDeclaration): boolean {
  return members.some(({ kind }) => kind === "natural");
}

/** Puts a `natural` before each field and at the end. Once sizes are known, those that need to become `pad`s. */
export function withPlacesForPadding(struct: StructDeclaration): StructDeclaration {
  if (!isNatural(struct)) return struct;
  const members = struct.members.flatMap((member): StructDeclaration["members"] => {
    if (member.kind === "natural") return [];
    return member.kind === "field" ? [{ kind: "natural", location: member.location }, member] : [member];
  });
  return { ...struct, members: [...members, { kind: "natural", location: struct.location }] };
}

export function padNaturally(program: Program, checker: Checker): void {
  const structs = program.structs.filter(({ declaration }) => isNatural(declaration));
  const padder = structs.length ? new Padder(program, checker) : undefined;
  for (const struct of structs) padder?.alignmentOfStruct(struct);
}

class Padder {
  private readonly alignments = new Map<Struct, number>();

  constructor(
    private readonly program: Program,
    private readonly checker: Checker,
  ) {}

  /** A struct that is not `natural` is packed. */
  alignmentOfStruct(struct: Struct): number {
    if (!this.alignments.has(struct)) {
      this.alignments.set(struct, 1);
      const alignment = Math.max(1, ...fieldsOf(struct).map(({ node }) => this.alignmentOf(node)));
      if (isNatural(struct.declaration)) {
        this.alignments.set(struct, alignment);
        this.pad(struct, alignment);
      }
    }
    return this.alignments.get(struct) as number;
  }

  private alignmentOf(node: Node): number {
    if (node.kind === "struct") return this.alignmentOfStruct(node.struct);
    if (node.kind === "int" || node.kind === "float") return Math.min(node.bytes & -node.bytes, MAX_ALIGNMENT);
    const inner = Math.max(1, ...childrenOf(node).map((child) => this.alignmentOf(child)));
    return node.kind === "pointer" ? 1 : inner;
  }

  private pad(struct: Struct, alignment: number): void {
    // It remembers sizes, and those of the structs that were padded since have changed.
    const measures = new Measures(this.program);
    const { members, declaration } = struct;
    let [bits, longest]: (number | undefined)[] = [0, 0];
    for (const [index, member] of members.entries()) {
      const next = members[index + 1];
      if (member.kind !== "natural") {
        const size = measures.memberBits(member, (bits ?? 0) % 8);
        longest = Math.max(longest ?? 0, size ?? 0);
        if (!declaration.union) bits = bits === undefined || size === undefined ? undefined : bits + size;
        continue;
      }
      const wanted = next?.kind === "field" ? this.alignmentOf(next.node) : alignment;
      if (bits === undefined && next && wanted > 1)
        this.checker.report(
          "invalid",
          "With `natural`, a field that needs alignment cannot follow one of varying size.",
          member,
        );
      const used = Math.ceil((declaration.union && !next ? (longest ?? 0) : (bits ?? 0)) / 8);
      const end = Math.ceil(used / wanted) * wanted;
      if (end === used) continue;
      // In a union, everything starts at the first byte.
      Object.assign(member, { kind: "pad", size: constant(BigInt(declaration.union ? end : end - used)) });
      if (!declaration.union) bits = end * 8;
    }
  }
}
