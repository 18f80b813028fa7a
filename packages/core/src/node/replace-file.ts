import { randomUUID } from "node:crypto";
import { type FileHandle, lstat, open, readlink, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";

/** The bytes, or a function that writes them to the new file. */
export type FileContent = Uint8Array | ((handle: FileHandle) => Promise<void>);

const MAX_LINKS = 40;

/**
 * Replaces a file atomically: a crash leaves the old content or the new. The mode and, where permitted, the owner
 * stay; a symbolic link is followed. A device or pipe, which cannot be replaced, is written to.
 */
export async function replaceFile(path: string, content: FileContent): Promise<void> {
  const old = await stat(path).catch(unlessMissing);
  if (old && !old.isFile()) return fill(await open(path, "w"), content, async () => {});
  const target = await followLinks(path);
  // Renaming needs only the folder's permission, and would get round that of a read-only file.
  if (old) await (await open(target, "r+")).close();
  const temporary = join(dirname(target), `.${basename(target).slice(0, 60)}.${randomUUID()}.tmp`);
  const handle = await open(temporary, "wx", old ? 0o600 : 0o666);
  try {
    await fill(handle, content, async () => {
      if (old) await handle.chown(old.uid, old.gid).catch(() => {});
      if (old) await handle.chmod(old.mode & 0o7777);
      await handle.sync();
    });
    await renamePatiently(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/** On Windows, a virus scanner or an indexer may hold either file for a moment. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (let wait = 10; ; wait *= 2) {
    try {
      return await rename(from, to);
    } catch (error) {
      const held = /^(EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? "");
      if (!held || process.platform !== "win32" || wait > 2000) throw error;
      await new Promise((resume) => setTimeout(resume, wait));
    }
  }
}

async function fill(handle: FileHandle, content: FileContent, finish: () => Promise<void>): Promise<void> {
  try {
    await (typeof content === "function" ? content(handle) : handle.writeFile(content));
    await finish();
  } finally {
    await handle.close();
  }
}

/** Unlike `realpath`, this works when the last link points to a file that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  let target = path;
  for (let links = 0; links < MAX_LINKS && (await lstat(target).catch(unlessMissing))?.isSymbolicLink(); links++) {
    target = resolve(await realpath(dirname(target)), await readlink(target));
  }
  return target;
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
  return undefined;
}
