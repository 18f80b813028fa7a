/** Carrying out the plan of an edit: in the file itself where no byte moves, or else in a copy. */
import { type FileHandle, open } from "node:fs/promises";
import type { Patch, PlanPart } from "@binfmt/core";
import { replaceFile } from "@binfmt/core/node";
import { fileError } from "../errors.ts";
import type { Input } from "../io/input.ts";
import { cleaningUpOnSignal } from "../io/interrupt.ts";
import { print, refuseTerminal } from "../io/output.ts";
import { Progress } from "../terminal/progress.ts";

/** The least that a disk writes whole or not at all. */
const SECTOR = 512;
const BLOCK = 2 ** 20;

const sizeOf = (parts: readonly PlanPart[]) => parts.reduce((size, { length }) => size + length, 0);

/** Where patches overlap, the later one counts. */
export function partsOfPatches(input: Input, patches: Patch[]): PlanPart[] {
  const edges = patches.flatMap(({ offset, data }) => [offset, offset + data.length]);
  const cuts = [...new Set([0, ...edges, input.size])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, index) => {
    const start = cuts[index];
    const patch = patches.findLast(({ offset, data }) => offset <= start && end <= offset + data.length);
    return patch?.data.subarray(start - patch.offset, end - patch.offset) ?? { offset: start, length: end - start };
  });
}

/** `undefined` if any byte moves. */
function patchesOfParts(input: Input, parts: readonly PlanPart[]): Patch[] | undefined {
  const patches: Patch[] = [];
  let at = 0;
  for (const part of parts) {
    if (part instanceof Uint8Array) patches.push({ offset: at, data: part });
    else if (part.offset !== at) return undefined;
    at += part.length;
  }
  return at === input.size ? patches : undefined;
}

/** Changes the input's own file, atomically unless it may not be copied. */
export async function applyPlan(path: string, input: Input, parts: readonly PlanPart[], mayCopy: boolean) {
  const patches = patchesOfParts(input, parts);
  if (patches?.length === 0) return;
  const single = patches && asOneSector(input, patches);
  if (patches && (single || !mayCopy)) return overwrite(path, single ? [single] : patches);
  return writeCopy(path, input, parts);
}

/** The patches as one, if they lie in one sector: writing that is atomic. */
function asOneSector(input: Input, patches: Patch[]): Patch | undefined {
  const [{ offset: start }, last] = [patches[0], patches[patches.length - 1]];
  const end = last.offset + last.data.length;
  if (Math.floor(start / SECTOR) !== Math.floor((end - 1) / SECTOR)) return undefined;
  const data = new Uint8Array(input.read(start, end - start));
  for (const patch of patches) data.set(patch.data, patch.offset - start);
  return { offset: start, data };
}

async function overwrite(path: string, patches: Patch[]): Promise<void> {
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

/** The result, in blocks that share their memory. */
function* blocksOf(input: Input, parts: readonly PlanPart[]): Generator<Uint8Array> {
  const block = new Uint8Array(BLOCK);
  let filled = 0;
  for (const part of parts) {
    for (let done = 0; done < part.length; ) {
      const into = block.subarray(filled, filled + part.length - done);
      if (part instanceof Uint8Array) into.set(part.subarray(done, done + into.length));
      else input.readInto(into, part.offset + done);
      done += into.length;
      filled = (filled + into.length) % BLOCK;
      if (!filled) yield block;
    }
  }
  if (filled) yield block.subarray(0, filled);
}

/** Replaces `path` atomically with the result, and closes the input. Runs of zeros become holes. */
export async function writeCopy(path: string, input: Input, parts: readonly PlanPart[]): Promise<void> {
  const size = sizeOf(parts);
  const progress = new Progress(size, false);
  async function copy(write: (block: Uint8Array, offset: number) => unknown, signal?: AbortSignal): Promise<void> {
    let offset = 0;
    for (const block of blocksOf(input, parts)) {
      signal?.throwIfAborted();
      progress.update(offset);
      await write(block, offset);
      offset += block.length;
    }
  }
  const zeros = Buffer.alloc(BLOCK);
  const fill = async (handle: FileHandle, signal: AbortSignal) => {
    if (!(await handle.stat()).isFile()) return copy((block) => handle.writeFile(block), signal);
    await handle.truncate(size);
    // Even for a hole, the event loop gets a turn, or no signal would be noticed.
    await copy(
      (block, offset) => (zeros.equals(block) ? new Promise(setImmediate) : writeAt(handle, offset, block)),
      signal,
    );
    input.close();
  };
  try {
    if (path === "-") {
      refuseTerminal("Name a file with -o, or redirect the output.");
      await copy((block) => print(block.slice()));
    } else
      await cleaningUpOnSignal((signal) =>
        replaceFile(path, (handle) => fill(handle, signal)).finally(() => progress.clear()),
      );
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
