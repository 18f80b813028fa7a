import { editedBothWays, pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import der from "@formats/der";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const openssl = (command, bytes) => runTool(["openssl", ...command.split(" "), "-inform", "der", "-in"], bytes);
const at = (element, ...indexes) => indexes.reduce((parent, index) => parent.children[index], element);

test.each([1, 200, 70000])("openssl reads a certificate whose organisation has %i letters", (length) => {
  const change = ({ elements }) => Object.assign(at(elements[0], 0, 5, 1, 0, 1), { value: "x".repeat(length) });
  for (const bytes of editedBothWays(der, sample("certificate.der"), change)) {
    expect(openssl("x509 -noout -subject", bytes)).toBe(`subject=C = DE, O = ${"x".repeat(length)}, CN = example.com`);
    expect(openssl("x509 -noout -pubkey", bytes)).toBe(openssl("pkey -pubin", sample("public-key.der")));
  }
});

test("openssl reads new names within an extension, a serial number and a date", () => {
  const bytes = der.edit(sample("certificate.der"), ({ elements: [certificate] }) => {
    const names = at(certificate, 0, 7, 0, 3, 1).inner.children;
    names[0].text = "a-longer-name.example.com";
    names.push({ class: "context", tag: 2, text: "example.org" });
    at(certificate, 0, 1).value = 128;
    Object.assign(at(certificate, 0, 4, 1), { tag: "generalizedTime", value: "20600229120000Z" });
  });
  expect(openssl("x509 -noout -serial -enddate -ext subjectAltName", bytes).split(/\s*\n\s*/)).toEqual([
    "serial=80",
    "notAfter=Feb 29 12:00:00 2060 GMT",
    "X509v3 Subject Alternative Name:",
    "DNS:a-longer-name.example.com, IP Address:192.0.2.1, DNS:example.org",
  ]);
});

test("openssl reads a CRL with another entry", () => {
  const bytes = der.edit(sample("revoked.crl"), ({ elements }) => {
    const children = [
      { tag: "integer", value: 0xabcd },
      { tag: "utcTime", value: "250301000000Z" },
    ];
    at(elements[0], 0, 5).children.push({ tag: "sequence", children });
  });
  expect(openssl("crl -noout -text", bytes)).toMatch(/Serial Number: ABCD\s+Revocation Date: Mar {2}1 00:00:00 2025/);
});

test("openssl reads longer content within indefinite lengths", () => {
  const change = ({ elements }) => Object.assign(at(elements[0], 1, 0, 2, 1, 0, 0), { data: Buffer.alloc(300, "z") });
  for (const bytes of editedBothWays(der, sample("streamed.p7m"), change))
    expect(openssl("smime -pk7out -outform der -out /dev/null", bytes) + openssl("asn1parse", bytes)).toContain(
      `:${"z".repeat(300)}\n`,
    );
});

test("each name of an object identifier is openssl's", () => {
  const table = runTool(["sh", "-c", "openssl list -objects"], new Uint8Array());
  const known = new Map(
    [...table.matchAll(/^(.*) = (?:(.*), )?([\d.]+)$/gm)].map(([, short, long, oid]) => [oid, `${short} ${long}`]),
  );
  const plain = (text) => text.toLowerCase().replaceAll("-", "");
  const differing = [...known].flatMap(([value, names]) => {
    if (!/^\d+(\.\d+)+$/.test(value)) return [];
    const { name } = der.decode(der.encode({ elements: [{ tag: "objectIdentifier", value }] })).elements[0];
    return name ? [[name, plain(names).includes(plain(name))]] : [];
  });
  expect(differing).toHaveLength(56);
  // openssl spells these otherwise than their RFCs do.
  expect(
    differing
      .filter(([, isSame]) => !isSame)
      .map(([name]) => name)
      .sort(),
  ).toEqual(["extKeyUsage", "extensionRequest", "reasonCode"]);
});

// OpenSSL's own parser, in one process: every header must be the shortest, and every universal value valid.
const judge = pythonJudge(`
from ctypes import *
lib = CDLL("libcrypto.so.3")
lib.d2i_ASN1_TYPE.restype = lib.d2i_ASN1_TIME.restype = c_void_p

def walk(start, end, found, indefinite=False):
    while start < end:
        cursor, length, tag, kind = c_void_p(start), c_long(), c_int(), c_int()
        flags = lib.ASN1_get_object(*map(byref, (cursor, length, tag, kind)), c_long(end - start))
        if flags & 0x80: raise ValueError("a header is bad, or an element outruns its parent")
        tag, stop = tag.value, cursor.value + length.value
        if (kind.value, tag) == (0, 0):
            if indefinite: return stop
            found.append("a stray end marker")
        if flags & 1: stop = walk(cursor.value, end, found, True)
        elif lib.ASN1_object_size(0, length.value, tag) != stop - start: found.append("a header is too long")
        elif flags & 0x20: walk(cursor.value, stop, found)
        if kind.value == 0 and tag <= 30:
            parse = lambda read: c_void_p(read(None, byref(c_void_p(start)), c_long(stop - start)))
            if not parse(lib.d2i_ASN1_TYPE): found.append("a value is invalid")
            elif tag in (23, 24) and not lib.ASN1_TIME_check(parse(lib.d2i_ASN1_TIME)): found.append("a time is invalid")
        start = stop
    if indefinite: found.append("no end marker")
    return start

def complaints(file):
    data, found = open(file, "rb").read(), []
    buffer = create_string_buffer(data)
    walk(addressof(buffer), addressof(buffer) + len(data), found)
    return found`);

sweepTest(der, import.meta.url, { judge });
