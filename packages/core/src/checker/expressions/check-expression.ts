import type { Type } from "../../model/definition.ts";
import type { Expression } from "../../model/expression.ts";
import { bytesOfHex } from "../../model/hex.ts";
import { isLazy, isOptional } from "../../program/bindings.ts";
import type { Binding, LetBinding, Node, Struct } from "../../program/program.ts";
import { constant, isScope, type Typed } from "../../program/typed.ts";
import {
  ANY,
  BOOL,
  INT,
  mayBeNothing,
  merge,
  SIZE,
  SPACE,
  structsOf,
  type ValueType,
  withoutNothing,
} from "../../program/value-type.ts";
import { didYouMean } from "../../runtime/suggest.ts";
import type { Checker } from "../checker.ts";
import type { Declarations } from "../declarations.ts";
import { checkInRule, type RulePlace, throughCodec } from "../rules/check-rule-expression.ts";
import { checkCall } from "./check-calls.ts";
import { checkBinary, checkConditional, checkUnary, unify } from "./check-operators.ts";
import { checkIndex, checkMember, memberOf } from "./check-paths.ts";
import { BROKEN, coerce, convert, present, tryCoerce } from "./coerce.ts";
import { checkRecord } from "./storable.ts";

/** Where an expression stands, which decides what it can see. */
export interface Surroundings {
  struct: Struct;
  /** The member that it belongs to. */
  index: number;
  /** It may use the struct's later fields. */
  later?: boolean;
  /** It is evaluated on demand, when any field may or may not have been read. */
  lazy?: boolean;
  /** It is in an array of its own struct, which gives `$index`. */
  inArray?: boolean;
  it?: ValueType;
  /** Its result is stored, so it may make a struct with `{ … }`. */
  makesValues?: boolean;
  /** No writer evaluates it, so it may use `decoded` with a codec. */
  decodes?: boolean;
  rule?: RulePlace;
}

type Of<Kind> = Extract<Expression, { kind: Kind }>;

export class ExpressionChecker {
  /** `sizeof(Name)` is known only once every struct is checked. */
  readonly sizeQueries: { result: Typed; node: () => Node; source: Expression }[] = [];
  private readonly startedLets = new Set<LetBinding>();
  private readonly parentTypes = new Map<Struct, ValueType>();

  constructor(
    readonly checker: Checker,
    readonly declarations: Declarations,
    private readonly rootStruct: Struct | undefined,
    readonly nodeOf: (type: Type, place: Surroundings) => Node,
  ) {}

  /** For `sizeof(Name)`, which gives a struct no arguments. */
  nodeNamed(name: string, place: Surroundings): Node {
    const declaration = this.declarations.find(name);
    const [struct] = declaration?.kind === "struct" ? structsOf(this.declarations.declaredType(declaration)) : [];
    const source: Type = { kind: "named", name };
    return struct ? { kind: "struct", struct, arguments: [], id: 0, source } : this.nodeOf(source, place);
  }

  as(wanted: ValueType, source: Expression, place: Surroundings): Typed {
    return coerce(this.checker, this.value(source, place), wanted, source);
  }

  /** An expression whose result is kept or passed on, so that a struct in it must exist as a value. */
  value(source: Expression, place: Surroundings): Typed {
    const typed = this.object(source, place);
    if (isScope(typed)) {
      for (const struct of structsOf(typed.type)) struct.escapes = struct.registered = true;
    }
    return typed;
  }

  /** An expression that is only looked into. */
  object(source: Expression, place: Surroundings): Typed {
    return this.checker.nested(source, () => this.check(source, place));
  }

  private check(source: Expression, place: Surroundings): Typed {
    const inRule = place.rule && checkInRule(this, source, { ...place, rule: place.rule });
    if (inRule) return inRule;
    switch (source.kind) {
      case "integer":
        return constant(BigInt(source.value));
      case "float":
      case "boolean":
      case "string":
        return constant(source.value);
      case "bytes":
        return constant(bytesOfHex(source.hex));
      case "list": {
        const items = unify(source.items.map((item) => present(this.value(item, place), item)));
        return { kind: "list", items, type: { kind: "array", item: merge(items.map((item) => item.type)) } };
      }
      case "record":
        return checkRecord(this, source, place);
      case "name":
        return this.name(source, place);
      case "context":
        return this.context(source, place);
      case "member":
        return checkMember(this, source, place);
      case "index":
        return checkIndex(this, source, place);
      case "call":
        if (place.decodes && source.name === "decoded" && source.arguments.length === 2)
          return throughCodec("decoded", this, source.arguments, place);
        return checkCall(this, source, place);
      case "unary":
        return checkUnary(this, source, place);
      case "binary":
        return checkBinary(this, source, place);
      case "conditional":
        return checkConditional(this, source, place);
      case "cast":
        return this.cast(source, place);
      case "function":
        return this.hostFunction(source, place);
    }
  }

  /** The binding of that name, if the expression may use it. */
  lookUp({ name, location }: Of<"name">, place: Surroundings): Binding | undefined {
    const binding = place.struct.bindings.get(name);
    if (!binding) {
      const outer = place.struct.uses.some(({ owner }) => owner.bindings.has(name));
      const hint = outer ? ` Did you mean \`$parent.${name}\`?` : didYouMean(name, place.struct.bindings.keys());
      const where = place.struct.name ? ` in \`${place.struct.name}\`` : "";
      this.checker.report("unknown-name", `There is no field \`${name}\`${where}.${hint}`, { location });
      return undefined;
    }
    if (binding.index < place.index || place.later || place.lazy || isLazy(binding)) return binding;
    if (binding.index === place.index && place.inArray && binding.kind === "field" && binding.type.kind === "array") {
      binding.live = true;
      return binding;
    }
    const why = binding.index === place.index ? "is not known while it is being read" : "is read later";
    this.checker.report("invalid", `\`${name}\` ${why}, so it cannot be used here.`, { location });
    return undefined;
  }

  private name(source: Of<"name">, place: Surroundings): Typed {
    const binding = this.lookUp(source, place);
    return binding ? this.reference(binding, place) : BROKEN;
  }

  private reference(binding: Binding, place: Surroundings): Typed {
    const type = this.typeOf(binding);
    if (binding.kind === "let" && binding.value.value.kind === "constant" && !binding.source.if) {
      return binding.value.value;
    }
    if (isLazy(binding) || (place.lazy && binding.kind !== "parameter")) {
      return memberOf(this, this.self(place), binding.name, [binding]);
    }
    binding.referenced = true;
    return { kind: "binding", binding, type, optional: isOptional(binding) };
  }

  self(place: Surroundings): Typed {
    place.struct.reached = true;
    return { kind: "self", type: { kind: "struct", struct: place.struct } };
  }

  /** A `let` is checked on first use, since its type is that of its expression. One in a cycle is `any`. */
  typeOf(binding: Binding): ValueType {
    if (binding.kind !== "let" || this.startedLets.has(binding)) return binding.type;
    this.startedLets.add(binding);
    const { source } = binding;
    const place: Surroundings = { struct: binding.owner, index: binding.index, lazy: binding.lazy };
    binding.condition = source.if && this.as(BOOL, source.if, place);
    const value = source.type ? this.as(binding.type, source.value, place) : this.value(source.value, place);
    binding.value = { value };
    if (!source.type) binding.type = value.type;
    return binding.type;
  }

  private context(source: Of<"context">, place: Surroundings): Typed {
    const { name } = source;
    switch (name) {
      case "it":
        if (place.it) return { kind: "context", name, type: place.it, optional: mayBeNothing(place.it) };
        this.checker.report(
          "invalid",
          "`$it` exists only in `check`, `require`, `reads`, `writes`, `until`, `before` and searches.",
          source,
        );
        return BROKEN;
      case "self":
        return this.self(place);
      case "parent":
        // The parent is passed in, so the struct needs no scope of its own for this.
        return this.parentOf({ kind: "self", type: { kind: "struct", struct: place.struct } }, source);
      case "root":
        return this.root(source);
      case "index":
        if (!place.inArray) this.checker.uses.add("index");
        return { kind: "context", name, type: SIZE };
      case "remaining":
        this.checker.uses.add("lookahead");
        return { kind: "context", name, type: SIZE };
      case "position":
      case "space":
        this.checker.uses.add("space");
        return { kind: "context", name, type: name === "space" ? SPACE : SIZE };
    }
  }

  /** The struct that `$root` or `$root(Name)` means. */
  outermost(source: Of<"context">): Struct | undefined {
    const named = source.struct === undefined ? undefined : { name: source.struct };
    const [struct] = named ? structsOf(this.declarations.annotatedType(named, source)) : [this.rootStruct];
    if (!struct) {
      this.checker.report("invalid", `${named ? `\`${named.name}\`` : "The root"} is not a struct.`, source);
    }
    return struct;
  }

  private root(source: Of<"context">): Typed {
    const struct = this.outermost(source);
    if (!struct) return BROKEN;
    struct.reached = true;
    this.checker.roots.add(struct);
    return { kind: "root", struct, type: { kind: "struct", struct }, optional: true };
  }

  parentOf(object: Typed, source: Expression): Typed {
    const children = structsOf(object.type);
    const type = merge(children.map((struct) => this.parentType(struct)));
    // A struct that nothing uses has no known parent, and is never read either.
    if (object.type.kind === "any" || (children.length && children.every((struct) => !struct.uses.length))) {
      return { ...BROKEN, optional: true };
    }
    if (type.kind === "nothing") {
      this.checker.report("invalid", "There is no `$parent` here: no struct contains this one.", source);
      return BROKEN;
    }
    this.checker.uses.add("parent");
    if (!isScope(object)) for (const struct of children) struct.registered = struct.observed = true;
    for (const struct of structsOf(type)) struct.reached = true;
    return { kind: "parent", object, type, optional: true };
  }

  private parentType(struct: Struct): ValueType {
    const known = this.parentTypes.get(struct);
    if (known) return known;
    const inside = struct.uses.filter(({ owner }) => owner.name);
    const plain = inside.filter(({ source }) => !source.parent);
    const owners = plain.map(({ owner }): ValueType => ({ kind: "struct", struct: owner }));
    this.parentTypes.set(struct, merge(owners));
    for (const { owner, index, source } of inside) {
      if (source.parent) owners.push(withoutNothing(this.object(source.parent, { struct: owner, index }).type));
    }
    this.parentTypes.set(struct, merge(owners));
    return merge(owners);
  }

  private cast(source: Of<"cast">, place: Surroundings): Typed {
    const wanted = this.declarations.annotatedType(source.type, source);
    const given = this.object(source.operand, place);
    if (wanted.kind !== "struct" && wanted.kind !== "array") {
      const isOtherEnum =
        wanted.kind === "enum" && given.type.kind === "enum" && given.type.numbering !== wanted.numbering;
      const number = isOtherEnum && tryCoerce(given, INT);
      return coerce(this.checker, number || given, wanted, source.operand);
    }
    if (wanted.kind === "array") return convert(present(given, source.operand), wanted);
    if (given.type.kind === "struct" && given.type.struct === wanted.struct) return given;
    wanted.struct.reached ||= isScope(given);
    return { ...convert(given, wanted), optional: true };
  }

  private hostFunction(source: Of<"function">, place: Surroundings): Typed {
    this.checker.uses.add("functions");
    const earlier = [...place.struct.bindings.values()].filter((each) => each.index < place.index && !isLazy(each));
    const fields = earlier.map((binding) => ({ name: binding.name, value: this.reference(binding, place) }));
    for (const { value } of fields) exposeWhole(value.type);
    if (place.it) exposeWhole(place.it);
    const context = (name: "it" | "index") => ({
      name: `$${name}`,
      value: this.check({ kind: "context", name }, place),
    });
    fields.push(context("index"), ...(place.it ? [context("it")] : []));
    return { kind: "function", call: source.call, fields, type: ANY };
  }
}

/** A function may look at any part of a value, so a writer must work all of it out. */
function exposeWhole(type: ValueType, seen = new Set<ValueType | Struct>()): void {
  const key = type.kind === "struct" ? type.struct : type;
  if (seen.has(key)) return;
  seen.add(key);
  if (type.kind === "array") exposeWhole(type.item, seen);
  if (type.kind === "union") for (const option of type.options) exposeWhole(option, seen);
  if (type.kind === "record") for (const member of type.members.values()) exposeWhole(member, seen);
  if (type.kind !== "struct") return;
  type.struct.observed = true;
  for (const binding of type.struct.bindings.values()) {
    if (binding.kind === "parameter" || binding.lazy) continue;
    binding.referenced = binding.remote = true;
    exposeWhole(binding.type, seen);
  }
}
