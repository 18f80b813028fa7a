import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FORMAT_NAME, VERSION } from "@binfmt/registry-api/rules";
import { fileError, UsageError } from "../errors.ts";
import { upwards } from "../io/folders.ts";
import { parseSavedJson, savedText } from "./saved-json.ts";

// Every `binfmt read` loads this file: keep its imports light.

export const LOCK_FILE = "binfmt.lock";
const LOCK_VERSION = 2;

export interface Pin {
  registry: string;
  /** What the project asked for. A format that is only another's dependency has none. */
  range?: string;
  version: string;
  /** Of the definition's bytes. */
  sha256: string;
  /** What the definition imports, each as `name@range`. */
  dependencies?: string[];
}

export type Pins = ReadonlyMap<string, Pin>;

/** Looks no higher than the root of a Git repository: a lock above that is another project's. */
export function lockFolder(from: string = process.cwd()): string | undefined {
  for (const folder of upwards(from)) {
    if (existsSync(join(folder, LOCK_FILE))) return folder;
    if (existsSync(join(folder, ".git"))) return undefined;
  }
}

/** The pins of the project in `folder`; none if it has no lock yet. */
export function readPins(folder: string): Pins {
  const file = join(folder, LOCK_FILE);
  if (!existsSync(file)) return new Map();
  const { lockVersion, formats } = parseLock(file) ?? {};
  if ((lockVersion !== 1 && lockVersion !== LOCK_VERSION) || typeof formats !== "object" || formats === null) {
    const hint = Number(lockVersion) > LOCK_VERSION ? "A newer binfmt wrote it." : undefined;
    throw new UsageError(`${file} is not a lock file that this version of binfmt knows`, hint);
  }
  const pins = new Map<string, Pin>();
  for (const [name, pin] of Object.entries(formats)) {
    checkEntry(file, name, pin);
    // Version 1 kept no ranges, so each is what `fetch NAME` would note.
    pins.set(name, lockVersion === 1 ? { ...pin, range: `^${pin.version}` } : pin);
  }
  return pins;
}

function parseLock(file: string): { lockVersion?: unknown; formats?: Record<string, Pin> } | null {
  let lines: string[] = [];
  try {
    const bytes = readFileSync(file);
    lines = savedText(bytes).split("\n");
    return parseSavedJson(bytes) as object;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall) throw fileError(error, "read", file);
    const marker = lines.findIndex((line) => /^(<{7}|={7}|>{7})/.test(line));
    if (marker < 0) throw new UsageError(`cannot read ${file}: ${(error as Error).message}`);
    throw new UsageError(
      `${file} has an unresolved merge conflict at line ${marker + 1}`,
      "Keep one whole entry for each format, delete the markers, and run `binfmt fetch`.",
    );
  }
}

function checkEntry(file: string, name: string, pin: Pin): void {
  if (!FORMAT_NAME.pattern.test(name)) throw new UsageError(`${file}: ${JSON.stringify(name)} is not a format's name`);
  if (typeof pin?.registry !== "string" || typeof pin.sha256 !== "string" || !VERSION.pattern.test(pin.version)) {
    throw new UsageError(`${file}: the entry for ${name} needs a registry, an exact version and a sha256`);
  }
  const { range = "", dependencies = [] } = pin;
  if (typeof range !== "string") throw new UsageError(`${file}: the range of ${name} must be text, such as "^1.0.0"`);
  if (!Array.isArray(dependencies) || !dependencies.every((each) => typeof each === "string" && /.@./.test(each))) {
    throw new UsageError(`${file}: the dependencies of ${name} must be a list such as ["riff@^1.0.0"]`);
  }
}

export function dependenciesOf({ dependencies = [] }: Pin): { name: string; range: string }[] {
  return dependencies.map((text) => {
    const at = text.indexOf("@");
    return { name: text.slice(0, at), range: text.slice(at + 1) };
  });
}

/** In order of name, so that two people's changes merge. */
export function lockText(pins: Pins): string {
  const entries = [...pins]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, { registry, range, version, sha256, ...rest }]) => [
      name,
      { registry, range, version, sha256, ...rest },
    ]);
  return `${JSON.stringify({ lockVersion: LOCK_VERSION, formats: Object.fromEntries(entries) }, null, 2)}\n`;
}

/** Where a fetched format's definition lies. */
export function fetchedDefinitionPath(folder: string, name: string): string {
  return join(folder, "formats", name, `${name}.binfmt`);
}
