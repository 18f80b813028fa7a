import { type FileHandle, open } from "node:fs/promises";
import type { Patch } from "@binfmt/core";
import { replaceFile } from "@binfmt/core/node";
import { fileError } from "../errors.ts";
import type { Input } from "../io/input.ts";
import { print, refuseTerminal } from "../io/output.ts";
import { Progress } from "../terminal/progress.ts";

/** The least that a disk writes whole or not at all. */
const SECTOR = 512;
const BLOCK = 2 ** 18;

/** `input.read`, as if the patches were applied. */
function patchedReader(input: Input, patches: Patch[]): Input["read"] {
  return (offset, length) => {
    const original = input.read(offset, length);
    const inside = patches.filter((p) => p.offset < offset + original.length && p.offset + p.data.length > offset);
    const bytes = inside.length ? new Uint8Array(original) : original;
    for (const patch of inside) {
      const start = patch.offset - offset;
      bytes.set(patch.data.subarray(Math.max(0, -start), bytes.length - start), Math.max(0, start));
    }
    return bytes;
  };
}

/** The patches as one, if they lie in one sector: writing that is atomic. */
export function asOneSector(input: Input, patches: Patch[]): Patch | undefined {
  const start = patches.reduce((least, { offset }) => Math.min(least, offset), input.size);
  const end = patches.reduce((most, { offset, data }) => Math.max(most, offset + data.length), 0);
  if (Math.floor(start / SECTOR) !== Math.floor((end - 1) / SECTOR)) return undefined;
  return { offset: start, data: patchedReader(input, patches)(start, end - start) };
}

export async function overwrite(path: string, patches: Patch[]): Promise<void> {
  try {
    const handle = await open(path, "r+");
    try {
      for (const { offset, data } of patches) await writeAt(handle, offset, data);
      await handle.datasync();
    } finally {
      await handle.close();
    }
  } catch (error) {
    throw fileError(error, "write", path);
  }
}

/** Replaces `path` atomically with a patched copy of `input`, a block at a time. Runs of zeros stay holes. */
export async function writePatchedCopy(path: string, input: Input, patches: Patch[]): Promise<void> {
  const read = patchedReader(input, patches);
  const progress = new Progress(input.size, false);
  async function copy(write: (offset: number, block: Uint8Array) => Promise<void>): Promise<void> {
    for (let offset = 0; offset < input.size; offset += BLOCK) {
      progress.update(offset);
      await write(offset, read(offset, BLOCK));
    }
  }
  const zeros = Buffer.alloc(BLOCK);
  try {
    if (path === "-") {
      refuseTerminal("Name a file with -o, or redirect the output.");
      return await copy((_, block) => print(block));
    }
    await replaceFile(path, async (handle) => {
      if (!(await handle.stat()).isFile()) return copy((_, block) => handle.writeFile(block));
      await handle.truncate(input.size);
      await copy(async (offset, block) => (zeros.equals(block) ? undefined : writeAt(handle, offset, block)));
    });
  } catch (error) {
    throw fileError(error, "write", path);
  } finally {
    progress.clear();
  }
}

async function writeAt(handle: FileHandle, offset: number, data: Uint8Array): Promise<void> {
  for (let done = 0; done < data.length; ) {
    done += (await handle.write(data, done, data.length - done, offset + done)).bytesWritten;
  }
}
