/** A .ksy file with all that it imports, and the names by which they refer to each other. */
import { decodeText, type Location, type ReadImport } from "@binfmt/core/language";
import { type Ksy, parseCall, parseKsy } from "./ksy-expression.ts";
import { exceeded, Problems } from "./problems.ts";
import { type EnumSpec, readSpec, type TypeSpec, typesWithin } from "./spec.ts";
import { asText, readYaml, type Tree } from "./yaml-tree.ts";

const MAX_FILES = 500;

export class Library {
  readonly problems = new Problems();
  /** The first is the file that was asked for. */
  readonly tops: TypeSpec[] = [];
  readonly types: TypeSpec[];
  private readonly names = new Map<TypeSpec | EnumSpec | string, string>();
  private readonly taken = new Set<string>();

  constructor(source: string | Uint8Array, file: string | undefined, readImport: ReadImport | undefined) {
    const load = (content: string | Uint8Array, name: string | undefined) => {
      const text = (typeof content === "string" ? content : decodeText(content, name))
        .replace(/^\ufeff/, "")
        .replace(/\r\n?/g, "\n");
      const top = readSpec(readYaml(text, name, this.problems), name, this.problems);
      if (!this.tops.some(({ path }) => path[0] === top.path[0])) this.tops.push(top);
    };
    load(source, file);
    const seen = new Set([file]);
    for (const top of this.tops) {
      for (const { text, location } of top.file.imports) {
        const found = this.fetch(readImport, text, top.file.name, location);
        if (!found || seen.has(found.file)) continue;
        if (seen.add(found.file).size > MAX_FILES) exceeded("The definition imports too many files.", location);
        load(found.source, found.file);
      }
    }
    this.problems.throwIfAny();
    this.types = this.tops.flatMap(typesWithin);
    for (const type of [...this.tops, ...this.types]) this.nameOf(type);
  }

  private fetch(readImport: ReadImport | undefined, path: string, from: string | undefined, location: Location) {
    try {
      if (readImport) return readImport(path, from);
      throw new Error("pass `readImport` to say where imports come from");
    } catch (error) {
      return this.problems.add(
        "import",
        `Cannot import ${JSON.stringify(path)}: ${(error as Error).message}`,
        location,
      );
    }
  }

  /** The name in the model: its own in PascalCase, with as many enclosing ones as make it unique. */
  nameOf(declared: TypeSpec | EnumSpec | string): string {
    const known = this.names.get(declared);
    if (known) return known;
    const words = (typeof declared === "string" ? [declared] : declared.path).map((name) =>
      name.replace(/(?:^|[\W_]+)(\w?)/g, (_, first) => first.toUpperCase()),
    );
    let name = words.pop() || "Unnamed";
    while (this.taken.has(name) && words.length) name = words.pop() + name;
    for (let count = 2, stem = name; this.taken.has(name); count++) name = `${stem}${count}`;
    this.taken.add(name);
    this.names.set(declared, name);
    return name;
  }

  findType([first, ...inner]: string[], from: TypeSpec): TypeSpec | undefined {
    const descend = (start: TypeSpec | undefined) => inner.reduce((type, name) => type?.types.get(name), start);
    for (let scope: TypeSpec | undefined = from; scope; scope = scope.outer) {
      const found = descend(scope.types.get(first)) ?? (scope.path.at(-1) === first ? descend(scope) : undefined);
      if (found) return found;
    }
    return descend(this.tops.find(({ path }) => path[0] === first));
  }

  findEnum(path: string[], from: TypeSpec): EnumSpec | undefined {
    const name = path[path.length - 1];
    if (path.length > 1) return this.findType(path.slice(0, -1), from)?.enums.get(name);
    return from.enums.get(name) ?? (from.outer && this.findEnum(path, from.outer));
  }

  expression(tree: Tree): Ksy {
    return this.parsed(tree, parseKsy) ?? { kind: "integer", value: 0n };
  }

  call(tree: Tree): ReturnType<typeof parseCall> {
    return this.parsed(tree, parseCall) ?? { name: "u1", arguments: [] };
  }

  private parsed<T>(tree: Tree, parse: (text: string) => T): T | undefined {
    try {
      return parse(asText(tree).text);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      return this.problems.add("syntax", error.message, tree.location);
    }
  }
}
