import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { lock } from "proper-lockfile";
import { fileError, UsageError } from "../errors.ts";

export function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw fileError(error, "read", path);
  }
}

/**
 * Writes every file in full before it replaces any, so a full disk or a read-only folder changes nothing.
 * A symbolic link is replaced, never followed.
 */
export function writeTogether(files: ReadonlyMap<string, string | Uint8Array>, mode = 0o666): void {
  const staged = [...files].map(([path, content]) => {
    return { path, content, temporary: join(dirname(path), `.binfmt-${randomUUID()}.tmp`) };
  });
  const made: string[] = [];
  let current = "";
  try {
    for (const { path, content, temporary } of staged) {
      current = path;
      const newFolder = mkdirSync(dirname(path), { recursive: true });
      if (newFolder) made.push(newFolder);
      made.push(temporary);
      writeFileSync(temporary, content, { flag: "wx", flush: true, mode });
    }
    for (const { path, temporary } of staged) {
      current = path;
      renameSync(temporary, path);
    }
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw fileError(error, "write", current);
  }
}

/** Runs `update` while no other binfmt process is updating `path`. */
export async function exclusively<T>(path: string, update: () => T | Promise<T>): Promise<T> {
  const release = await acquire(path);
  try {
    return await update();
  } finally {
    await release();
  }
}

/** The library's own retries would also wait out a failure that cannot pass, such as a read-only folder. */
async function acquire(path: string): Promise<() => Promise<void>> {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await setTimeout(50)) {
    try {
      return await lock(path, { realpath: false });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ELOCKED") throw fileError(error, "write", path);
    }
  }
  throw new UsageError(`another binfmt is busy with ${path}`);
}
