/** The shapes of types, and which structs stand in which. */

import type { Location, Type, ValueAnnotation } from "@binfmt/core/language";
import { type Declared, type Module, type Named, NOWHERE } from "./module.ts";
import {
  BYTES,
  type Lazy,
  Memo,
  NONE,
  once,
  type Property,
  type Scope,
  type Shape,
  SPACE,
  TEXT,
  type TypeArguments,
  type TypeUse,
  UNKNOWN,
} from "./shapes.ts";

export const ANNOTATIONS = new Map<string, Shape[]>([
  ["int", []],
  ["float", []],
  ["bool", []],
  ["string", [TEXT]],
  ["bytes", [BYTES]],
  ["space", [SPACE]],
  ["any", [UNKNOWN]],
]);

export class TypeShapes {
  /** By where the type or type parameter is declared. */
  private readonly uses = new Map<Location, TypeUse[]>();
  private readonly ofTypes = new Memo<Type, Shape>();
  private readonly ofDeclared = new Memo<Declared, Shape>();
  private readonly ofParameters = new Memo<Location, Shape>();
  private readonly holders = new Memo<Location, Declared>();
  /** The generic aliases that are being expanded, since one may contain itself. */
  private readonly expanding = new Set<Declared>();

  noteUse(use: TypeUse): Named | undefined {
    const named = this.findType(use.type.name, use.scope);
    const root = named?.module?.rootType;
    if (root?.kind === "named" && named?.module) this.addUse(named.module.findQualified(root.name), use);
    this.addUse(named, use);
    return named;
  }

  usesOf(named: Named): readonly TypeUse[] {
    return this.uses.get(named.at) ?? [];
  }

  findType(name: string, { owner, module }: Pick<Scope, "owner" | "module">): Named | undefined {
    return owner?.typeParameters.find((each) => each.name === name) ?? module.findQualified(name);
  }

  /** The structs that use a type, directly or through aliases. */
  holdersOf(named: Named): readonly Declared[] {
    return this.holders.of(named.at, () => this.usesOf(named).flatMap(({ scope }) => scope.holders()));
  }

  scopeOf(owner: Declared): Scope {
    const structs: Lazy<Declared> = owner.named.kind === "struct" ? () => [owner] : () => this.holdersOf(owner.named);
    return { module: owner.module, owner, structs, holders: structs };
  }

  rootOf(module: Module): readonly Shape[] {
    return this.ofType(module.rootType, { module, structs: NONE, holders: NONE });
  }

  ofType(type: Type, scope: Scope, types?: TypeArguments): readonly Shape[] {
    return types ? this.compute(type, scope, types) : this.ofTypes.of(type, () => this.compute(type, scope));
  }

  ofAnnotation({ name, dimensions = 0 }: ValueAnnotation, module: Module): readonly Shape[] {
    if (dimensions)
      return [{ kind: "array", items: once(() => this.ofAnnotation({ name, dimensions: dimensions - 1 }, module)) }];
    return ANNOTATIONS.get(name) ?? this.ofNamed(module.findQualified(name));
  }

  /** Of a declared type, or of the root of an import. */
  ofNamed(named: Named | undefined, types?: TypeArguments): readonly Shape[] {
    if (named?.module) return this.ofParameters.of(named.at, () => this.rootOf(named.module as Module));
    if (!named?.owner) return [UNKNOWN];
    const declared = named.owner;
    if (named.kind === "typeParameter") return types?.get(named.at)?.() ?? this.ofEveryArgument(named, declared);
    if (!types) return this.ofDeclared.of(declared, () => this.ofDeclaration(declared));
    if (this.expanding.has(declared)) return [UNKNOWN];
    this.expanding.add(declared);
    const shapes = this.ofDeclaration(declared, types);
    this.expanding.delete(declared);
    return shapes;
  }

  private addUse(named: Named | undefined, use: TypeUse): void {
    if (named && !this.uses.get(named.at)?.push(use)) this.uses.set(named.at, [use]);
  }

  private ofEveryArgument(parameter: Named, generic: Declared): readonly Shape[] {
    const index = generic.typeParameters.findIndex(({ at }) => at === parameter.at);
    return this.ofParameters.of(parameter.at, () =>
      this.usesOf(generic.named).flatMap(({ type: { typeArguments = [] }, scope }) =>
        typeArguments[index] ? this.ofType(typeArguments[index], scope) : [],
      ),
    );
  }

  private ofDeclaration(declared: Declared, types?: TypeArguments): readonly Shape[] {
    const { declaration } = declared;
    if (declaration.kind === "alias") return this.ofType(declaration.type, this.scopeOf(declared), types);
    if (declaration.kind === "struct") return [{ kind: "struct", declared, types }];
    if (declaration.kind === "enum" || declaration.kind === "flags") return [{ kind: declaration.kind, declared }];
    if (declaration.kind === "const") return [UNKNOWN];
    return declaration.entries.some(({ to }) => "text" in to) ? [TEXT] : [];
  }

  private compute(type: Type, scope: Scope, types?: TypeArguments): readonly Shape[] {
    const of = (part: Type) => this.ofType(part, scope, types);
    switch (type.kind) {
      case "named": {
        const named = this.findType(type.name, scope);
        if (!named && type.name === "bool") return [];
        if (named?.kind === "typeParameter") return this.ofNamed(named, types);
        const given = named?.owner?.typeParameters.map(({ at }, index) => {
          const argument = type.typeArguments?.[index];
          return [at, once(() => (argument ? of(argument) : [UNKNOWN]))] as const;
        });
        return this.ofNamed(named, given?.length ? new Map(given) : undefined);
      }
      case "array":
        return [{ kind: "array", items: once(() => of(type.item)) }];
      case "switch":
        return type.arms.flatMap((arm) => of(arm.type));
      case "oneof": {
        if (type.alternatives[0]?.name === "_") return type.alternatives.flatMap((each) => of(each.type));
        const siblings = () => properties.flatMap(({ named }) => named ?? []);
        const properties: Property[] = type.alternatives.map(({ name, doc, location: at = NOWHERE, type: own }) => ({
          name,
          named: { kind: "field", name, doc, at, start: at, siblings },
          shapes: () => of(own),
        }));
        return [{ kind: "object", properties }];
      }
      case "recoded":
      case "implied": {
        const value = type.kind === "implied" ? type.value : type.reads;
        if (value?.kind === "cast") return this.ofAnnotation(value.type, scope.module);
        return value?.kind === "string" ? [TEXT] : value?.kind === "bytes" ? [BYTES] : [];
      }
      case "unclaimed":
        return [{ kind: "array", items: () => [{ kind: "gap" }] }];
      case "string":
      case "stringz":
        return [TEXT];
      case "bytes":
        return [BYTES];
      default:
        return "type" in type ? of(type.type) : [];
    }
  }
}
