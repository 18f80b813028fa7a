/** The language service's view of the disk and of the editor's documents. A file is known by its real path. */
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { decodeText } from "@binfmt/core/language";
import type { Host } from "@binfmt/language-service";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { Imports, isFile, parseAlone } from "../definitions/imports.ts";
import { builtInPath, type Found, formatsHere } from "../definitions/places.ts";
import { lockFolder } from "../registry/lock.ts";
import { checkedRange, inRange } from "../registry/ranges.ts";

const MAX_FOLDERS = 20_000;

export class Files implements Host {
  /** The editor's workspace. */
  folders: string[] = [];
  /** By file. */
  readonly open = new Map<string, TextDocument>();
  /** The formats that were imported by name, by file. */
  private readonly named = new Map<string | undefined, Found>();
  private readonly versions = new Map<string, { text: string; version?: string }>();

  constructor(private readonly importPath: string[] = []) {}

  /** A document that is not on a disk is known by its URI. */
  fileOf(uri: string): string {
    for (const [file, document] of this.open) if (document.uri === uri) return file;
    return uri.startsWith("file:") ? realPath(fileURLToPath(uri)) : uri;
  }

  uriOf(file: string): string {
    return this.open.get(file)?.uri ?? pathToFileURL(file).href;
  }

  /** From a disk it has no byte-order mark, as an editor's documents have none. */
  read(file: string): string {
    return this.open.get(file)?.getText() ?? decodeText(readFileSync(file), file);
  }

  resolve(path: string, fromFile: string): string {
    const folder = this.folderOf(fromFile);
    const exists = (file: string) => this.open.has(realPath(file)) || isFile(file);
    const imports = new Imports(this.importPath, this.named.get(fromFile), { folder, exists });
    const { file, found, range } = imports.locate(path, isAbsolute(fromFile) ? fromFile : join(folder, "untitled"));
    const real = realPath(file);
    if (found) this.named.set(real, { ...found, file: real });
    if (found && range) {
      const version = this.versionOf(real);
      if (!inRange(version ?? "", checkedRange(found.name, range)))
        throw new Error(`the ${found.origin} ${found.name} ${version ? `is ${version}` : "has no version"}`);
    }
    return real;
  }

  /** Those of the workspace; for a file outside it, those beside it. */
  files(near: string): string[] {
    const isInside = this.folders.some((folder) => near.startsWith(join(folder, sep)));
    const beside = isInside || !isAbsolute(near) ? [] : definitionsIn([dirname(near)], false);
    const saved = [...beside, ...definitionsIn(this.folders, true)].filter(
      (file) => this.open.has(file) || mayImport(file),
    );
    return [...new Set([...this.open.keys(), ...saved])];
  }

  isReadOnly(file: string): boolean {
    if (!isAbsolute(file)) return false;
    const isBuiltIn = file === realPath(builtInPath(basename(file, ".binfmt")));
    if (isBuiltIn || file.split(sep).includes("node_modules")) return true;
    const folder = lockFolder(dirname(file));
    const formats = folder === undefined ? [] : formatsHere(folder);
    return formats.some((found) => found.origin === "fetched" && realPath(found.file) === file);
  }

  importable(fromFile: string): string[] {
    const folder = this.folderOf(fromFile);
    const beside = definitionsIn([folder], false).filter((file) => file !== fromFile);
    const paths = beside.map((file) => relative(folder, file).replaceAll(sep, "/"));
    return [
      ...paths.map((path) => (path.startsWith("../") ? path : `./${path}`)),
      ...formatsHere(folder).map(({ name }) => name),
    ];
  }

  private versionOf(file: string): string | undefined {
    const text = this.read(file);
    if (this.versions.get(file)?.text !== text)
      this.versions.set(file, { text, version: parseAlone(text, file).definition.format?.version });
    return this.versions.get(file)?.version;
  }

  private folderOf(file: string): string {
    return isAbsolute(file) ? dirname(file) : (this.folders[0] ?? process.cwd());
  }
}

/** In any encoding, so that a file which cannot be decoded stands in the way only if it matters. */
function mayImport(file: string): boolean {
  return /i\0?m\0?p\0?o\0?r\0?t/.test(readFileSync(file, "latin1"));
}

/** Also of a file that is not saved yet. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

function definitionsIn(roots: string[], deep: boolean): string[] {
  const files: string[] = [];
  const folders = new Set(roots.filter((folder) => existsSync(folder)));
  for (const folder of folders) {
    if (folders.size > MAX_FOLDERS) throw new Error(`the workspace has more than ${MAX_FOLDERS} folders`);
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) {
        if (deep && !entry.name.startsWith(".") && entry.name !== "node_modules") folders.add(path);
      } else if (entry.name.endsWith(".binfmt") && isFile(path)) files.push(realPath(path));
    }
  }
  return files;
}

/** A folder that this user may not list holds nothing that this user edits. */
function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (/^(EACCES|EPERM|ENOENT)$/.test((error as NodeJS.ErrnoException).code ?? "")) return [];
    throw error;
  }
}
