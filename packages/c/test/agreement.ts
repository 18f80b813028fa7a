import { compile } from "@binfmt/core";
import { parse, print } from "@binfmt/core/language";
import { expect } from "vitest";
import { randomSource } from "./random-header.ts";

const hex = (bytes) => Buffer.from(bytes).toString("hex");

/** Numbers and bigints compare alike. */
export function plain(value) {
  if (value instanceof Uint8Array) return hex(value);
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value === "object")
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)]));
  return typeof value === "bigint" || typeof value === "number" ? `${value}` : value;
}

/** Holds reading, writing and editing to the `bytes` that a compiler gave for the samples of a random header. */
export function expectAgreement(parsed, cases, bytes) {
  const { below } = randomSource(1);
  for (const [index, { type, text, value, readOnly, leaf }] of cases.entries()) {
    const [expected, mask] = bytes.slice(index * 2);
    const definition = parsed.definition(type);
    const format = compile(index % 4 ? definition : parse(print(definition)));
    const decoded = format.decode(expected, { exact: true });
    expect(plain(decoded), text).toMatchObject(plain(value));
    if (!readOnly) expect(hex(format.encode(value)), text).toBe(hex(expected));
    if (!leaf) continue;

    const noise = expected.map(() => below(256));
    const holder = (root) => leaf.path.slice(0, -1).reduce((part, step) => part[step], root);
    const edited = format.edit(noise, (draft) => {
      holder(draft)[leaf.path.at(-1)] = holder(decoded)[leaf.path.at(-1)];
    });
    const wanted = noise.map((byte, at) => (byte & ~mask[at]) | (expected[at] & mask[at]));
    expect(hex(edited), `${leaf.designator} of ${text}`).toBe(hex(wanted));
  }
}
