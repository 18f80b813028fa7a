/** The declarations that see each other: those of a file, and of all that it imports without a name. */

import type { Declaration, Import, Location, Type } from "@binfmt/core/language";
import { localNames } from "@binfmt/core/tooling";
import type { SourceFile } from "../source-file.ts";
import type { NameKind } from "../types.ts";

/** Something that has a name. `at` is where that is declared, and is its identity. */
export interface Named {
  kind: NameKind;
  name: string;
  at: Location;
  /** Where its statement starts. */
  start: Location;
  doc?: string;
  /** The declaration that it is, or is part of. */
  owner?: Declared;
  /** Those among which its name must be the only one. */
  siblings?: () => Named[];
  /** What an import brings. */
  module?: Module;
  /** A key of `{ key: value }`, which is named after the field that it goes to. */
  isKey?: boolean;
}

export const isDeclaration = (named: Named): boolean => named.owner?.named === named;

export const NOWHERE: Location = { line: 1, column: 1 };

export class Declared {
  readonly named: Named;
  private knownLocals: Set<string> | undefined;
  private knownBindings: Named[] | undefined;

  constructor(
    readonly declaration: Declaration,
    readonly module: Module,
    readonly source: SourceFile,
  ) {
    const { kind, name, doc, location: start = NOWHERE } = declaration;
    this.named = { kind, name, doc, start, at: source.after(start), owner: this, siblings: () => module.all };
  }

  /** These hide a constant in all of the declaration. */
  get locals(): ReadonlySet<string> {
    this.knownLocals ??= new Set(localNames(this.declaration));
    return this.knownLocals;
  }

  /** Its parameters and fields, or an enum's members. */
  get bindings(): Named[] {
    if (this.knownBindings) return this.knownBindings;
    const { declaration, source } = this;
    const found: Named[] = [];
    const add = (kind: NameKind, { name, doc, location: start = NOWHERE }: Documented) =>
      found.push({ kind, name, doc, start, at: kind === "let" ? source.after(start) : start, ...shared });
    const shared = { owner: this, siblings: () => found };
    if ("parameters" in declaration) for (const each of declaration.parameters ?? []) add("parameter", each);
    if (declaration.kind === "enum" || declaration.kind === "flags")
      for (const each of declaration.members) add("member", each);
    for (const each of declaration.kind === "struct" ? declaration.members : [])
      if (each.kind === "let" || (each.kind === "field" && each.name !== "_")) add(each.kind, each);
    this.knownBindings = found;
    return found;
  }

  binding(name: string): Named | undefined {
    return this.bindings.find((each) => each.name === name);
  }

  get typeParameters(): Named[] {
    const names = ("typeParameters" in this.declaration && this.declaration.typeParameters) || [];
    return names.map((name, index) => {
      const at = this.source.after(this.named.at, 2 + 2 * index);
      return { kind: "typeParameter", name, at, start: at, owner: this, siblings: () => this.typeParameters };
    });
  }
}

type Documented = { name: string; doc?: string; location?: Location };

export class Module {
  readonly sources = new Set<SourceFile>();
  readonly declarations: Declared[] = [];
  /** Its declarations and the names of its imports. */
  readonly all: Named[] = [];
  private readonly byName = new Map<string, Named>();

  constructor(
    readonly root: SourceFile,
    imported: (path: string, fromFile: string) => SourceFile | undefined,
    /** The importers that wait for this one, and what was imported before. */
    made = new Map<SourceFile, Module>(),
  ) {
    made.set(root, this);
    this.sources.add(root);
    for (const source of this.sources) {
      const { declarations, imports = [] } = source.syntax.definition;
      for (const declaration of declarations) {
        const declared = new Declared(declaration, this, source);
        this.declarations.push(declared);
        this.add(declared.named);
      }
      for (const wanted of imports) {
        const found = imported(wanted.path, source.file);
        if (wanted.name !== undefined)
          this.addImport(wanted, source, found && (made.get(found) ?? new Module(found, imported, made)));
        else if (found) this.sources.add(found);
      }
    }
  }

  find(name: string): Named | undefined {
    return this.byName.get(name);
  }

  /** What each part of a name such as `png.Chunk` means. */
  follow(parts: string[]): (Named | undefined)[] {
    let module: Module | undefined = this;
    return parts.map((part) => {
      const found = module?.find(part);
      module = found?.module;
      return found;
    });
  }

  /** A name in backticks may have a dot of its own. */
  findQualified(name: string): Named | undefined {
    return this.find(name) ?? this.follow(name.split(".")).at(-1);
  }

  get rootType(): Type {
    const first = this.declarations.find(({ declaration: each }) => each.kind === "struct" && !each.typeParameters);
    return this.root.syntax.definition.root ?? { kind: "named", name: first?.named.name ?? "" };
  }

  private add(named: Named): void {
    if (!named.name) return;
    this.all.push(named);
    if (!this.byName.has(named.name)) this.byName.set(named.name, named);
  }

  private addImport({ name = "", location: start = NOWHERE }: Import, source: SourceFile, module?: Module): void {
    const doc = module?.root.syntax.definition.format?.doc;
    this.add({ kind: "import", name, doc, start, at: source.after(start, 3), module, siblings: () => this.all });
  }
}
