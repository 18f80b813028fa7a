import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import gguf from "@formats/gguf";
import { expect, test } from "vitest";

const sample = standardTests(gguf, import.meta.url);
readmeTests(import.meta.url);

const valuesOf = (name) => gguf.decode(sample(name)).metadata.map(({ value }) => value.items ?? value);

test("reads each type of value", () => {
  const numbers = [255, -128, 65535, -2, 2 ** 32 - 1, -3, 2n ** 64n - 1n, -(2n ** 63n), 1.5, 0.1];
  expect(valuesOf("types.gguf")).toEqual([...numbers, true, "é", [true, false], [1, 2], [0.25]]);
  expect(valuesOf("big-endian.gguf")).toEqual(["Big", 64, [1, 258]]);
});

test("reads the tensors as ggml lists them", () => {
  expect(gguf.decode(sample("tiny.gguf")).tensors).toEqual([
    { name: "token_embd.weight", dimensions: [32, 3], type: "Q4_0", offset: 0, size: 54 },
    { name: "output_norm.weight", dimensions: [5], type: "F32", offset: 64, size: 20 },
    { name: "output.weight", dimensions: [256], type: "Q6_K", offset: 96, size: 210 },
  ]);
});

test("reads version 1, nested arrays and a NaN, in a file that ends before its padding", () => {
  const bytes = hex(`${ascii("GGUF")} 01000000 00000000 01000000
    01000000 61 09000000  09000000 01000000  06000000 01000000 0100807f`);
  expect(decodeExactly(gguf, bytes).metadata).toMatchObject([
    { key: "a", value: { items: [{ items: hex("0100807f") }] } },
  ]);
});

test("a model of 64 GiB is read and edited from its start alone", async () => {
  const tensors = [{ name: "w", dimensions: [2 ** 18, 2 ** 17], type: "F16", offset: 0 }];
  const start = gguf.encode({ metadata: [], tensors });
  let fetched = 0;
  const read = (offset, length) => {
    fetched += length;
    const bytes = new Uint8Array(length);
    bytes.set(start.subarray(offset, offset + length));
    return bytes;
  };
  const model = await gguf.open({ size: start.length + 2 ** 36, read });
  expect(await model.read("tensors[0].size")).toBe(2 ** 36);
  const plan = await model.edit((draft) => Object.assign(draft, { name: "Large" }));
  expect((plan.size - 2 ** 36) % 32).toBe(0);
  expect(plan.parts.at(-1)).toMatchObject({ offset: expect.any(Number), length: expect.toSatisfy((n) => n > 2 ** 35) });
  expect(fetched).toBeLessThan(2 ** 22);
});

test.each([
  [({ tensors }) => tensors.shift(), /right after the one before/],
  [({ tensors }) => tensors.pop(), /must end with the last tensor/],
  [({ tensors }) => Object.assign(tensors[0], { type: "F32" }), /right after the one before/],
  [({ tensors }) => Object.assign(tensors[0], { type: 99 }), /not known/],
  [({ tensors }) => Object.assign(tensors[0], { dimensions: [33, 3] }), /whole blocks/],
  [({ tensors }) => Object.assign(tensors[0], { name: "output.weight" }), /already/],
  [(draft) => Object.assign(draft, { data: draft.data.slice(0, 100) }), /must hold the last tensor/],
  [(draft) => Object.assign(draft, { bigEndian: true }), /cannot be swapped/],
  [({ metadata }) => metadata.push({ key: "general.alignment", type: "uint32", value: 256 }), /alignment|padding/],
  [({ metadata }) => metadata.push({ ...metadata[0] }), /already/],
  [({ metadata }) => metadata[4].value.items.push("more"), /go together/],
])("refuses %s", (change, reason) => {
  expect(() => gguf.edit(sample("tiny.gguf"), (draft) => void change(draft))).toThrow(refused(reason));
});
