import { type FileHandle, open } from "node:fs/promises";
import type { DecodeOptions, Format } from "../runtime/format.ts";
import { replaceFile } from "./replace-file.ts";

const EVERYTHING = { maxBytes: Number.POSITIVE_INFINITY, maxItems: Number.POSITIVE_INFINITY };
/** Up to this size, reading all that follows the offset is quicker than fetching ranges. */
const SMALL_FILE = 4_194_304;

/**
 * Reads one value, at `options.offset` or else at 0, however often a handle has been used: `createCursor` moves on.
 * Of a large file, only the parts that the value covers are loaded.
 */
export async function readValue<Value>(
  format: Pick<Format<Value, never>, "decode" | "open">,
  file: string | URL | FileHandle,
  options: DecodeOptions = {},
): Promise<Value> {
  return withHandle(file, "r", async (handle) => {
    const stats = await handle.stat();
    if (!stats.isFile()) return format.decode(await handle.readFile(), options);
    if (stats.size > SMALL_FILE && !options.exact) {
      return (await (await format.open(handle, { ...options, ...EVERYTHING })).read()) as Value;
    }
    const bytes = new Uint8Array(stats.size);
    let done = 0;
    for (let count = 1; count && done < bytes.length; done += count) {
      ({ bytesRead: count } = await handle.read(bytes, done, Math.min(bytes.length - done, 2 ** 30), done));
    }
    return format.decode(bytes.subarray(0, done), options);
  });
}

/**
 * With an `offset` or a handle, overwrites just the value's bytes and leaves the rest of the file. With only a path,
 * replaces the whole file atomically. A value that cannot be written changes nothing. Returns the end offset.
 * Without an `offset`, a handle is written at 0 each time: `createCursor` moves on.
 */
export async function writeValue<In>(
  format: Pick<Format<unknown, In>, "encode">,
  file: string | FileHandle,
  value: NoInfer<In>,
  { offset }: { offset?: number } = {},
): Promise<number> {
  if (offset !== undefined && !(Number.isSafeInteger(offset) && offset >= 0))
    throw new TypeError(`${offset} is not an offset.`);
  const bytes = format.encode(value);
  const start = offset ?? 0;
  if (typeof file === "string" && offset === undefined) await replaceFile(file, bytes);
  else {
    await withHandle(file, "r+", async (handle) => {
      for (let done = 0; done < bytes.length; ) {
        done += (await handle.write(bytes, done, Math.min(bytes.length - done, 2 ** 30), start + done)).bytesWritten;
      }
    });
  }
  return start + bytes.length;
}

async function withHandle<T>(
  file: string | URL | FileHandle,
  flags: string,
  use: (handle: FileHandle) => Promise<T>,
): Promise<T> {
  if (typeof file !== "string" && !(file instanceof URL)) return use(file);
  const handle = await open(file, flags);
  try {
    return await use(handle);
  } finally {
    await handle.close();
  }
}
