/** Bytes as a picture that a browser can draw. */
import type { Picture } from "../protocol.ts";
import { hexBytes } from "../text.ts";

/** Only rasters, and told by their content: SVG and HTML can hold scripts, and ask other hosts. */
const RASTERS: Record<string, RegExp> = {
  "image/png": /^89504e470d0a1a0a/,
  "image/jpeg": /^ffd8ff/,
  "image/gif": /^474946383[79]61/,
  "image/webp": /^52494646.{8}57454250/,
  "image/avif": /^.{8}66747970617669(66|73)/,
  "image/bmp": /^424d.{24}(0c|28|34|38|40|6c|7c)000000/,
  "image/x-icon": /^00000[12]00(?!00)..00.{6}(00|ff)/,
};

const made = new WeakMap<Uint8Array, Omit<Picture, "path">>();

export function pictureOf(bytes: Uint8Array, path: string): Picture | undefined {
  const head = hexBytes(bytes.subarray(0, 18)).replaceAll(" ", "");
  const type = Object.keys(RASTERS).find((each) => RASTERS[each].test(head));
  if (!type) return undefined;
  // A count would start again with each worker.
  const picture = made.get(bytes) ?? { id: Math.random(), blob: new Blob([bytes as BlobPart], { type }) };
  made.set(bytes, picture);
  return { ...picture, path };
}
