/** Makes one definition of a file and all that it imports. */

import { borrow } from "../model/borrow.ts";
import type { Declaration, Definition, Import } from "../model/definition.ts";
import { type Diagnostic, diagnostic } from "../model/definition-error.ts";
import { reachableFrom } from "../model/reachable.ts";
import { sparse } from "./tokens.ts";

export type ReadImport = (path: string, fromFile: string | undefined) => { file: string; source: string | Uint8Array };

export class Bundler {
  /** The files that wait for an import under a name. */
  private readonly open: (string | undefined)[] = [];

  constructor(
    private readonly parseFile: (source: string | Uint8Array, file: string | undefined) => Definition,
    private readonly readImport: ReadImport | undefined,
    private readonly diagnostics: Diagnostic[],
  ) {}

  /** What an import under a name offers is kept only as far as it is used. */
  bundleUsed(source: string | Uint8Array, file: string | undefined): Definition {
    const offered = new Set<Declaration>();
    const definition = this.bundle(source, file, offered);
    const own = definition.declarations.filter((each) => !offered.has(each));
    if (!offered.size || !(definition.root || own.some(({ kind }) => kind === "struct"))) return definition;
    const used = reachableFrom([definition.root, own], definition.declarations);
    return {
      ...definition,
      declarations: definition.declarations.filter((each) => !offered.has(each) || used.has(each)),
    };
  }

  private bundle(source: string | Uint8Array, file: string | undefined, offered?: Set<Declaration>): Definition {
    const { imports = [], ...definition } = this.parseFile(source, file);
    const seen = new Set([JSON.stringify([file, undefined])]);
    this.open.push(file);
    for (const wanted of imports) {
      const found = this.load(wanted);
      const key = JSON.stringify([found?.file, wanted.name]);
      if (!found || seen.has(key)) continue;
      seen.add(key);
      const imported =
        wanted.name === undefined
          ? this.parseFile(found.source, found.file)
          : underName(this.bundle(found.source, found.file), wanted.name);
      imports.push(...(imported.imports ?? []));
      for (const declaration of imported.declarations.map((each) => withOwnOrders(each, imported, definition))) {
        definition.declarations.push(declaration);
        if (wanted.name !== undefined) offered?.add(declaration);
      }
    }
    this.open.pop();
    return definition;
  }

  private load({ path, name, location }: Import): ReturnType<ReadImport> | undefined {
    try {
      if (!this.readImport) throw new Error("pass `readImport` to say where imports come from");
      const found = this.readImport(path, location?.file);
      if (name !== undefined && this.open.includes(found.file))
        throw new Error("under a name, it cannot import this file in turn");
      return found;
    } catch (error) {
      this.diagnostics.push(
        diagnostic("import", `Cannot import ${JSON.stringify(path)}: ${(error as Error).message}`, location),
      );
      return undefined;
    }
  }
}

function underName(definition: Definition, name: string): Definition {
  const { type, declarations } = borrow(definition, (own) => `${name}.${own}`);
  const hasRoot = type.kind === "named" && type.name !== "";
  return { declarations: hasRoot ? [...declarations, { kind: "alias", name, type }] : declarations };
}

function withOwnOrders(declaration: Declaration, from: Definition, into: Definition): Declaration {
  const endian = declaration.endian ?? from.endian ?? into.endian;
  const bitOrder = declaration.bitOrder ?? from.bitOrder ?? "msb";
  const own = {
    endian: endian !== into.endian ? endian : undefined,
    bitOrder: bitOrder !== (into.bitOrder ?? "msb") ? bitOrder : undefined,
  };
  return sparse({ ...declaration, ...own }, ["members", "entries"]);
}
