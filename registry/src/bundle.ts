/** Makes one text of a definition and the formats that it imports, for clients that follow no imports. */
import { type Definition, parse, print } from "@binfmt/core/language";
import type { Dependency } from "@binfmt/registry-api";
import { type Requirement, requirementOf } from "@binfmt/registry-api/dependencies";

export interface Imported {
  name: string;
  version: string;
  license?: string;
  source: string;
}

/** What a release records of its imports. */
export interface Imports {
  dependencies: Dependency[];
  bundled: { name: string; version: string }[];
}

export function parseWith(source: string, imported: Imported[]): Definition {
  return parse(source, {
    // Only these: a definition can name no file of this machine.
    readImport(path) {
      const found = imported.find(({ name }) => name === requirementOf(path)?.name);
      if (!found) throw new Error("it is not a format of this registry");
      return { file: `${found.name}@${found.version}`, source: found.source };
    },
  });
}

export function bundleText(definition: Definition, imported: Imported[]): string {
  const notices = imported.map(({ name, version, license }) => {
    return `// Includes ${name}@${version}${license ? `, under the licence ${JSON.stringify(license)}` : ""}.\n`;
  });
  return `${notices.join("")}\n${print(definition)}`;
}

export function importsOf(requirements: Requirement[], imported: Imported[]): Imports | undefined {
  if (!requirements.length) return undefined;
  const versions = new Map(imported.map(({ name, version }) => [name, version]));
  return {
    dependencies: requirements.map(({ name, range }) => ({ name, range, version: versions.get(name) as string })),
    bundled: imported.map(({ name, version }) => ({ name, version })),
  };
}
