/** When an expression can be evaluated, by a reader and by a writer. */
import { sourcesOf } from "../checker/derive.ts";
import type { Binding, FieldBinding, Program, Struct } from "../program/program.ts";
import { bindingsOf, contains, isScope, looksAhead, type Typed } from "../program/typed.ts";
import { someNode } from "../program/walk.ts";

/** At its field; at the end of its struct; at the end of everything. */
export type Moment = "now" | "struct" | "end";

export class Timing {
  private readonly guessed = new Map<Binding, boolean>();
  private readonly unknown = new Map<Binding, boolean>();
  private readonly containers = new Map<Struct, Map<Struct, number>>();

  constructor(private readonly program: Program) {}

  /** For a clause that may refer to later fields. A reader evaluates it after the field. */
  reading(typed: Typed, field: FieldBinding): Moment {
    const starts = new Set<Typed>();
    contains(typed, (part) => part.kind === "call" && part.name === "offsetof" && !starts.add(part.arguments[0]));
    return this.moment(typed, field, field.index + 1, starts);
  }

  /** A writer needs `=` and `default` before the field, and `check` after it. */
  writing(typed: Typed, field: FieldBinding, after = false): Moment {
    return this.needsLayout(typed) ? "end" : this.moment(typed, field, field.index + (after ? 1 : 0));
  }

  /** Whether a writer has it only once all is laid out. Pointers may put bytes into what `raw` covers until then. */
  needsLayout(typed: Typed): boolean {
    const isRaw = (part: Typed) => part.kind === "call" && part.name === "raw";
    return looksAhead(typed) || (this.program.uses.has("pointers") && contains(typed, isRaw));
  }

  /** Whether a size comes from a field whose `=` or `default` measures something, which may be the sized part. */
  followsContent(typed: Typed, seen = new Set<Binding>()): boolean {
    const measures = (binding: Binding): boolean => {
      if (seen.has(binding)) return false;
      seen.add(binding);
      const supplied = binding.kind === "field" ? (binding.equals ?? binding.default) : undefined;
      if (supplied && contains(supplied, (part) => part.kind === "span"))
        return this.needsCell(binding as FieldBinding);
      return sourcesOf(binding).some(({ value }) => this.followsContent(value, seen));
    };
    return contains(typed, (part) => bindingsOf(part).some(measures));
  }

  /** Whether it depends on a `view`, which a writer does not have. */
  isUnknown(typed: Typed): boolean {
    return contains(typed, (part) =>
      (part.kind === "span" ? part.fields : bindingsOf(part)).some((each) => this.needsView(each)),
    );
  }

  private needsView(binding: Binding): boolean {
    if (binding.kind === "field") return binding.view;
    if (!this.unknown.has(binding)) {
      this.unknown.set(binding, false);
      const sources = [
        ...sourcesOf(binding).map(({ value }) => value),
        ...(binding.kind === "let" && binding.condition ? [binding.condition] : []),
      ];
      this.unknown.set(
        binding,
        sources.some((typed) => this.isUnknown(typed)),
      );
    }
    return this.unknown.get(binding) === true;
  }

  /** Whether a writer's first pass may have only a guess at it. */
  isGuessed(typed: Typed): boolean {
    return (
      this.needsLayout(typed) ||
      this.isUnknown(typed) ||
      contains(typed, (part) => bindingsOf(part).some((each) => this.holdsGuess(each)))
    );
  }

  holdsGuess(binding: Binding): boolean {
    const known = this.guessed.get(binding);
    if (known !== undefined) return known;
    // In a cycle, the safe answer.
    this.guessed.set(binding, true);
    const sources = sourcesOf(binding).map(({ value }) => value);
    if (binding.kind === "let" && binding.condition) sources.push(binding.condition);
    const guessed =
      binding.kind === "field"
        ? this.needsCell(binding) || binding.derivedItems !== undefined || this.impliesGuess(binding)
        : sources.some((typed) => this.isGuessed(typed));
    this.guessed.set(binding, guessed);
    return guessed;
  }

  /** Whether the field is written before its value is known, and corrected in a later pass. */
  needsCell(field: FieldBinding): boolean {
    if (field.derived) return !field.measured;
    const supplied = field.equals ?? field.default ?? field.const;
    return supplied !== undefined && (this.writing(supplied, field) !== "now" || this.isGuessed(supplied));
  }

  private impliesGuess({ node }: FieldBinding): boolean {
    return someNode(
      node,
      (part) => part.kind === "implied" && this.isGuessed(part.value) && !this.isUnknown(part.value),
    );
  }

  /** Of the spans in `starts`, only where they start is used, which a struct knows at once. */
  private moment(typed: Typed, field: FieldBinding, firstUnknown: number, starts?: Set<Typed>): Moment {
    if (field.lazy) return "now";
    const named = (part: Typed): Binding[] => (part.kind === "span" ? part.fields : bindingsOf(part));
    const objectOf = (part: Typed) => (part.kind === "span" || part.kind === "member" ? part.object : undefined);
    const isOwn = (part: Typed) => (objectOf(part)?.kind ?? "self") === "self";
    const isWhole = (part: Typed) => part.kind === "span" && part.name === undefined && !starts?.has(part);
    const outer = (part: Typed) => {
      if (named(part).some(isFilledLast)) return true;
      if (isOwn(part) || !isScope(objectOf(part) as Typed)) return false;
      return (
        isWhole(part) || named(part).some((binding) => binding.index >= this.firstContaining(binding.owner, field))
      );
    };
    if (contains(typed, outer)) return "end";
    const own = (part: Typed) =>
      isOwn(part) && (isWhole(part) || named(part).some(({ index }) => index >= firstUnknown));
    return contains(typed, own) ? "struct" : "now";
  }

  /** Whether a reader has not finished the binding when it is within `field`. */
  isUnfinishedAt(binding: Binding, field: FieldBinding): boolean {
    if (binding.kind === "parameter" || binding.lazy) return false;
    return this.containersOf(field).has(binding.owner) && binding.index >= this.firstContaining(binding.owner, field);
  }

  /** Whether no earlier member of its struct may contain `field`, so that it has begun whenever that is read. */
  isFirstWayTo(binding: FieldBinding, field: FieldBinding): boolean {
    return binding.index === this.firstContaining(binding.owner, field);
  }

  /** The first member of `outer` that is, or may contain, the field. */
  private firstContaining(outer: Struct, field: FieldBinding): number {
    const own = outer === field.owner ? field.index : Number.POSITIVE_INFINITY;
    return Math.min(this.containersOf(field).get(outer) ?? 0, own);
  }

  private containersOf(field: FieldBinding): Map<Struct, number> {
    let first = this.containers.get(field.owner);
    if (!first) {
      first = new Map([[field.owner, Number.POSITIVE_INFINITY]]);
      for (const struct of first.keys()) {
        for (const { owner, index } of struct.uses) first.set(owner, Math.min(index, first.get(owner) ?? index));
      }
      this.containers.set(field.owner, first);
    }
    return first;
  }
}

function isFilledLast(binding: Binding): boolean {
  if (binding.kind === "parameter") return false;
  return binding.lazy || (binding.kind === "field" && someNode(binding.node, (node) => node.kind === "unclaimed"));
}
