/** @binfmt/core knows it by its name, and gives it a place. This package imports nothing from there. */
export class CodecError extends Error {
  override readonly name = "CodecError";

  constructor(
    readonly code: "codec" | "truncated" | "limit",
    message: string,
    /** The bytes that were decompressed in vain. They count towards the limit, or many small bombs would evade it. */
    public produced = 0,
  ) {
    super(message);
  }
}

export function refuse(reason: string): never {
  throw new CodecError("codec", reason);
}

export function damaged(reason: string): never {
  return refuse(`the compressed data is damaged: ${reason}`);
}

export function endsEarly(): never {
  throw new CodecError("truncated", "the compressed data ends early");
}

export function tooLarge(produced = 0): never {
  throw new CodecError("limit", "the decompressed data is larger than the `decompressedSize` limit", produced);
}
