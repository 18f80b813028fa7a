/** Codecs that keep a frame's delimiter out of its content. None includes the delimiter, and none grows on reading. */
import { fail, show } from "../errors.ts";
import { byteArgument, bytesArgument, type Codec, type CodecArgument } from "./codecs.ts";

const showByte = (byte: number) => show(Uint8Array.of(byte));

/** Consistent Overhead Byte Stuffing: each block starts with its length, and stands for a zero after it. */
export const cobs: Codec = {
  decode(data) {
    if (data.includes(0)) fail("codec", `COBS cannot hold a zero, but byte ${data.indexOf(0)} is one`);
    const result = new Uint8Array(data.length);
    let size = 0;
    for (let at = 0; at < data.length; ) {
      const code = data[at];
      const end = at + code;
      if (end > data.length) fail("codec", `the COBS block at byte ${at} runs past the end of its frame`);
      for (at++; at < end; at++) result[size++] = data[at];
      if (code < 0xff && end < data.length) size++;
    }
    return result.slice(0, size);
  },
  encode(data) {
    const result = new Uint8Array(data.length + Math.floor(data.length / 254) + 1);
    let block = 0;
    let size = 1;
    for (let at = 0; at < data.length; at++) {
      if (data[at]) result[size++] = data[at];
      if (data[at] && (size - block < 0xff || at === data.length - 1)) continue;
      result[block] = size - block;
      block = size++;
    }
    result[block] = size - block;
    return result.subarray(0, size);
  },
};

/** `special[i]` is stored as `marker` and `codes[i]`. With a `mask`, a reader takes any byte after the marker. */
interface Escapes {
  marker: number;
  special: Uint8Array;
  codes: Uint8Array;
  mask?: number;
}

function escapesOf([first, second, third]: readonly CodecArgument[]): Escapes {
  const [marker, special] = [byteArgument("stuffing", first), bytesArgument("stuffing", second)];
  const mask = typeof third === "number" ? byteArgument("stuffing", third) : undefined;
  const codes = mask === undefined ? bytesArgument("stuffing", third) : special.map((byte) => byte ^ mask);
  if (!special.includes(marker)) fail("codec", `stuffing must also escape its escape byte ${showByte(marker)}`);
  if (codes.length !== special.length || codes.some((code, i) => codes.indexOf(code) !== i)) {
    fail("codec", `stuffing needs a different code for each of ${show(special)}, not ${show(codes)}`);
  }
  return { marker, special, codes, mask };
}

function unstuff(data: Uint8Array, { marker, special, codes, mask }: Escapes): Uint8Array {
  const result = new Uint8Array(data.length);
  let size = 0;
  for (let at = 0; at < data.length; at++) {
    let byte = data[at];
    if (byte === marker) {
      if (++at === data.length) fail("codec", `the frame ends with the escape byte ${showByte(marker)}`);
      byte = mask === undefined ? special[codes.indexOf(data[at])] : data[at] ^ mask;
      if (byte === undefined) fail("codec", `${show(data.subarray(at - 1, at + 1))} at byte ${at - 1} is no escape`);
    } else if (isAmong(special, byte)) fail("codec", `${showByte(byte)} at byte ${at} should have been escaped`);
    result[size++] = byte;
  }
  return size < data.length ? result.slice(0, size) : result;
}

/** Quicker than `includes` for a few bytes. */
function isAmong(bytes: Uint8Array, byte: number): boolean {
  for (let i = 0; i < bytes.length; i++) if (bytes[i] === byte) return true;
  return false;
}

function stuff(data: Uint8Array, { marker, special, codes }: Escapes): Uint8Array {
  const result = new Uint8Array(2 * data.length);
  let size = 0;
  for (let at = 0; at < data.length; at++) {
    const escaped = isAmong(special, data[at]);
    if (escaped) result[size++] = marker;
    result[size++] = escaped ? codes[special.indexOf(data[at])] : data[at];
  }
  return result.subarray(0, size);
}

export const stuffing: Codec = {
  decode: (data, args) => unstuff(data, escapesOf(args)),
  encode: (data, args) => stuff(data, escapesOf(args)),
};

const SLIP: Escapes = {
  marker: 0xdb,
  special: /* @__PURE__ */ Uint8Array.of(0xc0, 0xdb),
  codes: /* @__PURE__ */ Uint8Array.of(0xdc, 0xdd),
};

/** RFC 1055. */
export const slip: Codec = { decode: (data) => unstuff(data, SLIP), encode: (data) => stuff(data, SLIP) };
