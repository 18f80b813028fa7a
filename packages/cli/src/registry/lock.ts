import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FORMAT_NAME, VERSION } from "@binfmt/registry-api/rules";
import { UsageError } from "../errors.ts";
import { upwards } from "../io/folders.ts";
import { parseSavedJson } from "./saved-json.ts";

// Every `binfmt read` loads this file: keep its imports light.

export const LOCK_FILE = "binfmt.lock";

export interface Pin {
  registry: string;
  version: string;
  /** Of the definition's bytes. */
  sha256: string;
}

export interface Lock {
  lockVersion: 1;
  formats: Record<string, Pin>;
}

/** Looks no higher than the root of a Git repository: a lock above that is another project's. */
function lockFolder(from: string = process.cwd()): string | undefined {
  for (const folder of upwards(from)) {
    if (existsSync(join(folder, LOCK_FILE))) return folder;
    if (existsSync(join(folder, ".git"))) return undefined;
  }
}

/** The nearest binfmt.lock at or above `from`, with the folder that holds it. */
export function readLock(from?: string): { folder: string; lock: Lock } | undefined {
  const folder = lockFolder(from);
  if (folder === undefined) return undefined;
  const file = join(folder, LOCK_FILE);
  let lock: Lock;
  try {
    lock = parseSavedJson(readFileSync(file)) as Lock;
  } catch (error) {
    throw new UsageError(`cannot read ${file}: ${(error as Error).message}`);
  }
  if (lock?.lockVersion !== 1 || typeof lock.formats !== "object" || lock.formats === null) {
    throw new UsageError(`${file} is not a lock file that this version of binfmt knows`);
  }
  for (const [name, pin] of Object.entries(lock.formats)) {
    if (!FORMAT_NAME.pattern.test(name))
      throw new UsageError(`${file}: ${JSON.stringify(name)} is not a format's name`);
    if (typeof pin?.registry !== "string" || typeof pin.sha256 !== "string" || !VERSION.pattern.test(pin.version)) {
      throw new UsageError(`${file}: the entry for ${name} needs a registry, an exact version and a sha256`);
    }
  }
  return { folder, lock };
}

/** In order of name, so that two people's changes merge. */
export function lockText(pins: ReadonlyMap<string, Pin>): string {
  const formats = Object.fromEntries([...pins].sort(([a], [b]) => (a < b ? -1 : 1)));
  return `${JSON.stringify({ lockVersion: 1, formats } satisfies Lock, null, 2)}\n`;
}

/** Where a fetched format's definition lies. */
export function fetchedDefinitionPath(folder: string, name: string): string {
  return join(folder, "formats", name, `${name}.binfmt`);
}
