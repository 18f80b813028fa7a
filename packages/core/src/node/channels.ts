/** File handles, descriptors and streams, as one thing that a cursor reads and writes. */
import { fstatSync, read, write } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { promisify } from "node:util";
import { toBytes } from "../runtime/bytes.ts";
import type { BinaryInput } from "../runtime/format.ts";

interface WritableLike {
  write(chunk: Uint8Array, done: (error?: Error | null) => void): unknown;
}

/** A file handle or descriptor, a readable or writable Node stream, or any async iterable of chunks. */
export type CursorTarget = FileHandle | number | AsyncIterable<BinaryInput> | WritableLike;

export interface Channel {
  /** What is written and what is read are different bytes. */
  isDuplex: boolean;
  /** The next chunk, which is never empty, or nothing at the end. `hint` is how much is wanted. */
  read(position: number, hint: number): Promise<Uint8Array | undefined>;
  /** Returns whether that may have overwritten what was read ahead. */
  write(bytes: Uint8Array, position: number): Promise<boolean>;
}

const MIN_READ = 65_536;
/** Node refuses a single call of 2 GiB. */
const MAX_CALL = 2 ** 30;

export function openChannel(target: CursorTarget, offset: number): Channel {
  const isFile = typeof target === "number" || (typeof target === "object" && "stat" in Object(target));
  if (isFile) return descriptorChannel(target as number | FileHandle, offset);
  if (typeof target !== "object" || !(Symbol.asyncIterator in Object(target) || "write" in Object(target)))
    throw new TypeError("Expected a file handle, a file descriptor or a stream.");
  if (offset) throw new TypeError("A stream has no offset to start at.");
  return streamChannel(target as Partial<AsyncIterable<BinaryInput> & WritableLike>);
}

function descriptorChannel(file: number | FileHandle, offset: number): Channel {
  // A closed handle's descriptor is -1, where a remembered number might by then be another file's.
  const descriptor = () => (typeof file === "number" ? file : file.fd);
  const stats = fstatSync(descriptor());
  const seeks = stats.isFile() || stats.isBlockDevice();
  if (offset && !seeks) throw new TypeError("A pipe has no offset to start at.");
  return {
    isDuplex: false,
    async read(position, hint) {
      const bytes = new Uint8Array(Math.min(Math.max(MIN_READ, hint), MAX_CALL));
      const { bytesRead } = await promisify(read)(descriptor(), bytes, 0, bytes.length, seeks ? position : null);
      return bytesRead ? bytes.subarray(0, bytesRead) : undefined;
    },
    async write(bytes, position) {
      for (let done = 0; done < bytes.length; ) {
        const length = Math.min(bytes.length - done, MAX_CALL);
        done += (await promisify(write)(descriptor(), bytes, done, length, seeks ? position + done : null))
          .bytesWritten;
      }
      return seeks;
    },
  };
}

function streamChannel(stream: Partial<AsyncIterable<BinaryInput> & WritableLike>): Channel {
  let chunks: AsyncIterator<BinaryInput> | undefined;
  return {
    isDuplex: true,
    async read() {
      chunks ??= stream[Symbol.asyncIterator]?.();
      if (!chunks) throw new TypeError("This stream cannot be read.");
      for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
        const bytes = toBytes(next.value);
        if (bytes.length) return bytes;
      }
      return undefined;
    },
    write: (bytes) =>
      new Promise((resolve, reject) => {
        if (!stream.write) throw new TypeError("This stream cannot be written to.");
        stream.write(bytes, (error) => (error ? reject(error) : resolve(false)));
      }),
  };
}
