/** From a file's stored bytes to its content, and back. */
import { bzip2 } from "@binfmt/codecs/bzip2";
import { lzma } from "@binfmt/codecs/lzma";
import { xz } from "@binfmt/codecs/xz";
import { zstd } from "@binfmt/codecs/zstd";
import { crc32, DecodeError, type Limits } from "@binfmt/core/runtime";
import { deflate } from "@binfmt/core/runtime/compression";
import type { File, FileInput } from "@formats/zip";

const DEFAULT_LIMIT = 268_435_456;
const CODECS = new Map(Object.entries({ deflate, bzip2, lzma, xz, zstandard: zstd }));
const WIDE = 0xffffffff;

/** The size of the content, if the file says. */
function sizeOf({ descriptor, size, extra }: File): number | undefined {
  if (descriptor) return descriptor.size === WIDE ? undefined : Number(descriptor.size);
  if (size !== WIDE) return size;
  for (const field of extra)
    if ("id" in field && field.id === "zip64" && "size" in field.data) return Number(field.data.size);
  return undefined;
}

/** The decompressed bytes of one of an archive's `files`, with their checksum verified. */
export function contentOf(file: File, limits?: Partial<Pick<Limits, "decompressedSize">>): Uint8Array {
  const refuse = (code: DecodeError["code"], reason: string) =>
    new DecodeError(code, `${JSON.stringify(file.name)} ${reason}`, "data", 0);
  if (file.flags.encrypted) throw refuse("codec", "is encrypted");
  const codec = CODECS.get(String(file.method));
  if (file.method !== "stored" && !codec)
    throw refuse("codec", `uses the method ${file.method}, which cannot be unpacked`);
  const { crc } = file.descriptor ?? file;
  const size = sizeOf(file);
  let content = file.data;
  if (codec) {
    const args = codec === lzma ? ["zip", size ?? -1] : [];
    try {
      const result = codec.decode(file.data, args, limits?.decompressedSize ?? DEFAULT_LIMIT);
      content = result instanceof Uint8Array ? result : result.data;
    } catch (error) {
      const { code, name, message, ...fault } = error as Error & Pick<DecodeError, "code" | "reason">;
      const reason = name === "CodecError" ? message : fault.reason;
      throw reason === undefined ? error : refuse(code, `cannot be unpacked: ${reason}`);
    }
  }
  const wrongSize = size !== undefined && size !== content.length;
  if (wrongSize || crc32(content) !== crc)
    throw refuse("mismatch", `is damaged: its ${wrongSize ? "size" : "checksum"} does not match`);
  return content;
}

/** An item for `files` that holds `content`, compressed. */
export function deflatedFile(name: string, content: Uint8Array): FileInput {
  return { name, method: "deflate", crc: crc32(content), size: content.length, data: deflate.encode(content, []) };
}
