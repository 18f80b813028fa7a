/** Finds what a definition imports: files, and formats by name and range. */
import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Definition, didYouMean, parse, type ReadImport } from "@binfmt/core/language";
import { UsageError } from "../errors.ts";
import { warn } from "../io/output.ts";
import { type Importer, textOf } from "./notations.ts";
import { dependencyOf, type Found, formatsHere } from "./places.ts";

/** `riff@^1.2.0`. A bare name stands for any version. */
function namedImport(path: string): { name: string; range?: string } | undefined {
  const [, name, range] = /^(?:@formats\/)?([^./\\@]+)(?:@([^/\\]+))?$/.exec(path) ?? [];
  return name === undefined ? undefined : { name, range };
}

/** A definition's own text, with each of its imports taken as empty. */
export function parseAlone(source: string, file: string): { definition: Definition; imports: string[] } {
  const imports: string[] = [];
  const readImport = (path: string) => ({ file: `${file} imports ${imports.push(path)}`, source: "" });
  return { definition: parse(source, { file, readImport }), imports };
}

export class Imports implements Importer {
  /** By file. These may be a stranger's, so they import only by name. */
  readonly #named = new Map<string | undefined, Found>();
  readonly #ranges: { importer: string; found: Found; range: string; source: string }[] = [];

  constructor(
    private readonly importPath: string[] = [],
    private readonly root?: Found,
    /** Where formats are looked for by name, and which files there are. An editor has unsaved ones. */
    private readonly place: { folder?: string; exists(file: string): boolean } = { exists: isFile },
  ) {
    if (root) this.#named.set(root.file, root);
  }

  reader(extension: string): ReadImport {
    return (path, fromFile) => {
      const { file, found, range } = this.locate(path, fromFile, extension);
      const source = textOf(file, readFileSync(file));
      if (found) this.#named.set(file, found);
      if (found && range) this.#ranges.push({ importer: fromFile ?? "", found, range, source });
      return { file, source };
    };
  }

  /**
   * A relative import is looked for beside the importing file first; an absolute one only in the import path. A name
   * that is no file is a format's, as for `--format`.
   */
  locate(path: string, fromFile: string | undefined, extension = ""): { file: string; found?: Found; range?: string } {
    const importer = this.#named.get(fromFile);
    const folders = path.startsWith("/") ? this.importPath : [dirname(fromFile ?? "."), ...this.importPath];
    const candidates = folders.map((folder) => join(folder, path.endsWith(extension) ? path : path + extension));
    const file = importer ? undefined : candidates.find(this.place.exists);
    if (file) return { file };
    const wanted = extension ? undefined : namedImport(path);
    if (wanted) {
      const found = formatNamed(wanted.name, fromFile, importer, this.place.folder);
      return { file: found.file, found, range: wanted.range };
    }
    if (importer) throw new Error("a format that is imported by its name cannot import files");
    if (!candidates.length) throw new Error("an absolute import needs --import-path DIR");
    throw new Error(`there is no file ${candidates.join(" or ")}`);
  }

  async checkVersions(): Promise<void> {
    for (const found of this.#named.values()) {
      const warning = found.pin && found !== this.root && (await import("./pinned.ts")).checkPinned(found);
      if (warning) warn(warning);
    }
    if (!this.#ranges.length) return;
    const { checkedRange, inRange } = await import("../registry/ranges.ts");
    for (const { importer, found, range, source } of this.#ranges) {
      const version = parseAlone(source, found.file).definition.format?.version;
      if (inRange(version ?? "", checkedRange(found.name, range, importer))) continue;
      throw new UsageError(
        `${importer} imports ${found.name}@${range}, but the ${found.origin} ${found.name} ${version ? `is ${version}` : "has no version"}`,
        `Get one in that range with \`binfmt fetch "${found.name}@${range}"\`, or from npm.`,
      );
    }
  }
}

export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

function formatNamed(name: string, fromFile: string | undefined, named: Found | undefined, folder?: string): Found {
  const formats = formatsHere(folder);
  const importer = named ?? formats.find(({ file }) => file === fromFile);
  const found = importer ? dependencyOf(importer, name, folder) : formats.find((format) => format.name === name);
  if (!found && importer) throw new Error(`${importer.name} is ${importer.origin}, but ${name} is not`);
  const names = formats.map((format) => format.name);
  if (!found) throw new Error(`there is no such file, and no format of that name here.${didYouMean(name, names)}`);
  if (!isFile(found.file)) throw new Error(`${found.file} is missing. Run \`binfmt fetch\` to restore it.`);
  return found;
}
