/** What we use of the libraries that build.mjs bundles. */

/** Deflated, and in base64. */
declare module "*.wasm" {
  const text: string;
  export default text;
}

declare module "seek-bzip" {
  interface Input {
    readByte(): number;
    read(into: Uint8Array, at: number, length: number): number;
  }
  export function decode(input: Input, output: { writeByte(byte: number): void }): void;
}

declare module "snappyjs" {
  export function compress(data: Uint8Array): Uint8Array;
  export function uncompress(data: Uint8Array): Uint8Array;
}

declare module "lz4js" {
  /** Returns the size of the block, or 0 if nothing repeats. */
  export function compressBlock(
    from: Uint8Array,
    to: Uint8Array,
    start: number,
    length: number,
    hashes: Uint32Array,
  ): number;
  export function decompressBlock(from: Uint8Array, to: Uint8Array, start: number, length: number, at: number): number;
  export function compressBound(length: number): number;
}

declare module "lz4js/xxh32.js" {
  export function hash(seed: number, bytes: Uint8Array, start: number, length: number): number;
}

declare module "lzma1/lib/decoder.js" {
  export interface LiteralOdds {
    decoders: number[];
  }
  export class Decoder {
    rangeDecoder: { code: number; setStream(input: { readByte(): number }): void; init(): void };
    /** The distance of the last match, less one. */
    rep0: number;
    prevByte: number;
    nowPos64: bigint;
    dictSizeCheck: number;
    setDecoderProperties(properties: number[]): boolean;
    init(): void;
    /** One literal or match: 0. The end marker: 1. Damage: -1. */
    codeOneChunk(): number;
    getDecoder(position: number, previous: number): LiteralOdds;
    putByte(byte: number): void;
    getByte(distance: number): number;
    copyBlock(length: number): void;
  }
}

declare module "lzma1/lib/encoder.js" {
  import type { InputBuffer, OutputBuffer } from "lzma1/lib/streams.js";
  export interface Mode {
    /** The dictionary has 2 to the power of this many bytes. */
    searchDepth: number;
    /** A match of this length is taken without looking further. */
    filterStrength: number;
    /** 1 hashes four bytes, 0 two. */
    modeIndex: number;
  }
  export class Encoder {
    _numLiteralContextBits: number;
    _numLiteralPosStateBits: number;
    _posStateBits: number;
    _posStateMask: number;
    configure(mode: Mode): void;
    writeEndMarker(positionState: number): void;
    compress(input: InputBuffer, output: OutputBuffer, mode: Mode): void;
  }
}

declare module "lzma1/lib/streams.js" {
  export class InputBuffer {
    constructor(data: Uint8Array);
  }
  export class OutputBuffer {
    toArray(): Uint8Array;
  }
}
