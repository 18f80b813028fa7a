/** The kinds of source that `open` takes, as one. */
import { toBytes } from "../bytes.ts";
import type { ReadNow } from "../edit/pages.ts";
import type { BlobLike, FileHandleLike, ReadRange, Source } from "../format.ts";
import { nodeBuiltin } from "../node-builtins.ts";

export interface RandomSource {
  size: number;
  /** Exactly that many bytes, in memory of their own. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** A way to read that gives no promise, if the source has one. */
  withoutWaiting(): Promise<ReadNow | undefined>;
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
  const fs = nodeBuiltin<{ readSync(fd: number, into: Uint8Array, ...range: number[]): number }>("fs");
  return gathering(size, (into, offset, now) => {
    const length = Math.min(into.length, MAX_READ);
    if (now && fs && handle.fd !== undefined) return fs.readSync(handle.fd, into, 0, length, offset);
    return handle.read(into, 0, length, offset).then(({ bytesRead }) => bytesRead);
  });
}

function fromBlob(blob: BlobLike): RandomSource {
  return fromFunction(
    async (offset, length) => new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer()),
    blob.size,
  );
}

function fromFunction(read: ReadRange, size: number): RandomSource {
  return gathering(size, (into, offset) => {
    const take = (given: Uint8Array) => {
      const bytes = toBytes(given).subarray(0, into.length);
      into.set(bytes);
      return bytes.length;
    };
    const given = read(offset, into.length);
    return Object(given).then ? Promise.resolve(given).then(take) : take(given as Uint8Array);
  });
}

/** Returns how many bytes it read. With `now`, it gives no promise if it can avoid that. */
type ReadInto = (into: Uint8Array, offset: number, now?: boolean) => number | Promise<number>;

function gathering(size: number, readInto: ReadInto): RandomSource {
  const some = (count: number, offset: number) => {
    if (!count) throw new Error(`The source ends at ${offset}, although its size was ${size}.`);
    return count;
  };
  const read = async (offset: number, length: number) => {
    const bytes = new Uint8Array(Math.max(0, length));
    for (let done = 0; done < length; )
      done += some(await readInto(bytes.subarray(done), offset + done), offset + done);
    return bytes;
  };
  const readNow: ReadNow = (into, offset) => {
    for (let done = 0; done < into.length; ) {
      const count = readInto(into.subarray(done), offset + done, true);
      if (typeof count !== "number") {
        count.catch(() => {});
        throw new TypeError(
          "The source gave some bytes at once, but others as a promise. An edit needs one or the other.",
        );
      }
      done += some(count, offset + done);
    }
  };
  const withoutWaiting = async () => {
    const first = readInto(new Uint8Array(Math.min(1, size)), 0, true);
    return first === (await first) ? readNow : undefined;
  };
  return { size, read, withoutWaiting, close: async () => {} };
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
