/** What the names in an expression mean, and the shapes of its value. The order of lookup is the checker's. */

import type { Expression, Location } from "@binfmt/core/language";
import { CURSOR } from "@binfmt/core/tooling";
import { type Declared, type Named, NOWHERE } from "./module.ts";
import {
  BUILT_IN_PROPERTIES,
  BYTES,
  itemsOf,
  Memo,
  NONE,
  type Property,
  type Scope,
  type Shape,
  SPACE,
  TEXT,
  type TypeArguments,
  unique,
} from "./shapes.ts";
import { TypeShapes } from "./type-shapes.ts";

type Of<Kind> = Extract<Expression, { kind: Kind }>;

const GIVE_ITEM = ["find", "findLast", "min", "max"];
const GIVE_ARGUMENT = ["filter", "slice", "reverse", "walk", "old"];
const GIVE_TEXT = ["str", "text", "upper", "lower", "join"];
const GIVE_BYTES = "raw zeroed bytes zeros ahead bytesAt encoded decoded edited md5 sha1 sha256".split(" ");

export class ValueShapes {
  readonly types = new TypeShapes();
  readonly scopes = new Map<Expression, Scope>();
  /** Where the keys of each `{ a: 1 }` stand. */
  readonly keys = new Map<Expression, Location[]>();
  private readonly ofExpressions = new Memo<Expression, Shape>();
  private readonly parents = new Memo<Declared, Shape>();

  of(expression: Expression): readonly Shape[] {
    const scope = this.scopes.get(expression);
    return scope ? this.ofExpressions.of(expression, () => this.compute(expression, scope)) : [];
  }

  /** A value of that name. There are several where an alias is used in several structs. */
  lookUp(name: string, scope: Scope): Property[] {
    const { owner, module } = scope;
    const variable = scope.variables?.findLast((each) => each.name === name);
    if (variable) return [variable];
    const parameter = owner?.named.kind === "alias" && owner.binding(name);
    if (parameter) return [this.propertyOf(parameter)];
    const declared = owner?.locals.has(name) ? undefined : module.find(name);
    if (declared?.kind === "const") return [this.propertyOf(declared)];
    return scope.structs().flatMap((struct) => this.propertyNamed(struct, name));
  }

  /** The type, import or qualified constant that it names, as `Color`, `png` and `png.LIMIT` do. */
  declarationOf(expression: Expression): Named | undefined {
    if (expression.kind === "member") return this.declarationOf(expression.object)?.module?.find(expression.name);
    const scope = this.scopes.get(expression);
    if (expression.kind !== "name" || !scope || this.lookUp(expression.name, scope).length) return undefined;
    return this.types.findType(expression.name, scope);
  }

  /** What may follow `object.`; with `name`, only that. */
  propertiesAfter(object: Expression, name?: string): Property[] {
    const declaration = this.declarationOf(object);
    if (!declaration || declaration.kind === "const")
      return this.of(object).flatMap((shape) => this.propertiesOf(shape, name));
    const members = declaration.module?.all ?? this.types.ofNamed(declaration).flatMap(membersOf);
    return members.filter((each) => name === undefined || each.name === name).map((each) => this.propertyOf(each));
  }

  propertiesOf(shape: Shape, name?: string): Property[] {
    const isWanted = (each: { name: string }) => name === undefined || each.name === name;
    if (shape.kind === "object") return shape.properties.filter(isWanted);
    const builtIn = (BUILT_IN_PROPERTIES[shape.kind] ?? []).map((each) => ({
      name: each,
      shapes: each === "data" ? () => [BYTES] : NONE,
    }));
    if (shape.kind !== "struct" && shape.kind !== "flags") return builtIn.filter(isWanted);
    const types = shape.kind === "struct" ? shape.types : undefined;
    const own = shape.declared.bindings.filter(isWanted).map((each) => this.propertyOf(each, types));
    return [...own, ...builtIn.filter(isWanted)];
  }

  propertyOf(named: Named, types?: TypeArguments): Property {
    return { name: named.name, named, shapes: () => this.ofBinding(named, types) };
  }

  private propertyNamed(struct: Declared, name: string): Property[] {
    const binding = struct.binding(name);
    return binding ? [this.propertyOf(binding)] : [];
  }

  private ofBinding({ kind, owner, start }: Named, types?: TypeArguments): readonly Shape[] {
    if (!owner) return [];
    const { declaration, module } = owner;
    if (declaration.kind === "const") return withoutOrigins(this.of(declaration.value));
    if (declaration.kind === "enum") return this.types.ofNamed(owner.named);
    if (kind === "parameter" && "parameters" in declaration) {
      const parameter = declaration.parameters?.find(({ location }) => location === start);
      return parameter ? this.types.ofAnnotation(parameter.type, module) : [];
    }
    const member = (declaration.kind === "struct" ? declaration.members : []).find(({ location }) => location === start);
    if (member?.kind === "field") return this.types.ofType(member.type, this.types.scopeOf(owner), types);
    if (member?.kind !== "let") return [];
    return member.type ? this.types.ofAnnotation(member.type, module) : withoutOrigins(this.of(member.value));
  }

  private compute(expression: Expression, scope: Scope): readonly Shape[] {
    switch (expression.kind) {
      case "string":
        return [{ kind: "text", origin: expression }];
      case "bytes":
        return [BYTES];
      case "list":
        return [{ kind: "array", items: () => unique(expression.items.flatMap((item) => this.of(item))) }];
      case "record":
        return [this.ofRecord(expression)];
      case "name":
        // So that completion learns what is wanted there.
        if (expression.name === CURSOR) return [{ kind: "text", origin: expression }];
        return this.lookUp(expression.name, scope).flatMap(({ shapes }) => shapes());
      case "context":
        return this.ofContext(expression, scope);
      case "member":
        if (expression.name === "$parent") return this.of(expression.object).flatMap((each) => this.parentsOf(each));
        return this.propertiesAfter(expression.object, expression.name).flatMap(({ shapes }) => shapes());
      case "index":
        return itemsOf(this.of(expression.object));
      case "call":
        return this.ofCall(expression);
      case "conditional":
        return [...this.of(expression.whenTrue), ...this.of(expression.whenFalse)];
      case "binary": {
        if (expression.operator !== "??" && expression.operator !== "+") return [];
        const both = [...this.of(expression.left), ...this.of(expression.right)];
        return expression.operator === "??" ? both : withoutOrigins(both).filter(({ kind }) => kind !== "enum");
      }
      case "cast": {
        const wanted = this.types.ofAnnotation(expression.type, scope.module);
        // A rule sees plain objects, so there `as` selects nothing: any struct's field of that name is read.
        const isUnchecked = scope.variables && wanted.some(({ kind }) => kind === "struct" || kind === "array");
        return isUnchecked ? [...wanted, ...this.of(expression.operand)] : wanted;
      }
      default:
        return [];
    }
  }

  private ofRecord(origin: Of<"record">): Shape {
    const siblings = () => properties.flatMap(({ named }) => named ?? []);
    const properties: Property[] = origin.members.map(({ name, value }, index) => {
      const at = this.keys.get(origin)?.[index] ?? NOWHERE;
      return {
        name,
        named: { kind: "field", name, at, start: at, siblings, isKey: true },
        shapes: () => this.of(value),
      };
    });
    return { kind: "object", properties, origin };
  }

  private ofContext({ name, struct }: Of<"context">, scope: Scope): readonly Shape[] {
    if (name === "it") return scope.it?.() ?? [];
    if (name === "space") return [SPACE];
    if (name === "root")
      return struct ? this.types.ofAnnotation({ name: struct }, scope.module) : this.types.rootOf(scope.module);
    if (name !== "self" && name !== "parent") return [];
    const selves = scope.structs().flatMap(({ named }) => this.types.ofNamed(named));
    return name === "self" ? selves : selves.flatMap((each) => this.parentsOf(each));
  }

  private parentsOf(shape: Shape): readonly Shape[] {
    if (shape.kind !== "struct") return [];
    return this.parents.of(shape.declared, () => {
      const uses = this.types.usesOf(shape.declared.named);
      const plain = uses.flatMap(({ type, scope }) => (type.parent ? [] : scope.holders()));
      const holders = plain.flatMap(({ named }) => this.types.ofNamed(named));
      // `Node parent $parent` hands on the parents that are known so far.
      this.parents.assume(shape.declared, holders);
      return [...holders, ...uses.flatMap(({ type }) => (type.parent ? this.of(type.parent) : []))];
    });
  }

  private ofCall({ name, arguments: [first, second] }: Of<"call">): readonly Shape[] {
    if (!first) return [];
    if (GIVE_ITEM.includes(name)) return itemsOf(this.of(first));
    if (GIVE_ARGUMENT.includes(name)) return withoutOrigins(this.of(first));
    if (name === "map") return [{ kind: "array", items: () => (second ? this.of(second) : []) }];
    if (name === "split") return [{ kind: "array", items: () => [TEXT] }];
    const struct = name === "decoded" && second ? this.structNamedBy(second) : undefined;
    if (struct) return this.types.ofNamed(struct);
    return name === "spaceof" ? [SPACE] : GIVE_TEXT.includes(name) ? [TEXT] : GIVE_BYTES.includes(name) ? [BYTES] : [];
  }

  /** The second argument of `encoded` and `decoded`, which is a codec unless a struct has that name. */
  structNamedBy(way: Expression): Named | undefined {
    const scope = this.scopes.get(way);
    const named = way.kind === "name" && scope ? this.types.findType(way.name, scope) : this.declarationOf(way);
    return named?.kind === "struct" || named?.kind === "typeParameter" ? named : undefined;
  }
}

export function membersOf(shape: Shape): Named[] {
  return shape.kind === "enum" || shape.kind === "flags" ? shape.declared.bindings : [];
}

/** Text that has a name of its own may be used anywhere, so it is never rewritten as an enum's member. */
export function withoutOrigins(shapes: readonly Shape[]): readonly Shape[] {
  return shapes.map((shape) => (shape.kind === "text" ? TEXT : shape));
}
