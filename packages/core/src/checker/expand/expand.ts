/** Rewrites what only saves typing, before anything is checked: constants, generics, parameters on `type`, and `bool`. */

import type {
  AliasDeclaration,
  ConstDeclaration,
  Declaration,
  Definition,
  StructDeclaration,
  Type,
} from "../../model/definition.ts";
import type { Expression } from "../../model/expression.ts";
import { localNames } from "../../model/local-names.ts";
import { Notation, printExpression } from "../../model/notation.ts";
import { jsonInteger } from "../../program/shapes.ts";
import type { Checker } from "../checker.ts";
import { withPlacesForPadding } from "../natural.ts";
import { foldInteger } from "./fold.ts";

type Generic = StructDeclaration | AliasDeclaration;

/** What names stand for in the declaration that is being rewritten. */
interface Scope {
  declaration?: Declaration;
  locals: Pick<ReadonlySet<string>, "has">;
  types: ReadonlyMap<string, Type>;
  values: ReadonlyMap<string, Expression>;
}

const TOP: Scope = { locals: new Set(), types: new Map(), values: new Map() };

/** A generic that uses itself with ever larger arguments shows in the length of its names. */
const MAX_NAME_LENGTH = 2000;

const DEPEND_ON_PLACE = ["it", "index", "position", "remaining", "peek", "ahead", "atEnd"];
const SEARCHES = ["find", "findLast", "findIndex", "count", "sum"];

const IT: Expression = { kind: "context", name: "it" };
const BOOL: AliasDeclaration = {
  kind: "alias",
  name: "bool",
  type: {
    kind: "recoded",
    type: { kind: "int", bytes: 1, signed: false },
    reads: { kind: "cast", operand: IT, type: { name: "bool" } },
    writes: { kind: "cast", operand: IT, type: { name: "int" } },
  },
};

class InstanceName extends Notation {
  protected override typeName(name: string): string {
    return name;
  }
}

function isGeneric(declaration: Declaration | undefined): declaration is Generic {
  if (declaration?.kind === "alias" && declaration.parameters?.length) return true;
  return (declaration?.kind === "struct" || declaration?.kind === "alias") && !!declaration.typeParameters?.length;
}

export function expand(definition: Definition, checker: Checker): Definition {
  return new Expander(definition, checker).expand();
}

class Expander {
  private readonly declared = new Map<string, Declaration>();
  private readonly added = new Map<string, Declaration>();
  private readonly constants = new Map<ConstDeclaration, Expression | undefined>();

  constructor(
    private readonly definition: Definition,
    private readonly checker: Checker,
  ) {}

  expand(): Definition {
    const { definition, declared } = this;
    const own = definition.declarations.filter(
      (each) => this.checker.claimName(each.name, declared, each) && declared.set(each.name, each),
    );
    for (const each of own) if (each.kind === "const") this.constant(each);
    const plain = own
      .filter((each) => each.kind !== "const" && !isGeneric(each))
      .map((each) => this.declaration(each, TOP));
    const root = this.copy(definition.root, TOP);
    return { ...definition, root, declarations: [...plain, ...this.added.values()] };
  }

  private declaration(declaration: Declaration, scope: Scope): Declaration {
    const copy = this.members(declaration, { ...scope, declaration, locals: new Set(localNames(declaration)) });
    return copy.kind === "struct" ? withPlacesForPadding(copy) : copy;
  }

  private members<T extends object>(part: T, scope: Scope): T {
    const copy = { ...part };
    for (const key in copy) if (key !== "conversion" && key !== "location") copy[key] = this.copy(copy[key], scope);
    return copy;
  }

  private copy<T>(part: T, scope: Scope): T {
    if (Array.isArray(part)) return part.map((item) => this.copy(item, scope)) as T;
    if (typeof part !== "object" || part === null) return part;
    this.checker.countExpanded();
    return this.rewrite(part as unknown as Type | Expression, scope) as T;
  }

  private rewrite(given: Type | Expression, scope: Scope): Type | Expression {
    const qualified = given.kind === "member" ? dotted(given, scope) : undefined;
    const source: Type | Expression =
      qualified !== undefined && this.declared.has(qualified)
        ? { kind: "name", name: qualified, location: given.location }
        : given;
    if (source.kind === "name") {
      const declaration = scope.locals.has(source.name) ? undefined : this.declared.get(source.name);
      const value =
        scope.values.get(source.name) ?? (declaration?.kind === "const" ? this.constant(declaration) : undefined);
      if (value) return { ...this.copy(value, { ...TOP, locals: ALL }), location: source.location };
      const type = scope.types.get(source.name);
      return type && !scope.locals.has(source.name)
        ? { ...source, name: this.aliasOf(type, scope.declaration).name }
        : source;
    }
    const part = this.members(source, scope);
    if (part.kind === "named") return this.named(part, scope);
    const width = part.kind === "variable" ? foldInteger(part.width) : undefined;
    if (part.kind !== "variable" || width === undefined) return part;
    const { signed, endian, location } = part;
    return part.unit === "bit"
      ? { kind: "bits", width: Number(width), signed, location }
      : { kind: "int", bytes: Number(width), signed, endian, location };
  }

  private constant(declaration: ConstDeclaration): Expression {
    const { constants, checker } = this;
    if (!constants.has(declaration)) {
      constants.set(declaration, undefined);
      const value = this.copy(declaration.value, TOP);
      this.refuseFields(value, "A constant");
      const folded = foldInteger(value);
      constants.set(
        declaration,
        folded === undefined || value.kind === "integer" ? value : { kind: "integer", value: jsonInteger(folded) },
      );
    }
    const value = constants.get(declaration);
    if (!value) checker.report("invalid", `\`${declaration.name}\` depends on itself.`, declaration);
    return value ?? { kind: "integer", value: 1 };
  }

  /** It ends up in another struct, where the name would mean another field. */
  private refuseFields(part: unknown, what: string): void {
    if (typeof part !== "object" || part === null) return;
    const source = part as Expression | Type;
    const isField = source.kind === "name" && !this.declared.has(source.name) && !this.added.has(source.name);
    if (isField || (source.kind === "context" && source.name !== "it"))
      this.checker.report(
        "invalid",
        `${what} cannot use \`${printExpression(source as Expression)}\`.${what === "A constant" ? "" : " Pass it as an ordinary argument."}`,
        source,
      );
    for (const [key, value] of Object.entries(part)) if (key !== "conversion") this.refuseFields(value, what);
  }

  /** The argument is evaluated wherever the type uses it, which may be at another position or in another array. */
  private refusePlace(part: unknown, type: string): void {
    if (typeof part !== "object" || part === null) return;
    const source = part as Expression;
    if ((source.kind === "context" || source.kind === "call") && DEPEND_ON_PLACE.includes(source.name)) {
      const message = `An argument of the type \`${type}\` cannot use \`${printExpression(source)}\`. Name it with \`let\` first.`;
      this.checker.report("invalid", message, source);
    }
    const isSearch = source.kind === "call" && SEARCHES.includes(source.name);
    for (const value of isSearch ? source.arguments.slice(0, 1) : Object.values(part)) this.refusePlace(value, type);
  }

  private named(source: Extract<Type, { kind: "named" }>, scope: Scope): Type {
    const { name, typeArguments = [], arguments: given = [], location } = source;
    const bound = scope.types.get(name);
    const generic = bound ? undefined : this.declared.get(name);
    if (name === "bool" && !bound && !generic) this.added.set(name, BOOL);
    if (generic?.kind === "const") this.checker.report("wrong-type", `\`${name}\` is a constant, not a type.`, source);
    const wanted = isGeneric(generic) ? (generic.typeParameters ?? []) : [];
    if (wanted.length !== typeArguments.length) {
      this.checker.report(
        "wrong-type",
        `\`${name}\` takes ${wanted.length ? `the types <${wanted.join(", ")}>` : "no types"}, but is given ${typeArguments.length}.`,
        source,
      );
      return { kind: "nothing", location };
    }
    if (bound?.kind === "named")
      return { ...bound, ...source, name: bound.name, arguments: source.arguments ?? bound.arguments };
    if (bound)
      return given.length || source.parent || source.base
        ? { ...source, name: this.aliasOf(bound, scope.declaration).name }
        : bound;
    if (!isGeneric(generic)) return source;
    const parameters = generic.kind === "alias" ? (generic.parameters ?? []) : undefined;
    if (parameters && parameters.length !== given.length) {
      const names = parameters.map((each) => each.name).join(", ");
      this.checker.report(
        "wrong-type",
        `\`${name}\` takes ${names ? `the arguments (${names})` : "no arguments"}, but is given ${given.length}.`,
        source,
      );
      return { kind: "nothing", location };
    }
    for (const argument of parameters ? given : []) this.refusePlace(argument, name);
    if (generic.kind === "struct") this.refuseFields(typeArguments, "A type that is given to a struct");
    const keepsOrders =
      generic.endian === scope.declaration?.endian && generic.bitOrder === scope.declaration?.bitOrder;
    const types = typeArguments.map((type) => (keepsOrders ? type : this.aliasOf(type, scope.declaration, true)));
    const instance = this.instance(generic, types, parameters ? given : []);
    return {
      kind: "named",
      name: instance,
      arguments: parameters ? undefined : source.arguments,
      parent: source.parent,
      location,
    };
  }

  /** Returns its name. */
  private instance(generic: Generic, types: Type[], given: Expression[]): string {
    const name = this.nameOf({ kind: "named", name: generic.name, typeArguments: types, arguments: given });
    if (this.added.has(name)) return name;
    const parameters = generic.kind === "alias" ? (generic.parameters ?? []) : [];
    const scope: Scope = {
      locals: TOP.locals,
      types: new Map(generic.typeParameters?.map((parameter, index) => [parameter, types[index]])),
      values: new Map(parameters.map(({ name, type }, index) => [name, { kind: "cast", operand: given[index], type }])),
    };
    this.added.set(name, generic);
    this.added.set(name, { ...this.declaration(generic, scope), name });
    return name;
  }

  /** A name for a type. With `keepsOrders`, one that has the byte and bit order of the declaration it was written in. */
  private aliasOf(
    type: Type,
    { endian, bitOrder }: Partial<Declaration> = {},
    keepsOrders = false,
  ): Extract<Type, { kind: "named" }> {
    if (type.kind === "named" && !type.base && (!type.arguments || keepsOrders)) return type;
    const name = [this.nameOf(type), endian, bitOrder].filter(Boolean).join(" ");
    this.added.set(name, { kind: "alias", name, type, endian, bitOrder });
    return { kind: "named", name, location: type.location };
  }

  private nameOf(type: Type): string {
    const name = new InstanceName().type(type);
    if (this.declared.has(name) && type.kind === "named") this.checker.claimName(name, this.declared, type);
    return name.length > MAX_NAME_LENGTH ? this.checker.exceed("nests too deeply", "definitionDepth") : name;
  }
}

/** For an expression that has been rewritten already. */
const ALL = { has: () => true };

/** `png.Color` as one name, unless `png` is a field. */
function dotted(source: Expression, scope: Scope): string | undefined {
  if (source.kind === "name") return scope.locals.has(source.name) ? undefined : source.name;
  const start = source.kind === "member" ? dotted(source.object, scope) : undefined;
  return source.kind === "member" && start !== undefined ? `${start}.${source.name}` : undefined;
}
