/** The kinds of source that `open` takes, as one. */
import { toBytes } from "../bytes.ts";
import type { BlobLike, FileHandleLike, ReadRange, Source } from "../format.ts";

export interface RandomSource {
  size: number;
  /** Exactly that many bytes, in memory of their own. */
  read(offset: number, length: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** Node refuses a single read of 2 GiB. */
const MAX_READ = 2 ** 30;

export async function openSource(source: Source): Promise<RandomSource> {
  if (typeof source === "string") return openPath(source);
  if (typeof source === "function") return fromFunction(source, await sizeByProbing(source));
  if (typeof source === "object" && source !== null) {
    if (ArrayBuffer.isView(source))
      throw new TypeError("`open` is for files. Use `decode` for bytes that are in memory.");
    if ("stat" in source) return fromHandle(source);
    if ("read" in source) return fromFunction((offset, length) => source.read(offset, length), source.size);
    if ("slice" in source) return fromBlob(source);
  }
  throw new TypeError("Expected a path, a file handle, a Blob or a read(offset, length) function.");
}

async function openPath(path: string): Promise<RandomSource> {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs/promises");
  if (!fs) throw new TypeError("A path can be opened only in Node. Pass a Blob or a function.");
  const handle = await fs.open(path);
  try {
    return { ...(await fromHandle(handle)), close: () => handle.close() };
  } catch (error) {
    await handle.close();
    throw error;
  }
}

async function fromHandle(handle: FileHandleLike): Promise<RandomSource> {
  const { size } = await handle.stat();
  return gathering(
    size,
    async (into, offset) => (await handle.read(into, 0, Math.min(into.length, MAX_READ), offset)).bytesRead,
  );
}

function fromBlob(blob: BlobLike): RandomSource {
  return fromFunction(
    async (offset, length) => new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer()),
    blob.size,
  );
}

function fromFunction(read: ReadRange, size: number): RandomSource {
  return gathering(size, async (into, offset) => {
    const bytes = toBytes(await read(offset, into.length)).subarray(0, into.length);
    into.set(bytes);
    return bytes.length;
  });
}

function gathering(size: number, readInto: (into: Uint8Array, offset: number) => Promise<number>): RandomSource {
  const read = async (offset: number, length: number) => {
    const bytes = new Uint8Array(Math.max(0, length));
    for (let done = 0; done < length; ) {
      const count = await readInto(bytes.subarray(done), offset + done);
      if (!count) throw new Error(`The source ends at ${offset + done}, although its size was ${size}.`);
      done += count;
    }
    return bytes;
  };
  return { size, read, close: async () => {} };
}

/** Doubles an offset until nothing is there, then halves the distance. */
async function sizeByProbing(read: ReadRange): Promise<number> {
  const exists = async (offset: number) => toBytes(await read(offset, 1)).length > 0;
  let [least, most] = [0, 65_536];
  for (; await exists(most); most *= 16) {
    least = most + 1;
    if (most >= 2 ** 48) throw new TypeError("The function never reaches an end. Pass `{ size, read }` instead.");
  }
  while (least < most) {
    const middle = Math.floor((least + most) / 2);
    if (await exists(middle)) least = middle + 1;
    else most = middle;
  }
  return least;
}
