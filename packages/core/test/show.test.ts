import { isIPv6, SocketAddress } from "node:net";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Place, shownText, valueFromText } from "../src/language/index.ts";
import { format, hex, refusal } from "./helpers.ts";

function field(type) {
  const { schema, decode, encode } = format(`x: ${type}`);
  return {
    shown: (bytes) => shownText(Place.root(schema, decode(bytes)).child("x")),
    typed: (text) => encode({ x: valueFromText(Place.root(schema, {}).child("x"), text) }),
  };
}

// As Python's datetime, zipfile, uuid and ipaddress give them.
test.each([
  ["u32 show time", "65e1ca48", "2024-03-01T12:30:00Z"],
  ["i32 show time", "80000000", "1901-12-13T20:45:52Z"],
  ["i64 show time", "0000003afff4417f", "9999-12-31T23:59:59Z"],
  ["u32 show mactime", "e2077ac8", "2024-03-01T12:30:00Z"],
  ["u64 show filetime", "0000000000000000", "1601-01-01T00:00:00Z"],
  ["u64 show filetime", "019db1ded53e8001", "1970-01-01T00:00:00.0000001Z"],
  ["i64 show filetime", "ffffffffffb3b4c0", "1600-12-31T23:59:59.5Z"],
  ["u16 show dosdate", "5861", "2024-03-01"],
  ["u16 show dosdate", "ff9f", "2107-12-31"],
  ["u16 show dostime", "bf7d", "23:59:58"],
  ["u16 show octal", "01a4", "0o644"],
  ["i8 show octal", "f7", "-0o11"],
  ["bytes(16) show uuid", "00112233445566778899aabbccddeeff", "00112233-4455-6677-8899-aabbccddeeff"],
  ["bytes(16) show guid", "33221100554477668899aabbccddeeff", "00112233-4455-6677-8899-aabbccddeeff"],
  ["bytes(6) show mac", "00005e0053af", "00:00:5e:00:53:af"],
  ["uint(6) show mac", "00005e0053af", "00:00:5e:00:53:af"],
  ["u32 show ip", "c0000201", "192.0.2.1"],
  ["u8[4] show ip", "c0000201", "192.0.2.1"],
  ["packed u8[4] show ip", "c0000201", "192.0.2.1"],
  ["bytes(..) show ip", "20010db8000000000001000000000001", "2001:db8::1:0:0:1"],
  ["bytes(16) show ip", "20010db8000000010001000100010001", "2001:db8:0:1:1:1:1:1"],
  ["bytes(16) show ip", "00000000000000000000000000000000", "::"],
  ["bytes(16) show ip", "00000000000000000000ffffc0000201", "::ffff:192.0.2.1"],
])("%s shows %s as %s, and takes that back", (type, bytes, text) => {
  expect(field(type).shown(hex(bytes))).toBe(text);
  expect(field(type).typed(text)).toEqual(hex(bytes));
});

test.each([
  ["u32 show time", "2024-03-01 12:30", "65e1ca48"],
  ["u32 show time", "2024-03-01T18:00:00.000+05:30", "65e1ca48"],
  ["u32 show time", '"2024-03-01 04:30:00 -0800"', "65e1ca48"],
  ["u32 show time", "1970-01-02", "00015180"],
  ["u32 show time", "2024", "000007e8"],
  ["u16 show dostime", "1:02", "0840"],
  ["u16 show octal", "0644", "01a4"],
  ["u16 show octal", "420", "01a4"],
  ["bytes(16) show guid", "{00112233-4455-6677-8899-AABBCCDDEEFF}", "33221100554477668899aabbccddeeff"],
  ["bytes(16) show guid", "00112233445566778899aabbccddeeff", "00112233445566778899aabbccddeeff"],
  ["bytes(6) show mac", "00-00-5E-00-53-AF", "00005e0053af"],
  ["u8[4] show ip", "[1, 2, 3, 4]", "01020304"],
])("%s takes %s too", (type, text, bytes) => {
  expect(field(type).typed(text)).toEqual(hex(bytes));
});

test.each([
  ["u32 show time", "1969-12-31T23:59:59Z", "the first is 1970-01-01T00:00:00Z"],
  ["i32 show time", "2038-01-19T03:14:08Z", "the last is 2038-01-19T03:14:07Z"],
  ["u32 show time", "2024-03-01T12:30:00.5Z", "whole seconds"],
  ["u64 show filetime", "2024-03-01T12:30:00.00000001Z", "7 decimal places"],
  ["u32 show time", "2023-02-29", "no such time"],
  ["u32 show time", "2016-12-31T23:59:60Z", "no such time"],
  ["u32 show time", "2024-03-01T24:00", "no such time"],
  ["u32 show time", "yesterday", "expected a time such as"],
  ["u16 show dostime", "12:30:01", "even seconds"],
  ["u16 show dostime", "12:60", "no such time"],
  ["u16 show dosdate", "1979-12-31", "1980-01-01 to 2107-12-31"],
  ["u16 show dosdate", "2108-01-01", "1980-01-01 to 2107-12-31"],
  ["u16 show dosdate", "2024-04-31", "no such date"],
  ["u16 show octal", "0648", "expected a number such as"],
  ["u32 show ip", "::1", "takes 16 bytes, and this field has 4"],
  ["bytes(16) show ip", "192.0.2.1", "takes 4 bytes, and this field has 16"],
  ["bytes(4) show ip", "192.0.2.256", "expected an IP address"],
  ["bytes(4) show ip", "192.0.2.010", "expected an IP address"],
  ["bytes(6) show mac", "00:00:5e:00:53", "expected a MAC address"],
])("%s refuses %s", (type, text, reason) => {
  const expected = refusal("EncodeError", { path: "x", reason: expect.stringContaining(reason) });
  expect(() => field(type).typed(text)).toThrow(expected);
});

test.each([
  ["u16 show dosdate", "0000"],
  ["u16 show dostime", "001e"],
  ["u32 show dostime", "00010000"],
  ["u64 show time", "ffffffffffffffff"],
  ["bytes(..) show uuid", "0011"],
  ["u8 show ip", "c0"],
  ["u32[4] show ip", "00000001 00000002 00000003 00000004"],
  ["f32 show time", "3f800000"],
])("%s leaves %s plain", (type, bytes) => {
  expect(field(type).shown(hex(bytes))).toBeUndefined();
});

test("each item of an array is shown, unless it is one byte of an address", () => {
  const { schema, decode } = format("hops: u32[1] show ip; one: u8[4] show ip");
  const root = Place.root(schema, decode(hex("c0000201 c0000201")));
  expect([root.child("hops").child(0), root.child("one").child(0)].map((place) => shownText(place))).toEqual([
    "192.0.2.1",
    undefined,
  ]);
});

test("IPv6 is printed and accepted as Node does it", { timeout: 60_000 }, () => {
  const { shown, typed } = field("bytes(16) show ip");
  const groups = fc.array(fc.constantFrom("0000", "0000", "0010", "ab00", "ffff"), { minLength: 8, maxLength: 8 });
  const printsAlike = fc.property(groups, (parts) => {
    const { address } = new SocketAddress({ address: parts.join(":"), family: "ipv6" });
    // Node still prints the deprecated IPv4-compatible form.
    if (!/^::\d+\./.test(address)) expect(shown(hex(parts.join("")))).toBe(address);
    expect(typed(address)).toEqual(hex(parts.join("")));
  });
  const pieces = fc.array(fc.constantFrom(":", "::", "1:", "f:0:", "12345", "ab", "1.2.3.4"), { maxLength: 8 });
  const acceptsAlike = fc.property(pieces, (parts) => {
    const text = parts.join("");
    if (isIPv6(text)) expect(typed(text)).toHaveLength(16);
    else if (text.includes(":")) expect(() => typed(text)).toThrow("expected an IP address");
  });
  for (const property of [printsAlike, acceptsAlike]) fc.assert(property, { seed: 1, numRuns: 1000 });
});
