/** The `@formats` packages that the registry depends on. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Format } from "@binfmt/core";
import { type Requirement, requirementsOf } from "@binfmt/registry-api/dependencies";
import type { Sample } from "@binfmt/registry-api/verify";
import type { Imported } from "./bundle.ts";
import { manifest } from "./manifest.ts";
import { examine, type Findings } from "./store/findings.ts";
import { sha256 } from "./store/secrets.ts";

const SCOPE = "@formats/";
/** Beside the bundle: `Findings` by fingerprint. */
const PREPARED = new URL("official-findings.json", import.meta.url);

export interface Package extends Imported {
  folder: string;
  /** Its compiled module. */
  entry: string;
}

export function officialPackages(): Package[] {
  const names = Object.keys(manifest.dependencies).filter((name) => name.startsWith(SCOPE));
  return names.map((name) => findPackage(name.slice(SCOPE.length), import.meta.url));
}

function findPackage(name: string, from: string): Package {
  const { resolve } = createRequire(from);
  const file = resolve(`${SCOPE}${name}/package.json`);
  const { version, license } = JSON.parse(readFileSync(file, "utf8"));
  const folder = dirname(file);
  const source = readFileSync(join(folder, `${name}.binfmt`), "utf8");
  return { name, version, license, source, folder, entry: resolve(`${SCOPE}${name}`) };
}

/** Parsing every definition would slow each first start. */
export function requirementsIn({ source }: Package): Requirement[] {
  return /\bimport\s*"/.test(source) ? requirementsOf(source) : [];
}

/** The packages that it imports, directly or not. */
export function importedBy(top: Package): Package[] {
  const found = new Map([[top.name, top]]);
  for (const importer of found.values()) {
    for (const { name } of requirementsIn(importer)) {
      if (!found.has(name)) found.set(name, findPackage(name, importer.entry));
    }
  }
  return [...found.values()].slice(1);
}

export function filesOf({ folder }: Package) {
  const [readme, samples] = [join(folder, "README.md"), join(folder, "samples")];
  const names = existsSync(samples) ? readdirSync(samples).filter((name) => !name.startsWith(".")) : [];
  return {
    readme: existsSync(readme) ? readFileSync(readme, "utf8") : "",
    samples: names.sort().map((name) => ({ name, data: readFileSync(join(samples, name)) })),
  };
}

function fingerprint(packages: Package[], samples: Sample[]): string {
  const parts = [...packages.map(({ source }) => source), ...samples.flatMap(({ name, data }) => [name, data])];
  return sha256(parts.map(sha256).join());
}

/** The package is trusted and already compiled, so it needs no sandbox. */
async function examinePackage({ entry }: Package, samples: Sample[]): Promise<Findings> {
  const compiled: Format = (await import(pathToFileURL(entry).href)).default;
  return examine(compiled, samples);
}

/** Run by the build, so that a first start need not load every format and run its samples. */
export async function prepareFindings(): Promise<void> {
  const prepared: Record<string, Findings> = {};
  for (const format of officialPackages()) {
    const { samples } = filesOf(format);
    prepared[fingerprint([format, ...importedBy(format)], samples)] = await examinePackage(format, samples);
  }
  writeFileSync(PREPARED, JSON.stringify(prepared));
}

/** npm may have installed a later version of the package than the build saw. */
export async function findingsOf(format: Package, imported: Package[], samples: Sample[]): Promise<Findings> {
  const prepared: Record<string, Findings> = JSON.parse(readFileSync(PREPARED, "utf8"));
  return prepared[fingerprint([format, ...imported], samples)] ?? examinePackage(format, samples);
}
