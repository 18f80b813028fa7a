import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../errors.ts";
import { upwards } from "../io/folders.ts";

// Every `binfmt read` loads this file: keep its imports light.

export const LOCK_FILE = "binfmt.lock";

export interface Lock {
  lockVersion: 1;
  formats: Record<string, { registry: string; version: string; sha256: string }>;
}

/** The nearest binfmt.lock at or above `from`, with the folder that holds it. */
export function readLock(from: string = process.cwd()): { folder: string; lock: Lock } | undefined {
  const folder = [...upwards(from)].find((candidate) => existsSync(join(candidate, LOCK_FILE)));
  if (folder === undefined) return undefined;
  const file = join(folder, LOCK_FILE);
  let lock: Lock;
  try {
    lock = JSON.parse(readFileSync(file, "utf8").replace(/^\ufeff/, ""));
  } catch (error) {
    throw new UsageError(`cannot read ${file}: ${(error as Error).message}`);
  }
  if (lock?.lockVersion !== 1 || typeof lock.formats !== "object" || lock.formats === null) {
    throw new UsageError(`${file} is not a lock file that this version of binfmt knows`);
  }
  for (const name of Object.keys(lock.formats)) {
    if (!/^\w[\w.-]*$/.test(name)) throw new UsageError(`${file}: ${JSON.stringify(name)} is not a format's name`);
  }
  return { folder, lock };
}

/** Where a fetched format's definition lies. */
export function fetchedDefinitionPath(folder: string, name: string): string {
  return join(folder, "formats", name, `${name}.binfmt`);
}
