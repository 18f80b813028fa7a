import { isDecodeError } from "../errors.ts";
import type { DecodeOptions, Format } from "../format.ts";

/** A file up to this size is read whole. A larger one is read for this many bytes. */
export const ENOUGH_BYTES = 8 * 2 ** 20;
const DECOMPRESSED_SIZE = 32 * 2 ** 20;
const ENOUGH = new Error("enough was read");

/** Whether a file of `size` bytes reads as `format`. One that only exceeds a limit does. */
export async function reads(
  format: Pick<Format, "decode" | "open">,
  size: number,
  read: (offset: number, length: number) => Promise<Uint8Array>,
  verify: boolean | undefined,
): Promise<boolean> {
  const options: DecodeOptions = { verify, limits: { decompressedSize: DECOMPRESSED_SIZE } };
  let left = ENOUGH_BYTES;
  const readSome = (offset: number, length: number) => {
    left -= length;
    if (left < 0) throw ENOUGH;
    return read(offset, length);
  };
  try {
    if (size <= ENOUGH_BYTES) format.decode(await read(0, size), options);
    else await (await format.open({ size, read: readSome }, options)).read();
    return true;
  } catch (error) {
    if (error === ENOUGH) return true;
    if (!isDecodeError(error)) throw error;
    return error.code === "limit";
  }
}
