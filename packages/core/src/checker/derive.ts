/** Finds the fields that a writer can work out from the counts, sizes and offsets that they give. */

import type { Binding, FieldBinding, Inverse, InverseStep, Node, Program, Quantity } from "../program/program.ts";
import { bindingsOf, constant, constantInteger, looksAhead, type Typed, type TypedOf } from "../program/typed.ts";
import { within } from "../program/value-type.ts";
import { eachNode, extentOf, fieldsOf, someNode, traitsOf, unwrap } from "../program/walk.ts";

type Purpose = "count" | "offset";

export function deriveFields(program: Program): void {
  const counts: Quantity[] = [];
  const offsets: Quantity[] = [];
  for (const struct of [program.entry, ...program.structs]) {
    for (const member of struct.members) {
      if (member.kind === "seek") offsets.push(member.offset);
      // Nothing is given for a view or for filler, so there is nothing to measure.
      if (member.kind !== "field" || member.view || (member.hidden && !member.const && !member.equals)) continue;
      eachNode(member.node, (node) => {
        const extent = extentOf(node);
        if (extent?.kind === "count") counts.push(extent.count);
        if (node.kind === "bitRegion") counts.push(node.size);
        if (node.kind === "pointer") offsets.push(node.at);
      });
    }
  }
  const deriver = new Deriver();
  deriver.solve(counts, "count");
  deriver.solve(offsets, "offset");
  for (const struct of program.structs) findMeasured(fieldsOf(struct), deriver.users);
}

class Deriver {
  readonly users = new Map<Binding, Quantity[]>();
  private readonly reachable = new Map<Binding, boolean>();
  private purpose: Purpose = "count";
  /** Whether a sum of two fields may go to the one that nothing else gives. */
  private choosing = false;

  solve(quantities: Quantity[], purpose: Purpose): void {
    this.purpose = purpose;
    for (const choosing of [false, true]) {
      this.choosing = choosing;
      this.reachable.clear();
      for (const quantity of quantities) this.derive(quantity);
    }
  }

  private derive(quantity: Quantity): void {
    if (quantity.inverse) return;
    quantity.inverse = this.invert(quantity.value);
    for (const leaf of leavesOf(quantity.inverse)) {
      for (const table of leaf.kind === "item" ? leaf.fields : []) table.derivedItems = this.purpose;
    }
    for (const binding of targetsOf(quantity.inverse)) {
      const users = this.users.get(binding) ?? [];
      this.users.set(binding, users);
      users.push(quantity);
      if (binding.derived) continue;
      binding.derived = this.purpose;
      for (const source of sourcesOf(binding)) this.derive(source);
    }
  }

  private invert(typed: Typed): Inverse | undefined {
    if (typed.type.kind !== "int" && typed.kind !== "binding" && typed.kind !== "member") return undefined;
    switch (typed.kind) {
      case "binding":
      case "member": {
        const bindings = bindingsOf(typed).filter((binding) => this.canDerive(binding));
        return bindings.length ? { kind: "target", reference: typed, bindings } : undefined;
      }
      case "index": {
        const reference = typed.object.kind === "present" ? typed.object.operand : typed.object;
        const fields = bindingsOf(reference).filter((binding) => this.canDeriveItems(binding));
        const { index } = typed;
        return fields.length && !looksAhead(index) ? { kind: "item", reference, index, fields } : undefined;
      }
      case "present":
        return this.invert(typed.operand);
      case "arithmetic":
        return looksAhead(typed) ? undefined : this.invertArithmetic(typed);
      case "conditional":
        return this.choice(typed.condition, typed.whenTrue, typed.whenFalse);
      case "logical": {
        const has: Typed = { kind: "call", name: "has", arguments: [typed.left], type: { kind: "bool" } };
        return this.choice(has, typed.left, typed.right);
      }
      default:
        return undefined;
    }
  }

  private choice(condition: Typed, ...branches: Typed[]): Inverse | undefined {
    if (looksAhead(condition)) return undefined;
    const [whenTrue, whenFalse] = branches.map((branch) => this.invert(branch));
    return whenTrue || whenFalse ? { kind: "choice", condition, whenTrue, whenFalse } : undefined;
  }

  private invertArithmetic({ operator, left, right }: TypedOf<"arithmetic">): Inverse | undefined {
    const step = (name: InverseStep, current: Typed, operand: Typed, inner = this.invert(current)) =>
      inner && ({ kind: "step", step: name, operand, inner, current } satisfies Inverse);
    const [a = 0n, b = 0n] = [constantInteger(left), constantInteger(right)];
    if (operator === "*") return b > 0n ? step("times", left, right) : a > 0n ? step("times", right, left) : undefined;
    if (operator === "/") return b > 0n ? step("over", left, right) : undefined;
    if ((operator === "<<" || operator === ">>") && b > 0n && b < 48n) {
      return step(operator === "<<" ? "times" : "over", left, constant(1n << b));
    }
    if (operator === "<<") return a > 0n ? step("doubled", right, left) : undefined;
    if (operator === "**") return a === 2n ? step("doubled", right, constant(1n)) : undefined;
    if (operator === "|") return this.split(left, right);
    if (operator !== "+" && operator !== "-") return undefined;
    const [first, second] = this.pick(this.invert(left), this.invert(right));
    if (first) return step(operator === "+" ? "plus" : "minus", left, right, first);
    if (second) return step(operator === "+" ? "plus" : "from", right, left, second);
    return operator === "+" ? this.split(left, right) : undefined;
  }

  /** A length that is spread over fields, as in `hi * 256 + lo`. */
  private split(left: Typed, right: Typed): Inverse | undefined {
    if (!this.choosing || this.purpose !== "count") return undefined;
    const [a, b] = [left, right].map((typed) => ({ typed, inverse: this.invert(typed) }));
    const [{ inverse: high }, { inverse: low, typed }] = unitOf(a.inverse) > unitOf(b.inverse) ? [a, b] : [b, a];
    const unit = unitOf(high);
    const targets = [high, low].flatMap(targetsOf);
    const areFree = new Set(targets).size === targets.length && !targets.some(({ derived }) => derived);
    const fills = within(typed.type, 0n, unit - 1n) && !within(typed.type, 0n, unit - 1n - unitOf(low));
    return high && low && areFree && fills ? { kind: "split", high, low, unit } : undefined;
  }

  /** Of the two sides of a sum, keeps the one to derive. */
  private pick(...sides: (Inverse | undefined)[]): (Inverse | undefined)[] {
    if (!sides[0] || !sides[1]) return sides;
    // A table of numbers gives way to a field of its own.
    const fields = sides.map((side) => (targetsOf(side).length ? side : undefined));
    if (!fields[0] || !fields[1]) return fields;
    if (!this.choosing) return [];
    const free = sides.map((side) => (targetsOf(side).some((binding) => binding.derived) ? undefined : side));
    if (!free[0] || !free[1]) return free;
    const own = free.map((side) => (isOwnField(side) ? side : undefined));
    return own[0] && own[1] ? [] : own;
  }

  private canDeriveItems(binding: Binding): binding is FieldBinding {
    if (binding.kind !== "field") return false;
    if (binding.derivedItems) return binding.derivedItems === this.purpose;
    const table = unwrap(binding.node);
    const given = !(
      binding.lazy ||
      binding.view ||
      binding.hidden ||
      binding.const ||
      binding.equals ||
      binding.default
    );
    const plain = table.kind === "array" && !table.packed && table.extent.kind !== "condition";
    return given && plain && traitsOf(table.item)?.isPlainInteger === true;
  }

  private canDerive(binding: Binding): boolean {
    if (binding.derived) return binding.derived === this.purpose;
    if (binding.type.kind !== "int" || (binding.kind !== "parameter" && binding.lazy)) return false;
    if (binding.kind === "field") {
      const implied = someNode(binding.node, (node) => node.kind === "implied");
      return !binding.const && !binding.equals && !binding.view && !implied && !binding.owner.declaration.union;
    }
    if (!this.reachable.has(binding)) {
      this.reachable.set(binding, false);
      const sources = sourcesOf(binding);
      this.reachable.set(
        binding,
        sources.some(({ value }) => this.invert(value)),
      );
    }
    return this.reachable.get(binding) === true;
  }
}

/** The expressions that give a parameter or a `let` its value. */
export function sourcesOf(binding: Binding): Quantity[] {
  return binding.kind === "parameter" ? binding.arguments : binding.kind === "let" ? [binding.value] : [];
}

/** What each of its values is a multiple of. */
function unitOf(inverse: Inverse | undefined): bigint {
  if (inverse?.kind === "split") return unitOf(inverse.low);
  return (inverse?.kind === "step" && inverse.step === "times" && constantInteger(inverse.operand)) || 1n;
}

function leavesOf(inverse: Inverse | undefined): Inverse[] {
  if (inverse?.kind === "split") return [inverse.high, inverse.low].flatMap(leavesOf);
  if (inverse?.kind === "step") return leavesOf(inverse.inner);
  if (inverse?.kind === "choice") return [inverse.whenTrue, inverse.whenFalse].flatMap(leavesOf);
  return inverse ? [inverse] : [];
}

function targetsOf(inverse: Inverse | undefined): Binding[] {
  return leavesOf(inverse).flatMap((leaf) => (leaf.kind === "target" ? leaf.bindings : []));
}

function isOwnField(inverse: Inverse | undefined): boolean {
  if (inverse?.kind === "step") return isOwnField(inverse.inner);
  return inverse?.kind === "target" && inverse.reference.kind === "binding" && inverse.bindings[0].kind === "field";
}

/** A count that follows from the lengths of sibling values is worked out up front, in one pass. */
function findMeasured(fields: FieldBinding[], users: Map<Binding, Quantity[]>): void {
  const measurable = new Map<Quantity, { field: FieldBinding; count: Quantity; text: boolean }>();
  for (const field of fields) {
    const node: Node = field.node.kind === "pointer" ? field.node.type : field.node;
    const text = node.kind === "string" && node.encoding.name === "utf-8" && node.pad === undefined;
    const extent = text || node.kind === "array" || node.kind === "bytes" ? extentOf(node) : undefined;
    const plain = !field.hidden && !field.lazy && !field.const && !field.default && !field.equals && !field.verbatim;
    if (plain && extent?.kind === "count" && isLinear(extent.count.inverse)) {
      measurable.set(extent.count, { field, count: extent.count, text });
    }
  }
  for (const field of fields) {
    const found = (users.get(field) ?? []).map((quantity) => measurable.get(quantity));
    if (field.derived === "count" && !field.default && found.every((each) => each !== undefined))
      field.measured = found;
  }
}

function isLinear(inverse: Inverse | undefined): boolean {
  if (inverse?.kind !== "step") return isOwnField(inverse);
  const operand = constantInteger(inverse.operand);
  const small = operand !== undefined && operand < 2n ** 32n && operand > -(2n ** 32n);
  return small && ["plus", "minus", "times"].includes(inverse.step) && isLinear(inverse.inner);
}

/** Whether the count's field is worked out up front, so that the count itself is only checked. */
export function isMeasured({ inverse }: Quantity): boolean {
  return targetsOf(inverse).some((binding) => binding.kind === "field" && binding.measured !== undefined);
}
