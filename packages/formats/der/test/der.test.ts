import { readdirSync } from "node:fs";
import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import der from "@formats/der";
import { describe, expect, test } from "vitest";

const sample = standardTests(der, import.meta.url, {
  undetectable: readdirSync(new URL("../samples", import.meta.url)),
});
readmeTests(import.meta.url);

const read = (bytes) => decodeExactly(der, bytes).elements[0];
const at = (element, ...indexes) => indexes.reduce((parent, index) => parent.children[index], element);
const set = (digits, fields, ...indexes) =>
  der.edit(hex(digits), ({ elements }) => void Object.assign(at(elements[0], ...indexes), fields));

describe("reading", () => {
  test("each type has the value that openssl was given", () => {
    expect(read(sample("types.der")).children).toMatchObject([
      { tag: "boolean", value: true },
      { tag: "integer", value: -129 },
      { tag: "integer", value: 2n ** 63n - 1n },
      { tag: "enumerated", value: 3 },
      { tag: "null" },
      { tag: "objectIdentifier", value: "2.999.1234567" },
      { tag: "bmpString", value: "Grüße" },
      { tag: "universalString", value: "€" },
      { tag: "teletexString", value: "Büro" },
      { tag: "numericString", value: "12 34" },
      { tag: "generalizedTime", value: "20240229123000.5Z" },
      { tag: "bitString", unusedBits: 2, data: hex("44") },
      { class: "application", tag: 1000, text: "far" },
      { class: "private", tag: 31, children: [{ value: 0 }] },
    ]);
  });

  test("a certificate, down to the names in an extension", () => {
    const certificate = read(sample("certificate.der"));
    expect(at(certificate, 0, 5, 1, 0).children).toMatchObject([
      { name: "organizationName" },
      { value: "Beispiel Büro" },
    ]);
    expect(at(certificate, 0, 7, 0, 3).children).toMatchObject([
      { value: "2.5.29.17", name: "subjectAltName" },
      { inner: { children: [{ text: "example.com" }, { data: hex("c0000201") }] } },
    ]);
  });

  test("a serial number beyond 64 bits is bytes", () => {
    expect(at(read(sample("revoked.crl")), 0, 5, 0, 0)).toMatchObject({
      tag: "integer",
      data: hex("0123456789abcdef0123"),
    });
  });

  test("content in pieces, within indefinite lengths", () => {
    const content = at(read(sample("streamed.p7m")), 1, 0, 2, 1, 0);
    expect(content).toMatchObject({ tag: "octetString", indefinite: true, children: [{ data: hex(ascii("Hello")) }] });
  });

  test.each([
    ["a length in more bytes than it needs", "02 81 01 05", { lengthWidth: 1, length: 1, value: 5 }],
    ["a length with leading zeros", "30 84 00000002 0500", { lengthWidth: 4, children: [{ tag: "null" }] }],
    ["a padded integer", "02 02 0005", { data: hex("0005") }],
    ["a true that is not ff", "01 01 01", { data: hex("01") }],
    ["a padded arc", "06 03 2a 8001", { data: hex("2a8001") }],
    ["an arc beyond 64 bits", `06 0c 69 ${"ff".repeat(10)} 7f`, { data: expect.any(Uint8Array) }],
    ["a relative identifier, from X.690", "0d 04 c27b 03 02", { value: "8571.3.2" }],
    ["children that do not parse", "30 02 0205", { constructed: true, data: hex("0205") }],
  ])("keeps %s", (_, digits, element) => {
    expect(read(hex(digits))).toMatchObject(element);
  });

  test("a long list of object identifiers stays within the limit of work", () => {
    expect(der.decode(hex(`30 80 ${"06 03 550403".repeat(20000)} 0000`)).elements[0].children).toHaveLength(20000);
  });

  test("several elements, and what follows them", () => {
    expect(decodeExactly(der, hex("0500 0500 0000"))).toMatchObject({ elements: { length: 2 }, trailing: hex("0000") });
    expect(decodeExactly(der, hex("0500 0a"))).toMatchObject({ elements: { length: 1 }, trailing: hex("0a") });
  });

  test("a file that is cut off does not read", () => {
    expect(() => der.decode(sample("certificate.der").subarray(0, 400))).toThrow(/expected 472 bytes/);
  });

  test.each(["", "Certificate:\n"])("PEM is named as such, after %j", (before) => {
    const pem = `${before}-----BEGIN CERTIFICATE-----\n${"A".repeat(200)}\n`;
    expect(() => der.decode(Buffer.from(pem))).toThrow(/this is PEM/);
  });
});

describe("writing", () => {
  test.each([
    [0, "02 01 00"],
    [127, "02 01 7f"],
    [128, "02 02 0080"],
    [-128, "02 01 80"],
    [-129, "02 02 ff7f"],
    [2n ** 62n, "02 08 4000000000000000"],
  ])("the integer %s takes its shortest form", (value, digits) => {
    expect(der.encode({ elements: [{ tag: "integer", value }] })).toEqual(hex(digits));
    expect(set("02 03 010000", { value })).toEqual(hex(digits));
    expect(set(`02 09 ${"11".repeat(9)}`, { value })).toEqual(hex(digits));
  });

  test("nested lengths take their shortest form, both ways", () => {
    const long = `30 82 0104 04 82 0100 ${"ee".repeat(256)}`;
    expect(set("30 03 04 01 ee", { data: hex("ee".repeat(256)) }, 0)).toEqual(hex(long));
    expect(set(long, { data: hex("ee") }, 0)).toEqual(hex("30 03 04 01 ee"));
    expect(set("30 81 03 04 01 ee", { data: hex("ee".repeat(256)) }, 0)).toEqual(hex(long));
  });

  test("an object identifier, from X.690", () => {
    expect(set("06 01 2a", { value: "2.999.3" })).toEqual(hex("06 03 883703"));
  });

  test.each(["1", "1.40", "3.1", "1.2.", "1.2.x", "1.02", "1.2.-3"])("%j is no object identifier", (value) => {
    expect(() => set("06 01 2a", { value })).toThrow(expect.objectContaining({ name: "EncodeError" }));
  });

  test.each([
    [/printableString holds only/, "13 01 41", { value: "a@b" }],
    [/beyond 64 bits/, "02 01 00", { value: 2n ** 63n }],
    [/only digits/, "12 01 31", { value: "a" }],
    [/expected a time/, `17 0d ${ascii("250101000000Z")}`, { value: "2025-01-01" }],
    [/no such time/, `17 0d ${ascii("250101000000Z")}`, { value: "250229000000Z" }],
    [/not valid for this tag/, "05 00", { data: hex("00") }],
    [/must be zeros/, "03 02 00 ff", { unusedBits: 1 }],
  ])("refuses: %s", (reason, digits, fields) => {
    expect(() => set(digits, fields)).toThrow(refused(reason));
  });

  test.each([
    ["certificate.der", /signature/, (top) => at(top, 0, 1).value++],
    ["streamed.p7m", /signature/, (top) => at(top, 1, 0, 2, 1, 0).children.pop()],
    ["streamed.p7m", /order of their bytes/, (top) => at(top, 1, 0, 1).children.push({ tag: "null" })],
  ])("an edit of %s warns of %s", (name, reason, change) => {
    const reasons = [];
    der.edit(sample(name), ({ elements }) => void change(elements[0]), {
      onWarning: (warning) => reasons.push(warning.reason),
    });
    expect(reasons).toContainEqual(expect.stringMatching(reason));
  });
});
