/** What is known about each codec. */
import type { Typed } from "./typed.ts";

export interface CheckedCodec {
  name: string;
  arguments: Typed[];
  /** The caller supplies it, so nothing is known about it, whatever its name. */
  custom?: boolean;
}

export interface CodecTraits {
  /** "package" is @binfmt/codecs. */
  from: "runtime" | "compression" | "package";
  /** The fewest and the most. */
  arguments: [number, number];
  /** Whether it finds its own end, and says "truncated" until then. If not, it takes all of its input. */
  endsItself?: boolean;
  /** Whether what it encodes is known to decode to the same, given the same arguments. */
  reversible?: boolean;
  /** Whether a content can be stored in only one way. */
  oneSpelling?: boolean;
}

const COMPRESSOR: CodecTraits = { from: "compression", arguments: [0, 0], endsItself: true, reversible: true };
const PACKAGED: CodecTraits = { ...COMPRESSOR, from: "package" };
const SPELLING: CodecTraits = { from: "runtime", arguments: [0, 0], reversible: true };
const CIPHER: CodecTraits = { ...SPELLING, arguments: [1, 1], oneSpelling: true };

export const CODECS: ReadonlyMap<string, CodecTraits> = new Map(
  Object.entries<CodecTraits>({
    zlib: COMPRESSOR,
    deflate: COMPRESSOR,
    gzip: COMPRESSOR,
    xor: CIPHER,
    rotate: CIPHER,
    trim: { from: "runtime", arguments: [1, 1] },
    cut: { from: "runtime", arguments: [1, 2] },
    cobs: SPELLING,
    slip: SPELLING,
    stuffing: { ...SPELLING, arguments: [3, 3] },
    base64: SPELLING,
    brotli: PACKAGED,
    bzip2: PACKAGED,
    lz4: PACKAGED,
    lz4block: { ...PACKAGED, endsItself: false },
    // A size that it is given may not be that of the content.
    lzma: { ...PACKAGED, arguments: [0, 2], reversible: false },
    snappy: PACKAGED,
    unsync: { ...PACKAGED, endsItself: false },
    xz: PACKAGED,
    zstd: PACKAGED,
  }),
);

export function traitsOfCodec({ name, custom }: CheckedCodec): CodecTraits | undefined {
  return custom ? undefined : CODECS.get(name);
}
