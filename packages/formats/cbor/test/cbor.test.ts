import { decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import cbor from "@formats/cbor";
import { expect, test } from "vitest";

const sample = standardTests(cbor, import.meta.url, { undetectable: ["types.cbor", "shared.cbor", "indefinite.cbor"] });
readmeTests(import.meta.url);

const edited = (digits, change, options = {}) =>
  cbor.edit(hex(digits), ({ values }) => void change(values[0]), options);
const assign = (change) => (value) => Object.assign(value, change);

test.each([
  ["17", { integer: 23 }],
  ["18 18", { integer: 24 }],
  ["1b 000000e8d4a51000", { integer: 1000000000000 }],
  ["1b ffffffffffffffff", { integer: 18446744073709551615n }],
  ["3b ffffffffffffffff", { integer: -18446744073709551616n }],
  ["39 03e7", { integer: -1000 }],
  ["c3 49 010000000000000000", { tag: "negativeBignum", value: { length: 9, bytes: hex("010000000000000000") } }],
  ["f9 8000", { bits: 16, float: -0 }],
  ["f9 0001", { bits: 16, float: 2 ** -24 }],
  ["f9 7e00", { bits: 16, float: Number.NaN }],
  ["fa 47c35000", { bits: 32, float: 100000 }],
  ["fb 3ff199999999999a", { float: 1.1 }],
  ["f4", { boolean: false }],
  ["f6", { null: true }],
  ["f7", { undefined: true }],
  ["f0", { simple: 16 }],
  ["f8 ff", { simple: 255 }],
  ["c1 1a 514b67b0", { tag: "epochTime", value: { integer: 1363896240 } }],
  ["63 e6b0b4", { string: "水" }],
  ["a1 01 80", { map: [{ key: { integer: 1 }, value: { array: [] } }] }],
  ["5f 42 0102 43 030405 ff", { bytesChunks: [{ bytes: hex("0102") }, { bytes: hex("030405") }] }],
  ["7f 65 7374726561 64 6d696e67 ff", { stringChunks: [{ string: "strea" }, { string: "ming" }] }],
  ["9f ff", { indefinite: true, array: [] }],
  ["bf 63 46756e f5 ff", { indefinite: true, map: [{ key: "Fun", value: { boolean: true } }] }],
])("%s reads and writes as RFC 8949 says", (digits, value) => {
  expect(decodeExactly(cbor, hex(digits)).values).toMatchObject([value]);
  expect(cbor.encode({ values: [value] })).toEqual(hex(digits));
});

test("a bignum shows its number", () => {
  const { values } = cbor.decode(hex("c2 49 010000000000000000 c3 49 010000000000000000"));
  expect(values).toMatchObject([{ bignum: 18446744073709551616n }, { bignum: -18446744073709551617n }]);
});

test.each([
  ["3b 0000000000000004", { integer: -5 }],
  ["7b 0000000000000001 61", { string: "a" }],
  ["59 0001 07", { bytes: hex("07") }],
  ["98 00", { array: [] }],
  ["b8 01 78 01 61 f6", { map: [{ key: "a" }] }],
  ["d9 0001 00", { tag: "epochTime" }],
  ["db ffffffffffffffff 00", { tag: 2n ** 64n - 1n }],
  ["f9 7c01", { float: Number.NaN }],
  ["61 ff", { string: "\udcff" }],
  ["c0 00", { tag: "dateTime" }],
])("the unusual %s is kept, also beside an edit", (digits, value) => {
  expect(decodeExactly(cbor, hex(digits)).values).toMatchObject([value]);
  expect(edited(`81 ${digits}`, ({ array }) => array.unshift({ null: true }))).toEqual(hex(`82 f6 ${digits}`));
});

test.each([
  ["01", { integer: -1000 }, "39 03e7"],
  ["60", { string: "é".repeat(12) }, `78 18 ${"c3a9".repeat(12)}`],
  ["80", { array: Array(24).fill({ null: true }) }, `98 18 ${"f6".repeat(24)}`],
  ["9f ff", { array: [{ integer: 1 }] }, "9f 01 ff"],
  ["c6 00", { tag: 1000 }, "d9 03e8 00"],
  ["f9 3e00", { float: 65504 }, "f9 7bff"],
  ["f9 3e00", { float: -Infinity }, "f9 fc00"],
  ["f9 3e00", { float: 100000 }, "fa 47c35000"],
  ["f9 3e00", { float: 1.1 }, "fb 3ff199999999999a"],
  ["fa 47c35000", { float: 1e300 }, "fb 7e37e43c8800759c"],
])("%s takes the form that its new value needs (%#)", (digits, change, expected) => {
  expect(edited(digits, assign(change))).toEqual(hex(expected));
});

// From appendix F.
test.each([
  "18",
  "41",
  "81",
  "a1 00",
  "c0",
  "9f 01",
  "1c",
  "fe",
  "f8 1f",
  "5f 00 ff",
  "7f 41 00 ff",
  "5f 5f ff ff",
  "ff",
  "81 ff",
  "bf 00 ff",
  "1f",
  "df",
])("%s is not well formed", (digits) =>
  expect(() => cbor.decode(hex(digits))).toThrow(expect.objectContaining({ name: "DecodeError" })),
);

test("a sequence keeps a last item that was cut off", () => {
  expect(decodeExactly(cbor, hex("01 82 02")).values).toEqual([{ integer: 1 }, { trailing: hex("82 02") }]);
});

test.each([
  ["a1 01 01", ({ map }) => map.push({ key: { integer: 1 }, value: { null: true } }), /has that key already/],
  ["01", assign({ integer: 2n ** 64n }), /out of range/],
  ["f0", assign({ simple: 24 }), /simple value/],
  ["c1 00", assign({ tag: "dateTime" }), /needs a string/],
  ["d9 0100 82 63 616263 d8 19 00", ({ value }) => Object.assign(value.array[0], { string: "a" }), /string references/],
])("refuses a senseless change to %s", (digits, change, reason) => {
  expect(() => edited(digits, change)).toThrow(refused(reason));
});

test.each([
  (array) => array.shift(),
  (array) => array.splice(0, 2, array[1], array[0]),
  (array) => array.splice(0, 1, { null: true }),
])("what shared references count stays in place (%#)", (change) => {
  const edit = () => cbor.edit(sample("shared.cbor"), ({ values: [{ value }] }) => void change(value.array));
  expect(edit).toThrow(refused(/shared references/));
});

test("a change to a signed message warns", () => {
  const warnings = [];
  const onWarning = ({ reason }) => warnings.push(reason);
  edited("d2 84 40 a0 41 01 41 02", ({ value }) => Object.assign(value.array[2], { bytes: hex("03") }), { onWarning });
  expect(warnings).toEqual([expect.stringMatching(/no longer verifies/)]);
});
