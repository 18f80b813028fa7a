import { fail, show } from "../errors.ts";
import type { Codec } from "./codecs.ts";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const PADDING = 0x3d;

/** By character: its digit, or -1. */
let values: Int8Array | undefined;

/** RFC 4648. A reader also takes white space, and text without its padding. */
export const base64: Codec = {
  decode(data) {
    values ??= new Int8Array(256).map((_, code) => DIGITS.indexOf(String.fromCharCode(code)));
    const result = new Uint8Array(Math.floor(data.length * 0.75));
    let [digits, padding, bits, size] = [0, 0, 0, 0];
    for (let at = 0; at < data.length; at++) {
      const code = data[at];
      if (values[code] >= 0 && !padding) {
        bits = (bits << 6) | values[code];
        if (digits++ % 4) result[size++] = bits >> (2 * (-digits & 3));
      } else if (code === PADDING) padding++;
      else if (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09) {
        fail("codec", `base64 cannot have ${show(data.subarray(at, at + 1))} at byte ${at}`);
      }
    }
    if (digits % 4 === 1 || (padding && padding !== (-digits & 3))) {
      fail("codec", `base64 cannot have ${digits} digits and ${padding} of padding`);
    }
    return size < result.length ? result.slice(0, size) : result;
  },
  encode(data) {
    const result = new Uint8Array(4 * Math.ceil(data.length / 3)).fill(PADDING);
    for (let at = 0, size = 0; at < data.length; at += 3) {
      const bits = (data[at] << 16) | ((data[at + 1] ?? 0) << 8) | (data[at + 2] ?? 0);
      for (let i = 0; i < 4 && i <= data.length - at; i++)
        result[size++] = DIGITS.charCodeAt((bits >> (18 - 6 * i)) & 63);
    }
    return result;
  },
};
