/** What is known of sizes and bit positions without any input. */

import type { CheckedExtent, Member, Node, Program, Struct } from "../program/program.ts";
import { constantInteger } from "../program/typed.ts";
import { extentOf, isScalar, startsAtByte, traitsOf } from "../program/walk.ts";

/** How many bits of the current byte are used, or "dynamic" when only the data can tell. */
export type Phase = number | "dynamic";

export function constantCount(extent: CheckedExtent | undefined): number | undefined {
  const count = extent?.kind === "count" ? constantInteger(extent.count.value) : undefined;
  return count === undefined ? undefined : Number(count);
}

/** How many structs and items are followed for the size of their alignment, before it counts as unknown. */
const MAX_PLACED = 100_000;

export class Measures {
  private readonly placing = new Set<Node>();
  private placed = 0;
  private readonly fixed = new Map<Node | Struct, (number | undefined)[]>();
  private readonly least = new Map<Struct, number>();
  /** A struct's phase at its end, when it starts at a whole byte and when it may not. */
  private readonly exits = new Map<Struct, (Phase | undefined)[]>();
  private phases = new Map<Node, Map<Phase, Phase | undefined>>();
  readonly hasBits: boolean;
  readonly hasSeek: boolean;

  constructor({ structs, entry, uses }: Program) {
    this.hasSeek = structs.some((struct) => struct.members.some((member) => member.kind === "seek"));
    this.hasBits = uses.has("bits");
    if (!this.hasBits) return;
    const queue = new Set([entry, ...structs].reverse());
    for (const struct of queue) {
      queue.delete(struct);
      this.phases = new Map();
      const before = this.exits.get(struct) ?? [];
      const after = ([0, "dynamic"] as const).map((phase, i) => join(before[i], this.throughMembers(struct, phase)));
      this.exits.set(struct, after);
      if (after[0] !== before[0] || after[1] !== before[1]) for (const { owner } of struct.uses) queue.add(owner);
    }
    // What is still unknown recurses without end, so any answer will do.
    for (const [struct, exits] of this.exits)
      this.exits.set(
        struct,
        exits.map((phase) => phase ?? "dynamic"),
      );
    this.phases = new Map();
  }

  /** The bits that it always takes when it starts at `phase`, padding included. */
  bits(part: Node | Struct, phase = 0): number | undefined {
    const known = this.fixed.get(part) ?? [];
    if (phase in known) return known[phase];
    this.fixed.set(part, known);
    known[phase] = undefined;
    const bits = "members" in part ? this.structBits(part, phase) : this.nodeBits(part, phase);
    known[phase] = bits !== undefined && bits <= Number.MAX_SAFE_INTEGER ? bits : undefined;
    return known[phase];
  }

  /** Its fixed size, when that is in whole bytes. */
  bytes(part: Node | Struct): number | undefined {
    const bits = this.bits(part);
    return bits !== undefined && bits % 8 === 0 ? bits / 8 : undefined;
  }

  memberBits(member: Member, phase: number): number | undefined {
    switch (member.kind) {
      case "field": {
        const bits = this.bits(member.node, phase);
        return member.lazy || bits === 0 ? 0 : member.condition ? undefined : bits;
      }
      case "pad":
        return wholeBytes(constantCount({ kind: "count", count: { value: member.size } }), phase);
      case "align":
      case "seek":
        return undefined;
      case "origin":
        return wholeBytes(0, phase);
      default:
        return 0;
    }
  }

  /** The fewest bits that it can move the cursor by. */
  leastBits(node: Node): number {
    const extent = node.kind === "framed" ? node.size : "extent" in node ? node.extent : undefined;
    if (extent?.kind === "prefix") return this.leastBits(extent.type);
    if (extent?.kind === "marker") return extent.mode === "before" || extent.orEnd ? 0 : 8;
    if (extent) return (constantCount(extent) ?? 0) * (node.kind === "array" ? this.leastBits(node.item) : 8) || 0;
    const size = traitsOf(node)?.size;
    if (size && "leastBytes" in size) return size.leastBytes * 8;
    switch (node.kind) {
      case "switch":
        return node.arms.reduce((least, arm) => Math.min(least, this.leastBits(arm.type)), 2 ** 40);
      case "oneof":
        return node.alternatives.reduce((least, { type }) => Math.min(least, this.leastBits(type)), 2 ** 40);
      case "struct":
        return this.leastStructBits(node.struct);
      case "bitRegion":
        return this.bits(node) ?? 0;
      case "pointer":
      case "framed":
        return 0;
      default:
        return "type" in node ? this.leastBits(node.type) : (this.bits(node) ?? 0);
    }
  }

  leastStructBits(struct: Struct): number {
    const known = this.hasSeek || struct.declaration.union ? (this.bits(struct) ?? 0) : this.least.get(struct);
    if (known !== undefined) return known;
    this.least.set(struct, 0);
    let bits = 0;
    for (const member of struct.members) {
      if (member.kind === "field") bits += member.condition || member.lazy ? 0 : this.leastBits(member.node);
      else bits += this.memberBits(member, 0) ?? 0;
    }
    this.least.set(struct, Math.min(bits, 2 ** 50));
    return Math.min(bits, 2 ** 50);
  }

  phaseAfter(node: Node, phase: Phase): Phase {
    return this.hasBits ? (this.through(node, phase) ?? "dynamic") : 0;
  }

  phaseAfterMember(member: Member, phase: Phase): Phase {
    return this.hasBits ? (this.throughMember(member, phase) ?? "dynamic") : 0;
  }

  phaseAtExit(struct: Struct, entry: Phase): Phase {
    return this.exits.get(struct)?.[entry === 0 ? 0 : 1] ?? 0;
  }

  /** The phase at the start of every item. */
  phaseInLoop(item: Node, phase: Phase): Phase {
    return this.phaseAfter(item, phase) === phase ? phase : "dynamic";
  }

  /** The bits of a whole input, whose start is where `align` counts from. */
  wholeBits(root: Node): number | undefined {
    return this.placedBits(root, 0, 0);
  }

  /** `offset` is how many bits lie between the origin and the struct, if that is known. */
  private structBits(struct: Struct, phase: number, offset?: number): number | undefined {
    if (struct.declaration.union) {
      const sizes = struct.members.map((member) => this.memberBits(member, 0) ?? Number.NaN);
      return sizes.some(Number.isNaN) ? undefined : wholeBytes(Math.ceil(Math.max(0, ...sizes) / 8), phase);
    }
    let total = 0;
    let origin = offset === undefined ? undefined : -offset;
    for (const member of struct.members) {
      const at = (phase + total) % 8;
      let bits = this.memberBits(member, at);
      if (bits === undefined && origin !== undefined) {
        const step = member.kind === "align" ? Number(constantInteger(member.size) ?? 0) * 8 : 0;
        if (step > 0) bits = (step - ((total - origin) % step)) % step;
        else if (member.kind === "field" && !member.condition) bits = this.placedBits(member.node, at, total - origin);
      }
      if (bits === undefined) return undefined;
      total += bits;
      if (member.kind === "origin") origin = total;
    }
    return total;
  }

  /** As `bits`, at a known `offset` from the origin, so that `align` has a known size. */
  private placedBits(node: Node, phase: number, offset: number): number | undefined {
    const bits = this.bits(node, phase);
    if (bits !== undefined || this.placing.has(node) || ++this.placed > MAX_PLACED) return bits;
    this.placing.add(node);
    let total = node.kind === "struct" ? this.structBits(node.struct, phase, offset) : undefined;
    const count = node.kind === "array" ? constantCount(node.extent) : undefined;
    if (node.kind === "array" && count !== undefined) {
      total = 0;
      for (let i = 0; i < count && total !== undefined; i++) {
        const item: number | undefined = this.placedBits(node.item, (phase + total) % 8, offset + total);
        total = item === undefined ? undefined : total + item;
      }
    }
    this.placing.delete(node);
    return total;
  }

  private nodeBits(node: Node, phase: number): number | undefined {
    const common = (nodes: Node[]) => {
      const [first, ...others] = nodes.map((each) => this.bits(each, phase));
      return others.every((bits) => bits === first) ? first : undefined;
    };
    if (isScalar(node)) {
      const { size } = node.traits;
      if (size && "bits" in size) return size.bits;
      return wholeBytes(size && "bytes" in size ? size.bytes : constantCount(extentOf(node)), phase);
    }
    switch (node.kind) {
      case "bitRegion":
        return constantCount({ kind: "count", count: node.size });
      case "framed":
        return wholeBytes(constantCount(node.size), phase);
      case "array": {
        const count = constantCount(node.extent);
        const bits = this.bits(node.item, phase);
        if (count === undefined || bits === undefined) return undefined;
        const uniform = bits % 8 === 0 || [0, 1, 2, 3, 4, 5, 6, 7].every((at) => this.bits(node.item, at) === bits);
        return uniform ? count * bits : undefined;
      }
      case "switch":
        return common(node.arms.map((arm) => arm.type));
      case "oneof":
        return common(node.alternatives.map((alternative) => alternative.type));
      case "struct":
        return this.bits(node.struct, phase);
      case "pointer":
      case "unclaimed":
      case "implied":
      case "nothing":
        return 0;
      default:
        return this.bits(node.type, phase);
    }
  }

  /** `undefined` while nothing is known yet of a struct inside it. */
  private through(node: Node, phase: Phase | undefined): Phase | undefined {
    if (phase === undefined) return undefined;
    const bits = phase === "dynamic" ? undefined : this.bits(node, phase);
    if (bits !== undefined) return ((phase as number) + bits) % 8;
    const known = this.phases.get(node) ?? new Map<Phase, Phase | undefined>();
    if (!known.has(phase)) this.phases.set(node, known.set(phase, this.throughVariable(node, phase)));
    return known.get(phase);
  }

  private throughVariable(node: Node, phase: Phase): Phase | undefined {
    const any = (nodes: Node[]) => nodes.map((each) => this.through(each, phase)).reduce(join, undefined);
    if (isScalar(node)) return startsAtByte(node) ? 0 : "dynamic";
    switch (node.kind) {
      case "array": {
        if (node.extent.kind === "marker") return 0;
        const start = node.extent.kind === "prefix" ? this.through(node.extent.type, phase) : phase;
        return join(start, this.through(node.item, start));
      }
      case "switch":
        return any(node.arms.map((arm) => arm.type));
      case "oneof":
        return any(node.alternatives.map((alternative) => alternative.type));
      case "struct":
        return this.exits.get(node.struct)?.[phase === 0 ? 0 : 1];
      case "pointer":
      case "unclaimed":
      case "implied":
      case "nothing":
        return phase;
      case "bitRegion":
        return "dynamic";
      case "framed":
        return 0;
      default:
        return "type" in node ? this.through(node.type, phase) : 0;
    }
  }

  private throughMembers(struct: Struct, entry: Phase): Phase | undefined {
    if (struct.declaration.union) return 0;
    return struct.members.reduce<Phase | undefined>((phase, member) => this.throughMember(member, phase), entry);
  }

  private throughMember(member: Member, phase: Phase | undefined): Phase | undefined {
    if (member.kind !== "field") return ["pad", "align", "seek", "origin"].includes(member.kind) ? 0 : phase;
    if (member.lazy) return phase;
    const after = this.through(member.node, phase);
    return member.condition ? join(phase, after) : after;
  }
}

function wholeBytes(bytes: number | undefined, phase: number): number | undefined {
  return bytes === undefined ? undefined : ((8 - phase) % 8) + bytes * 8;
}

function join(a: Phase | undefined, b: Phase | undefined): Phase | undefined {
  return a === undefined || a === b ? b : b === undefined ? a : "dynamic";
}
