import { readdirSync } from "node:fs";
import { decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import msgpack from "@formats/msgpack";
import { expect, test } from "vitest";

const sample = standardTests(msgpack, import.meta.url, {
  undetectable: readdirSync(new URL("../samples", import.meta.url)),
});
readmeTests(import.meta.url);

const edited = (digits, change) => msgpack.edit(hex(digits), ({ values }) => void change(values[0]));
const nils = (length) => Array.from({ length }, () => ({ nil: true }));

test.each([
  ["c0", { nil: true }],
  ["c2", { boolean: false }],
  ["c3", { boolean: true }],
  ["7f", { integer: 127 }],
  ["e0", { integer: -32 }],
  ["cc 80", { integer: 128 }],
  ["cd 0100", { integer: 256 }],
  ["ce 00010000", { integer: 65536 }],
  ["cf ffffffffffffffff", { integer: 2n ** 64n - 1n }],
  ["d0 df", { integer: -33 }],
  ["d1 ff7f", { integer: -129 }],
  ["d2 ffff7fff", { integer: -32769 }],
  ["d3 8000000000000000", { integer: -(2n ** 63n) }],
  ["ca 3fc00000", { bits: 32, float: 1.5 }],
  ["cb 3ff8000000000000", { float: 1.5 }],
  ["a2 c3a9", { string: "é" }],
  ["c4 01 07", { binary: hex("07") }],
  ["81 01 90", { map: [{ key: { integer: 1 }, value: { array: [] } }] }],
  ["d4 05 07", { type: 5, extension: hex("07") }],
  ["c7 00 05", { type: 5, extension: hex("") }],
  ["d6 ff 00000001", { timestamp: { seconds: 1 } }],
  ["d7 ff 00000008 00000001", { timestamp: { seconds: 1, nanoseconds: 2 } }],
  ["c7 0c ff 00000002 ffffffffffffffff", { timestamp: { seconds: -1, nanoseconds: 2 } }],
])("%s reads and writes as the specification says", (digits, value) => {
  expect(decodeExactly(msgpack, hex(digits)).values).toMatchObject([value]);
  expect(msgpack.encode({ values: [value] })).toEqual(hex(digits));
});

test.each([
  ["d3 0000000000000005", { integer: 5 }],
  ["db 00000001 61", { string: "a" }],
  ["c6 00000001 07", { binary: hex("07") }],
  ["dd 00000000", { array: [] }],
  ["de 0001 d9 01 61 c0", { map: [{ key: "a" }] }],
  ["c8 0001 05 07", { type: 5 }],
  ["c7 04 ff 00000001", { type: -1 }],
  ["c7 0c ff 00000000 0000000000000001", { timestamp: { seconds: 1 } }],
  ["ca 7f800001", { float: Number.NaN }],
  ["a1 ff", { string: "\udcff" }],
])("the unusual %s is kept, also beside an edit", (digits, value) => {
  expect(decodeExactly(msgpack, hex(digits)).values).toMatchObject([value]);
  expect(edited(`91 ${digits}`, ({ array }) => array.unshift({ nil: true }))).toEqual(hex(`92 c0 ${digits}`));
});

test.each([
  ["01", { integer: 300 }, "cd 012c"],
  ["cd 012c", { integer: -1 }, "ff"],
  ["a0", { string: "é".repeat(16) }, `d9 20 ${"c3a9".repeat(16)}`],
  ["90", { array: nils(16) }, `dc 0010 ${"c0".repeat(16)}`],
  ["d4 05 07", { extension: hex("010203") }, "c7 03 05 010203"],
  ["ca 3fc00000", { float: 0.5 }, "ca 3f000000"],
  ["ca 3fc00000", { float: Infinity }, "ca 7f800000"],
  ["ca 3fc00000", { float: 0.1 }, "cb 3fb999999999999a"],
  ["ca 3fc00000", { float: 2 ** 200 }, "cb 4c70000000000000"],
  ["d6 ff 00000001", { timestamp: { seconds: 1, nanoseconds: 2 } }, "d7 ff 00000008 00000001"],
  ["d6 ff 00000001", { timestamp: { seconds: 2 ** 32 } }, "d7 ff 00000001 00000000"],
  ["d7 ff 00000000 00000001", { timestamp: { seconds: -1 } }, "c7 0c ff 00000000 ffffffffffffffff"],
])("%s takes the form that its new value needs (%#)", (digits, change, expected) => {
  expect(edited(digits, (value) => Object.assign(value, change))).toEqual(hex(expected));
});

test("a stream keeps a last record that was cut off", () => {
  const { values } = decodeExactly(msgpack, sample("stream.msgpack").slice(0, -9));
  expect(values).toMatchObject([{ length: 2 }, { length: 2 }, { trailing: hex("82 a1") }]);
});

test.each([
  ["92 01 c1", "values[0].array[1].integer", /0xc1 starts no value/],
  ["81 a1 61 a5 62", "values[0].map[0].value.string", /5 bytes/],
])("%s is an error with its place", (digits, path, reason) => {
  expect(() => msgpack.decode(hex(digits))).toThrow(
    expect.objectContaining({ path: expect.stringContaining(path), reason: expect.stringMatching(reason) }),
  );
});

test.each([
  ["81 a1 61 01", ({ map }) => map.push({ key: "a", value: { nil: true } }), /has that key already/],
  ["01", (value) => Object.assign(value, { integer: 2n ** 64n }), /out of range/],
  ["d6 ff 00000001", ({ timestamp }) => Object.assign(timestamp, { nanoseconds: 1e9 }), /less than a second/],
  ["d4 05 07", (value) => Object.assign(value, { type: -1 }), /timestamp/],
])("refuses a senseless change to %s", (digits, change, reason) => {
  expect(() => edited(digits, change)).toThrow(refused(reason));
});
