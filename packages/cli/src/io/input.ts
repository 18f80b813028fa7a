import { closeSync, createReadStream, fstatSync, openSync, readSync } from "node:fs";
import { fileError, UsageError } from "../errors.ts";

/** A file above this size is read in ranges, through `Format.open`. */
const LARGE_SIZE = 32 * 2 ** 20;
/** The most that is ever loaded at once. */
const LOAD_LIMIT = 2 ** 31 - 1;

/** Bytes that can be read in any order: a file, or all that came through a pipe. */
export interface Input {
  /** For messages. */
  name: string;
  size: number;
  large: boolean;
  /** Whether `bytes` can be called. */
  loadable: boolean;
  /** Fewer bytes only at the end. */
  read(offset: number, length: number): Uint8Array;
  /** Fills all of `into`. */
  readInto(into: Uint8Array, offset: number): void;
  bytes(): Uint8Array;
  /** Lets go of the file early, since Windows does not replace one that is open. */
  close(): void;
}

export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Opens a file, or standard input for `-`, for as long as `use` runs. */
export async function withInput<T>(path: string, use: (input: Input) => T | Promise<T>): Promise<T> {
  const name = nameOf(path);
  const { fd, size } = openDescriptor(path);
  // Standard input may stand anywhere in its file, and files that the system makes up claim a size of 0.
  if (path === "-" || !size) return use(memoryInput(name, await collect(name, chunksOf(path, fd))));
  const input = fileInput(name, fd, size);
  try {
    return await use(input);
  } finally {
    input.close();
  }
}

/** All of a file, or of standard input for `-`. */
export function readInput(path: string): Promise<Uint8Array> {
  return withInput(path, (input) => input.bytes());
}

/** A file, or standard input for `-`, from start to end. A pipe has no size. */
export function openChunks(path: string): { size: number | undefined; chunks: AsyncGenerator<Uint8Array> } {
  const { fd, size } = openDescriptor(path);
  return { size, chunks: chunksOf(path, fd) };
}

export function memoryInput(name: string, bytes: Uint8Array): Input {
  const read = (offset: number, length: number) => bytes.subarray(offset, offset + length);
  const readInto = (into: Uint8Array, offset: number) => into.set(read(offset, into.length));
  const size = bytes.length;
  return { name, size, large: size > LARGE_SIZE, loadable: true, read, readInto, bytes: () => bytes, close() {} };
}

export function fileInput(name: string, fd: number, size: number): Input {
  let isOpen = true;
  const close = () => {
    if (isOpen) closeSync(fd);
    isOpen = false;
  };
  const fill = (bytes: Uint8Array, offset: number) => {
    // The descriptor's number may belong to another file by now.
    if (!isOpen) throw new Error(`${name} is read after it was closed`);
    try {
      for (let filled = 0; filled < bytes.length; ) {
        const count = readSync(fd, bytes, filled, bytes.length - filled, offset + filled);
        if (count === 0) return bytes.subarray(0, filled);
        filled += count;
      }
    } catch (error) {
      throw fileError(error, "read", name);
    }
    return bytes;
  };
  const read = (offset: number, length: number) =>
    fill(new Uint8Array(Math.max(0, Math.min(length, size - offset))), offset);
  const readInto = (into: Uint8Array, offset: number) => {
    if (fill(into, offset) !== into) throw new UsageError(`${name} became shorter while it was being read`);
  };
  let whole: Uint8Array | undefined;
  const bytes = () => {
    if (size > LOAD_LIMIT) throw tooLarge(name);
    whole ??= read(0, size);
    return whole;
  };
  return { name, size, large: size > LARGE_SIZE, loadable: size <= LOAD_LIMIT, read, readInto, bytes, close };
}

function openDescriptor(path: string): { fd: number; size: number | undefined } {
  try {
    const fd = path === "-" ? 0 : openSync(path, "r");
    const stats = fstatSync(fd);
    if (!stats.isDirectory()) return { fd, size: stats.isFile() ? stats.size : undefined };
    if (fd !== 0) closeSync(fd);
    throw new UsageError(`cannot read ${nameOf(path)}: it is a folder, not a file`);
  } catch (error) {
    throw fileError(error, "read", nameOf(path));
  }
}

async function* chunksOf(path: string, fd: number): AsyncGenerator<Uint8Array> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path, { fd });
  } catch (error) {
    throw fileError(error, "read", nameOf(path));
  }
}

async function collect(name: string, chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > LOAD_LIMIT) throw tooLarge(name);
    all.push(chunk);
  }
  return Buffer.concat(all);
}

function tooLarge(name: string): UsageError {
  return new UsageError(
    `this needs all of ${name} in memory, and it is larger than 2 GiB`,
    "`binfmt read FILE`, `binfmt read --ndjson -` and `binfmt set FILE` work at any size.",
  );
}
