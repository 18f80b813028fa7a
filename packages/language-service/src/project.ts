import { type Definition, DefinitionError, type Diagnostic } from "@binfmt/core/language";
import { bundle, type Measured, measure } from "@binfmt/core/tooling";
import { Module } from "./names/module.ts";
import { Names } from "./names/names.ts";
import type { SourceFile } from "./source-file.ts";

/** By importing file and path, as `importKey` joins them. */
export type Imports = ReadonlyMap<string, SourceFile | Error>;

export const importKey = (path: string, fromFile: string): string => JSON.stringify([fromFile, path]);

/** A file and all that it imports, each in one version. Whatever is worked out about them is kept. */
export class Project {
  readonly sources: ReadonlyMap<string, SourceFile>;
  private knownNames: Names | undefined;
  private knownBundle: { definition: Definition; diagnostics: readonly Diagnostic[] } | undefined;
  private knownSizes: Measured | undefined;

  constructor(
    readonly root: SourceFile,
    readonly imports: Imports,
  ) {
    const imported = [...imports.values()].filter((each): each is SourceFile => !(each instanceof Error));
    this.sources = new Map([root, ...imported].map((source) => [source.file, source]));
  }

  /** The file that a location of this project lies in. */
  sourceOf({ file }: { file?: string }): SourceFile {
    return this.sources.get(file ?? "") ?? this.root;
  }

  imported(path: string, fromFile: string): SourceFile | undefined {
    const found = this.imports.get(importKey(path, fromFile));
    return found instanceof Error ? undefined : found;
  }

  get names(): Names {
    this.knownNames ??= this.freshNames();
    return this.knownNames;
  }

  freshNames(): Names {
    return new Names(new Module(this.root, (path, from) => this.imported(path, from)));
  }

  get definition(): Definition {
    return this.bundled.definition;
  }

  /** Those of syntax and imports. While there are any, the model is not all that the text means. */
  get readingErrors(): Diagnostic[] {
    return [...[...this.sources.values()].flatMap(({ syntax }) => syntax.diagnostics), ...this.bundled.diagnostics];
  }

  get isMeasured(): boolean {
    return this.knownSizes !== undefined;
  }

  get measured(): Measured {
    this.knownSizes ??= measure(this.definition);
    return this.knownSizes;
  }

  /** What `binfmt check` reports. */
  get diagnostics(): readonly Diagnostic[] {
    const { readingErrors } = this;
    return readingErrors.length ? readingErrors : this.measured.diagnostics;
  }

  private get bundled(): NonNullable<Project["knownBundle"]> {
    const resolve = (path: string, fromFile: string) => {
      const found = this.imports.get(importKey(path, fromFile)) ?? new Error("it is not read");
      if (found instanceof Error) throw found;
      return found.file;
    };
    try {
      this.knownBundle ??= bundle(this.root.file, (file) => this.sourceOf({ file }).syntax.definition, resolve);
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      this.knownBundle = { definition: { declarations: [] }, diagnostics: error.diagnostics };
    }
    return this.knownBundle;
  }
}
