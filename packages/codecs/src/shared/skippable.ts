import type { Source } from "./source.ts";

/** Passes over the frames of user data that Zstandard and LZ4 allow among their own. */
export function skipUserFrames(source: Source): void {
  const { bytes } = source;
  const startsOne = (at: number) =>
    bytes[at] >> 4 === 5 && [0x2a, 0x4d, 0x18].every((byte, i) => (bytes[at + 1 + i] ?? byte) === byte);
  while (startsOne(source.at)) {
    source.take(4);
    source.take(source.uint(4));
  }
}

export function frameFollows(source: Source, magic: readonly number[]): boolean {
  // Fewer bytes are no frame, whatever they start with.
  if (source.left >= 8) skipUserFrames(source);
  return source.has(magic);
}
