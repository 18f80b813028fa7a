import { randomUUID } from "node:crypto";
import { copyFileSync, linkSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { lock } from "proper-lockfile";
import { fileError, UsageError } from "../errors.ts";
import { warn } from "../io/output.ts";

export function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw fileError(error, "read", path);
  }
}

/**
 * Writes or, for `undefined`, deletes all of these files, in their order; or after any failure, none of them.
 * A symbolic link is replaced, never followed.
 */
export function writeTogether(files: ReadonlyMap<string, string | Uint8Array | undefined>, mode = 0o666): void {
  const staged = [...files].map(([path, content]) => {
    const stem = join(dirname(path), `.binfmt-${randomUUID()}`);
    return { path, content, fresh: `${stem}.tmp`, backup: `${stem}.old` };
  });
  const newFolders: string[] = [];
  const replaced: typeof staged = [];
  let current = "";
  try {
    for (const { path, content, fresh, backup } of staged) {
      current = path;
      const newFolder = mkdirSync(dirname(path), { recursive: true });
      if (newFolder) newFolders.push(newFolder);
      if (content !== undefined) writeFileSync(fresh, content, { flag: "wx", flush: true, mode });
      if (staged.length > 1 && isPresent(path)) keep(path, backup);
    }
    for (const file of staged) {
      current = file.path;
      if (file.content === undefined) renamePatiently(file.path, file.fresh);
      else renamePatiently(file.fresh, file.path);
      replaced.push(file);
    }
  } catch (error) {
    for (const { path, backup } of replaced.reverse()) putBack(path, backup);
    for (const folder of newFolders) rmSync(folder, { recursive: true, force: true });
    throw fileError(error, "write", current);
  } finally {
    for (const path of staged.flatMap(({ fresh, backup }) => [fresh, backup]))
      if (isPresent(path)) rmSync(path, { force: true });
  }
}

function isPresent(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** A second link needs no space, but not every file system has them. */
function keep(path: string, backup: string): void {
  try {
    linkSync(path, backup);
  } catch {
    copyFileSync(path, backup);
  }
}

function putBack(path: string, backup: string): void {
  try {
    if (isPresent(backup)) renamePatiently(backup, path);
    else rmSync(path, { force: true });
  } catch (error) {
    warn((fileError(error, "put back", path) as Error).message);
  }
}

/** On Windows, a virus scanner or an indexer may hold either file for a moment. */
function renamePatiently(from: string, to: string): void {
  for (let wait = 10; ; wait *= 2) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      const held = /^(EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? "");
      if (!held || process.platform !== "win32" || wait > 2000) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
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
