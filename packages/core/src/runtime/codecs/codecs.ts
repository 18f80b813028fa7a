import { fail, show } from "../errors.ts";
import { utf8Bytes } from "../text/utf8.ts";

export type CodecArgument = number | bigint | boolean | string | Uint8Array;

/** A transformation of bytes, for `via`. Neither method may change `data`. */
export interface Codec {
  /**
   * Must not produce more than `maxSize` bytes. A codec that finds its own end also says how much of `data` it
   * `consumed`, so that its field needs no `size`. `sized` says that the field has one, so that all of `data` is its own.
   */
  decode(
    data: Uint8Array,
    args: readonly CodecArgument[],
    maxSize: number,
    sized?: boolean,
  ): Uint8Array | { data: Uint8Array; consumed: number };
  encode(data: Uint8Array, args: readonly CodecArgument[]): Uint8Array;
}

/** Those of the first release. Later ones give way to a caller's, so that adding one breaks nobody. */
export const BUILT_IN_CODECS: readonly string[] = ["zlib", "deflate", "gzip", "xor", "rotate", "trim", "cut"];

const registered = /* @__PURE__ */ new Map<string, Codec>();

/** Makes `via name` available to every format. A later call with the same name replaces the codec. */
export function registerCodec(name: string, codec: Codec): void {
  if (typeof name !== "string" || !name) throw new TypeError(`A codec's name must be text, not ${show(name)}`);
  if (BUILT_IN_CODECS.includes(name)) throw new TypeError(`The codec ${show(name)} is built in; choose another name`);
  if (typeof codec?.decode !== "function" || typeof codec.encode !== "function") {
    throw new TypeError(`The codec ${show(name)} needs the methods decode and encode`);
  }
  registered.set(name, codec);
}

/** A caller's codec may return the same buffer each time, while values and the writer still hold its last result. */
export function withOwnResults(codec: Codec): Codec {
  const copy = <T>(bytes: T, input: Uint8Array) =>
    bytes instanceof Uint8Array && bytes.buffer !== input.buffer ? (new Uint8Array(bytes) as T) : bytes;
  return {
    decode(data, args, maxSize, sized) {
      const result = codec.decode(data, args, maxSize, sized);
      return result instanceof Uint8Array ? copy(result, data) : { ...result, data: copy(result?.data, data) };
    },
    encode: (data, args) => copy(codec.encode(data, args), data),
  };
}

/** A codec given to `registerCodec`. Built-in ones are imported by name, so that bundlers can drop them. */
export function findCodec(name: string): Codec | undefined {
  return registered.get(name);
}

function isInteger(argument: CodecArgument): argument is number | bigint {
  return typeof argument === "bigint" || Number.isInteger(argument);
}

export function byteArgument(codec: string, argument: CodecArgument): number {
  if (isInteger(argument) && argument >= 0 && argument <= 0xff) return Number(argument);
  const bytes = typeof argument === "string" ? utf8Bytes(argument) : argument;
  if (bytes instanceof Uint8Array && bytes.length === 1) return bytes[0];
  return fail("codec", `${codec} takes a byte from 0 to 255, not ${show(argument)}`);
}

export function bytesArgument(codec: string, argument: CodecArgument): Uint8Array {
  const bytes = typeof argument === "string" ? utf8Bytes(argument) : argument;
  if (!(bytes instanceof Uint8Array)) return Uint8Array.of(byteArgument(codec, bytes));
  return bytes.length ? bytes : fail("codec", `${codec} takes at least one byte`);
}

function applyXor(data: Uint8Array, [argument]: readonly CodecArgument[]): Uint8Array {
  const key = bytesArgument("xor", argument);
  const result = new Uint8Array(data.length);
  for (let at = 0, k = 0; at < data.length; at++) {
    result[at] = data[at] ^ key[k];
    if (++k === key.length) k = 0;
  }
  return result;
}

export const xor: Codec = { decode: applyXor, encode: applyXor };

function rotateLeft(data: Uint8Array, count: CodecArgument, direction: 1 | -1): Uint8Array {
  if (!isInteger(count)) fail("codec", `rotate takes a number of bits, not ${show(count)}`);
  const bits = (Number(BigInt(count) % 8n) * direction) & 7;
  const result = new Uint8Array(data.length);
  for (let at = 0; at < data.length; at++) result[at] = (data[at] << bits) | (data[at] >> (8 - bits));
  return result;
}

export const rotate: Codec = {
  decode: (data, [count]) => rotateLeft(data, count, 1),
  encode: (data, [count]) => rotateLeft(data, count, -1),
};

/** `encode` only checks: the writer, which knows the field's size, adds the padding. */
export const trim: Codec = {
  decode(data, [argument]) {
    const padding = byteArgument("trim", argument);
    let end = data.length;
    while (end > 0 && data[end - 1] === padding) end--;
    return data.subarray(0, end);
  },
  encode(data, [argument]) {
    if (data.at(-1) !== byteArgument("trim", argument)) return data;
    return fail("invalid", `ends with the padding ${show(data.subarray(-1))}, which would be lost on reading`);
  },
};

function cutAtMarker(data: Uint8Array, [argument, through]: readonly CodecArgument[]): Uint8Array {
  const marker = bytesArgument("cut", argument);
  for (let at = data.indexOf(marker[0]); at >= 0; at = data.indexOf(marker[0], at + 1)) {
    if (marker.every((byte, i) => data[at + i] === byte)) return data.subarray(0, through ? at + marker.length : at);
  }
  return data;
}

/** `encode` only checks: the writer adds the marker where there is room for it. */
export const cut: Codec = {
  decode: cutAtMarker,
  encode(data, args) {
    if (cutAtMarker(data, args).length === data.length) return data;
    return fail("invalid", `holds the marker ${show(bytesArgument("cut", args[0]))}, where reading would stop`);
  },
};
