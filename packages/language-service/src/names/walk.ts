/** Goes over a model, and notes each name with the scope that it stands in. Nothing is looked up yet. */

import type { Declaration, Expression, Field, Location, Member, RuleStep, Type } from "@binfmt/core/language";
import type { Syntax } from "@binfmt/core/tooling";
import type { SourceFile } from "../source-file.ts";
import type { Flow } from "./flows.ts";
import { type Declared, type Named, NOWHERE } from "./module.ts";
import { itemsOf, type Lazy, once, type Property, type Scope, type Shape, TEXT } from "./shapes.ts";
import { type ValueShapes, withoutOrigins } from "./value-shapes.ts";

/** A name as it stands in the text. */
export type Mention = { name: string; at: Location } & (
  | { kind: "declaration"; named: Named }
  /** A part of a type's name. It is looked up at once. */
  | { kind: "type"; named: Named | undefined; isBuiltIn: boolean }
  /** `selector` is that of the `switch` whose case it is. */
  | { kind: "value"; expression: Expression; scope: Scope; selector?: Expression; call?: string }
  | { kind: "key"; record: Expression; index: number }
  | { kind: "function" | "codec" }
);

export interface Findings {
  mentions: Mention[];
  flows: Flow[];
  /** The shapes among which a writer chooses by the value alone: in a `oneof` by any name, in a `switch` by an enum's. */
  choices: { kind: "oneof" | "switch"; shapes: Lazy<Shape> }[];
  /** The scopes in which each name stands, since a constant takes its `$it` from there. */
  uses: Map<string, Scope[]>;
}

const SEARCHES = ["find", "findLast", "findIndex", "count", "filter", "map", "distinct", "sum", "walk"];
const COMPARISONS = ["==", "!=", "<", "<=", ">", ">=", "??"];

type Part = Type | Expression;
type Of<Kind> = Extract<Part, { kind: Kind }>;

export class Walker {
  constructor(
    private readonly found: Findings,
    private readonly values: ValueShapes,
    private readonly source: SourceFile,
    /** Where its records' keys stand. */
    private readonly syntax: Pick<Syntax, "tokens" | "blocks"> = source.syntax,
  ) {}

  /** `declaration` is `owner`'s, or a version of it that is being typed. */
  declaration(declaration: Declaration, owner: Declared): void {
    const scope = this.values.types.scopeOf(owner);
    if (declaration.kind === "const") {
      const it = once(() => (this.found.uses.get(declaration.name) ?? []).flatMap((use) => use.it?.() ?? []));
      this.walk(declaration.value, { ...scope, it });
    } else if (declaration.kind === "struct") {
      for (const member of declaration.members) this.member(member, scope);
      for (const { triggers, steps } of declaration.rules ?? []) {
        this.walk(triggers, { ...scope, variables: [] });
        this.steps(steps, { ...scope, variables: [] });
      }
    } else this.walk(declaration.type, scope);
  }

  /** Whatever it does not know of is searched for parts that it does. */
  walk(given: unknown, scope: Scope): void {
    if (typeof given !== "object" || given === null) return;
    if (Array.isArray(given)) for (const item of given) this.walk(item, scope);
    else if (!this.type(given as Part, scope) && !this.expression(given as Part, scope)) this.parts(given, scope);
  }

  private parts(node: object, scope: Scope): void {
    for (const key in node) if (key !== "location") this.walk(node[key as keyof object], scope);
  }

  private member(member: Member, outer: Scope): void {
    const scope = "lazy" in member && member.lazy ? outer : { ...outer, before: member.location };
    if (member.kind === "field") this.field(member, scope, outer);
    else if (member.kind === "endian") this.byteOrder(member.order, scope);
    else if (member.kind !== "let") this.parts(member, scope);
    else {
      this.walk([member.value, member.if], scope);
      this.walk(member.holds, outer);
    }
    if (member.kind === "let" && member.type) {
      const { type } = member;
      this.flow(member.value, () => this.values.types.ofAnnotation(type, scope.module));
    }
  }

  private field(field: Field, scope: Scope, later: Scope): void {
    const { check, requirements, default: fallback, equals, follows, holds, repair, ...rest } = field;
    const it = () => this.values.types.ofType(field.type, scope);
    this.parts(rest, scope);
    this.walk([fallback, equals, holds], later);
    if (follows) this.parts(follows, later);
    if (check || requirements || repair) this.walk([check, requirements, repair], { ...later, it });
    for (const value of [field.const, fallback, equals, repair?.to]) if (value) this.flow(value, it);
  }

  private byteOrder(order: Expression | string, scope: Scope): void {
    if (typeof order === "string" || (order.kind === "name" && /^(little|big|host)$/.test(order.name))) return;
    if (order.kind === "name") this.value(order, scope, { call: "endian" });
    else if (order.kind !== "conditional") this.walk(order, scope);
    else {
      this.walk(order.condition, scope);
      for (const branch of [order.whenTrue, order.whenFalse]) this.byteOrder(branch, scope);
    }
  }

  private steps(steps: RuleStep[] | undefined, outer: Scope): void {
    let scope = outer;
    for (const step of steps ?? []) {
      if (step.kind === "let") {
        this.walk(step.value, scope);
        scope = this.withVariable(step, () => withoutOrigins(this.values.of(step.value)), scope);
      } else if (step.kind === "for") {
        this.walk(step.list, scope);
        const items = () => withoutOrigins(itemsOf(this.values.of(step.list)));
        this.steps(step.steps, this.withVariable(step, items, scope));
      } else if (step.kind === "if") {
        this.walk(step.condition, scope);
        for (const branch of [step.steps, step.otherwise]) this.steps(branch, scope);
      } else this.parts(step, scope);
      if (step.kind === "assign") this.flow(step.value, () => this.values.of(step.target), true);
    }
  }

  private withVariable(step: { name: string; location?: Location }, shapes: Lazy<Shape>, scope: Scope): Scope {
    const { name, location: start = NOWHERE } = step;
    const named: Named = { kind: "variable", name, start, at: this.source.after(start), owner: scope.owner };
    this.declare(named);
    const variable: Property = { name, named, shapes };
    return { ...scope, variables: [...(scope.variables ?? []), variable] };
  }

  private type(type: Part, scope: Scope): boolean {
    const of = (part: Type) => () => this.values.types.ofType(part, scope);
    switch (type.kind) {
      case "named":
        this.namedType(type, scope);
        return true;
      case "array":
        this.walk(type.item, scope);
        this.parts(type.extent, type.extent.kind === "until" ? { ...scope, it: of(type.item) } : scope);
        return true;
      case "checked":
        this.walk(type.type, scope);
        this.walk(type.check, { ...scope, it: of(type.type) });
        return true;
      case "recoded":
        this.walk(type.type, scope);
        this.walk(type.reads, { ...scope, it: of(type.type) });
        this.walk(type.writes, { ...scope, it: of(type) });
        if (type.writes) this.flow(type.writes, of(type.type), true);
        return true;
      case "switch":
        this.switch(type, scope);
        return true;
      case "oneof":
        if (type.alternatives[0]?.name === "_") this.found.choices.push({ kind: "oneof", shapes: of(type) });
        else this.declareAlternatives(of(type)()[0]);
        return false;
      case "framed":
        for (const { name, location: at = NOWHERE } of type.via ?? [])
          this.found.mentions.push({ kind: "codec", name, at });
        return false;
      default:
        return false;
    }
  }

  private declareAlternatives(shape: Shape | undefined): void {
    for (const { named } of shape?.kind === "object" ? shape.properties : []) if (named) this.declare(named);
  }

  private namedType(type: Of<"named">, scope: Scope): void {
    const { types } = this.values;
    const used = types.noteUse({ type, scope })?.owner;
    type.typeArguments?.forEach((argument, index) => {
      const parameter = used?.typeParameters[index];
      this.walk(argument, parameter ? { ...scope, holders: () => types.holdersOf(parameter) } : scope);
    });
    this.walk([type.arguments, type.parent, type.base], scope);
    type.arguments?.forEach((argument, index) => {
      const parameter = used?.bindings[index];
      if (parameter?.kind === "parameter") this.flow(argument, this.values.propertyOf(parameter).shapes);
    });
  }

  private switch(type: Of<"switch">, scope: Scope): void {
    const { selector, arms } = type;
    this.found.choices.push({ kind: "switch", shapes: () => this.values.types.ofType(type, scope) });
    this.walk(selector, scope);
    for (const arm of arms) {
      for (const value of (arm.cases ?? []).flatMap(({ value, to }) => (to ? [value, to] : [value]))) {
        if (value.kind === "name") this.value(value, scope, { selector });
        else this.walk(value, scope);
        if (value.kind !== "integer") this.flow(value, () => this.values.of(selector));
      }
      this.walk(arm.type, scope);
    }
  }

  private expression(expression: Part, scope: Scope): boolean {
    switch (expression.kind) {
      case "string":
        if (!("value" in expression)) return false;
        this.value(expression, scope);
        return true;
      case "name":
      case "member":
        this.value(expression, scope);
        return true;
      case "call":
        this.call(expression, scope);
        return true;
      case "record":
        this.record(expression);
        break;
      case "binary":
        if (COMPARISONS.includes(expression.operator)) this.meet(expression.left, expression.right);
        break;
      case "conditional":
        this.meet(expression.whenTrue, expression.whenFalse);
        break;
      case "cast":
        this.flow(expression.operand, () => this.values.types.ofAnnotation(expression.type, scope.module));
        break;
      case "integer":
        return true;
    }
    this.values.scopes.set(expression as Expression, scope);
    return false;
  }

  private value(expression: Expression, scope: Scope, role?: { selector?: Expression; call?: string }): void {
    const name = expression.kind === "string" ? expression.value : "name" in expression ? expression.name : "";
    this.values.scopes.set(expression, scope);
    this.found.mentions.push({ kind: "value", name, at: expression.location ?? NOWHERE, expression, scope, ...role });
    if (scope.it && !this.found.uses.get(name)?.push(scope)) this.found.uses.set(name, [scope]);
    if (expression.kind === "member") this.walk(expression.object, scope);
  }

  private call(call: Of<"call">, scope: Scope): void {
    const { name, location: at = NOWHERE, arguments: given } = call;
    const [first, second] = given;
    this.values.scopes.set(call, scope);
    this.found.mentions.push({ kind: "function", name, at });
    const takesType = name === "sizeof" ? first : name === "encoded" || name === "decoded" ? second : undefined;
    const it = SEARCHES.includes(name) && (() => withoutOrigins(itemsOf(this.values.of(first))));
    for (const argument of given) {
      if (argument === takesType && argument.kind === "name") this.value(argument, scope, { call: name });
      else this.walk(argument, it && argument === second ? { ...scope, it } : scope);
    }
    if (name === "str" && first) this.found.flows.push({ at, from: () => [TEXT], to: () => this.values.of(first) });
    if (name !== "encoded" || !second) return;
    this.flow(first, () => this.values.types.ofNamed(this.values.structNamedBy(second)), true);
  }

  private record(record: Of<"record">): void {
    const { tokens, blocks } = this.syntax;
    const opener = tokens === this.source.tokens ? this.source.countBefore(record.location ?? NOWHERE) : -1;
    const starts = blocks.get(opener < 0 ? tokens.findIndex(({ location }) => location === record.location) : opener);
    const keys = record.members.map((_, index) => tokens[starts?.[index] ?? -1]?.location ?? NOWHERE);
    this.values.keys.set(record, keys);
    for (const [index, { name }] of record.members.entries())
      this.found.mentions.push({ kind: "key", name, at: keys[index], record, index });
  }

  declare(named: Named): void {
    this.found.mentions.push({ kind: "declaration", name: named.name, at: named.at, named });
  }

  private meet(a: Expression, b: Expression): void {
    if (a.kind === "integer" || b.kind === "integer") return;
    this.flow(a, () => this.values.of(b));
    this.flow(b, () => this.values.of(a));
  }

  private flow(value: Expression, to: Lazy<Shape>, stores = false): void {
    if (value.kind !== "integer")
      this.found.flows.push({ at: value.location, from: () => this.values.of(value), to, stores });
  }
}
