import { expect } from "vitest";
import { compile } from "../src/index.ts";

export const hex = (text) => new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));

/** A big-endian format whose root has these fields. */
export const format = (fields, more = "", options = {}) =>
  compile(`endian big\nstruct Root { ${fields} }\n${more}`, options);

export const refusal = (name, about) => expect.objectContaining({ name, ...about });

/** A source for `open` that notes how much was fetched. */
export function sourceOf(bytes) {
  const source = {
    size: bytes.length,
    fetched: 0,
    read(offset, length) {
      source.fetched += length;
      return bytes.subarray(offset, offset + length);
    },
  };
  return source;
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}
