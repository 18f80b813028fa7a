/** From a file's stored bytes to its content, and back. */
import { crc32, DecodeError, type Limits } from "@binfmt/core/runtime";
import { deflate } from "@binfmt/core/runtime/compression";
import type { File, FileInput } from "@formats/zip";

const DEFAULT_LIMIT = 268_435_456;

/** The decompressed bytes of one of an archive's `files`, with their checksum verified. */
export function contentOf(file: File, limits?: Partial<Pick<Limits, "decompressedSize">>): Uint8Array {
  const refuse = (code: DecodeError["code"], reason: string) =>
    new DecodeError(code, `${JSON.stringify(file.name)} ${reason}`, "data", 0);
  if (file.flags.encrypted) throw refuse("codec", "is encrypted");
  if (file.method !== "stored" && file.method !== "deflate")
    throw refuse("codec", `uses the method ${file.method}, which cannot be unpacked`);
  const { crc, size } = file.descriptor ?? file;
  let content = file.data;
  if (file.method === "deflate") {
    try {
      const result = deflate.decode(file.data, [], limits?.decompressedSize ?? DEFAULT_LIMIT);
      content = result instanceof Uint8Array ? result : result.data;
    } catch (error) {
      const { code, reason } = error as Pick<DecodeError, "code" | "reason">;
      throw reason === undefined ? error : refuse(code, `cannot be unpacked: ${reason}`);
    }
  }
  const wrongSize = size !== 0xffffffff && Number(size) !== content.length;
  if (wrongSize || crc32(content) !== crc)
    throw refuse("mismatch", `is damaged: its ${wrongSize ? "size" : "checksum"} does not match`);
  return content;
}

/** An item for `files` that holds `content`, compressed. */
export function deflatedFile(name: string, content: Uint8Array): FileInput {
  return { name, method: "deflate", crc: crc32(content), size: content.length, data: deflate.encode(content, []) };
}
