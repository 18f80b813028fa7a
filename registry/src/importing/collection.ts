/** A folder tree of definitions. Nothing outside it is ever read. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { decodeText, type ReadImport } from "@binfmt/core/language";

export class Collection {
  /** Relative, with forward slashes, in order. Links and hidden files are left out. */
  readonly files: string[];

  constructor(private readonly root: string) {
    if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`there is no folder ${root}`);
    this.files = this.#filesIn("").sort();
    if (!this.files.length) throw new Error(`there are no .ksy or .binfmt files in ${root}`);
  }

  read(file: string): string {
    return decodeText(readFileSync(join(this.root, file)), file);
  }

  /** An absolute import starts at the top of the tree; a relative one beside the importing file, or else there. */
  find(path: string, from: string, extension: string): string | undefined {
    const folders = path.startsWith("/") ? ["."] : [posix.dirname(from), "."];
    const candidates = folders.map((folder) => posix.join(folder, path.endsWith(extension) ? path : path + extension));
    return candidates.find((file) => this.files.includes(file));
  }

  /** Adds each file that it reads to `used`. */
  importReader(extension: string, used: Set<string>): ReadImport {
    return (path, from = "") => {
      const file = this.find(path, from, extension);
      if (!file) throw new Error("there is no such file in the folder");
      used.add(file);
      return { file, source: this.read(file) };
    };
  }

  #filesIn(folder: string): string[] {
    return readdirSync(join(this.root, folder), { withFileTypes: true }).flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
      if (entry.isDirectory()) return this.#filesIn(path);
      return entry.isFile() && /\.(ksy|binfmt)$/.test(entry.name) ? [path] : [];
    });
  }
}
