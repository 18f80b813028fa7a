import { importKey, Project } from "./project.ts";
import { SourceFile } from "./source-file.ts";
import type { Host } from "./types.ts";

/** How many files and projects are kept. */
const MAX_KEPT = 200;

/** Parses a file again only if its text has changed, and makes a project again only if one of its files has. */
export class Workspace {
  constructor(
    readonly host: Host,
    private readonly sources = new Map<string, SourceFile>(),
    private readonly projects = new Map<string, Project>(),
  ) {}

  source(file: string): SourceFile {
    const text = this.host.read(file);
    const known = this.sources.get(file);
    return keep(this.sources, file, known?.text === text ? known : new SourceFile(file, text));
  }

  project(file: string): Project {
    const root = this.source(file);
    const imports = new Map<string, SourceFile | Error>();
    const reached = new Map([[file, root]]);
    for (const from of reached.values()) {
      for (const { path } of from.syntax.definition.imports ?? []) {
        let found: SourceFile | Error;
        try {
          const name = this.host.resolve(path, from.file);
          found = reached.get(name) ?? this.source(name);
          reached.set(name, found);
        } catch (error) {
          found = error instanceof Error ? error : new Error(String(error));
        }
        imports.set(importKey(path, from.file), found);
      }
    }
    const known = this.projects.get(file);
    const isCurrent = known?.root === root && [...imports].every(([key, now]) => same(now, known.imports.get(key)));
    return keep(this.projects, file, isCurrent ? known : new Project(root, imports));
  }

  /** Those that contain any of `wanted`, among the projects of `near` and of the host's other files. */
  projectsWith(wanted: ReadonlySet<string>, near: string): Project[] {
    const importers = (this.host.files?.(near) ?? []).filter((file) => this.mayImport(file));
    return [...new Set([near, ...wanted, ...importers])]
      .map((file) => this.project(file))
      .filter(({ sources }) => [...wanted].some((file) => sources.has(file)));
  }

  /** As it would be with these texts. */
  withTexts(texts: ReadonlyMap<string, string>): Workspace {
    const { host } = this;
    const changed: Host = {
      read: (file) => texts.get(file) ?? host.read(file),
      resolve: (path, fromFile) => host.resolve(path, fromFile),
    };
    return new Workspace(changed, new Map(this.sources));
  }

  private mayImport(file: string): boolean {
    return /\bimport\b/.test(this.host.read(file));
  }
}

function same(a: SourceFile | Error, b: SourceFile | Error | undefined): boolean {
  return a === b || (a instanceof Error && b instanceof Error && a.message === b.message);
}

function keep<T>(cache: Map<string, T>, key: string, value: T): T {
  cache.delete(key);
  cache.set(key, value);
  if (cache.size > MAX_KEPT) cache.delete(cache.keys().next().value as string);
  return value;
}
