import { mkdir, open, rm } from "node:fs/promises";
import { join } from "node:path";
import type { FormatInfo, ScanHit } from "@binfmt/core";
import { fileError, UsageError } from "../errors.ts";
import type { Input } from "../io/input.ts";
import { cleaningUpOnSignal } from "../io/interrupt.ts";

const CHUNK = 2 ** 20;

/** Saves a hit as a new file in `folder`, and returns its path. Nothing in the name comes from the input. */
export async function extract(input: Input, hit: ScanHit<{ info: FormatInfo }>, folder: string): Promise<string> {
  const { offset, size, format } = hit;
  // A definition may be a stranger's.
  const extension = format.info.extensions.find((each) => /^[a-z\d]{1,16}$/i.test(each)) ?? "bin";
  const path = join(folder, `${String(offset).padStart(String(input.size).length, "0")}.${extension}`);
  await mkdir(folder, { recursive: true }).catch((error) => {
    throw fileError(error, "write", folder);
  });
  await cleaningUpOnSignal(async (signal) => {
    const file = await open(path, "wx").catch((error) => {
      if (error.code !== "EEXIST") throw fileError(error, "write", path);
      throw new UsageError(`${path} exists already`, "Remove it, or extract into another folder.");
    });
    try {
      const buffer = new Uint8Array(Math.min(size, CHUNK));
      for (let done = 0; done < size; done += CHUNK) {
        const chunk = buffer.subarray(0, size - done);
        input.readInto(chunk, offset + done);
        await file.writeFile(chunk, { signal });
      }
      await file.close();
    } catch (error) {
      await file.close().catch(() => {});
      await rm(path, { force: true });
      throw error instanceof UsageError ? error : fileError(error, "write", path);
    }
  });
  return path;
}
