import { randomUUID } from "node:crypto";
import { closeSync, openSync, statSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileError } from "../errors.ts";
import { fileInput, type Input, memoryInput, nameOf, openChunks, withInput } from "./input.ts";

const MAX_IN_MEMORY = 16 * 2 ** 20;

/** Like `withInput`, for a pipe of any length: a long one goes to a temporary file instead of into memory. */
export async function withSpooledInput<T>(path: string, use: (input: Input) => Promise<T>): Promise<T> {
  if (path !== "-" && !isPipeOrDevice(path)) return withInput(path, use);
  const held: Uint8Array[] = [];
  let fd: number | undefined;
  let size = 0;
  try {
    for await (const chunk of openChunks(path).chunks) {
      held.push(chunk);
      size += chunk.length;
      if (size <= MAX_IN_MEMORY) continue;
      try {
        fd ??= openNameless();
        for (const each of held.splice(0)) writeFileSync(fd, each);
      } catch (error) {
        throw fileError(error, "write", `a copy of ${nameOf(path)} in ${tmpdir()}`);
      }
    }
    return await use(
      fd === undefined ? memoryInput(nameOf(path), Buffer.concat(held)) : fileInput(nameOf(path), fd, size),
    );
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

function isPipeOrDevice(path: string): boolean {
  try {
    return !statSync(path).isFile();
  } catch {
    // Opening it will say what is wrong.
    return false;
  }
}

/** The system removes it when the process ends, however it does. */
function openNameless(): number {
  const path = join(tmpdir(), `binfmt-${randomUUID()}`);
  const fd = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return fd;
}
