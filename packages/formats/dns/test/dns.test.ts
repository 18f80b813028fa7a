import { readdirSync } from "node:fs";
import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import dns from "@formats/dns";
import { describe, expect, test } from "vitest";

const sample = standardTests(dns, import.meta.url, {
  undetectable: readdirSync(new URL("../samples", import.meta.url)),
});
readmeTests(import.meta.url);

const read = (name) => dns.decode(sample(name));
const dataOf = (records) => records.map(({ data }) => data);
const message = (counts, body) => hex(`0000 0000 ${counts.map((count) => `000${count}`).join("")} ${body}`);
const rename = (name) =>
  dns.edit(sample("response.dns"), ({ questions }) => void Object.assign(questions[0], { name }));

describe("reading what dnspython was given", () => {
  test("a query with EDNS", () => {
    const query = read("query.dns");
    expect(query).toMatchObject({
      id: 4660,
      recursionDesired: true,
      questions: [{ name: "www.example.com", type: "AAAA" }],
    });
    expect(query.additionals[0]).toMatchObject({ name: "", edns: { udpPayloadSize: 1232, dnssecOk: true } });
    expect(query.additionals[0].data.options).toMatchObject([
      { code: "clientSubnet", value: { family: 1, sourcePrefix: 24, address: hex("c00002") } },
      { code: "cookie", value: { client: hex("0001020304050607") } },
      { code: "extendedError", value: { infoCode: 3, text: "stale" } },
    ]);
  });

  test("names, through pointers to pointers", () => {
    expect(read("response.dns").answers).toMatchObject([
      { name: "www.example.com", pointer: 12, data: { target: { name: "web.example.com", suffix: "example.com" } } },
      { name: "web.example.com", ttl: 300, data: { address: hex("c0000201") } },
      { name: "web.example.com", data: { address: hex("c0000202") } },
    ]);
  });

  test("common records", () => {
    expect(dataOf(read("records.dns").answers)).toMatchObject([
      { mailbox: { name: "first\\046last.example.com" }, serial: 2024010101, minimum: 60 },
      { preference: 10, exchange: { name: "mail.example.com" } },
      { strings: ["v=spf1 -all", "two"] },
      { port: 5060, target: { name: "mail.example.com" } },
      { parameters: [{ value: ["h2", "h3"] }, { value: 8443 }, { value: [{ address: hex("c0000201") }] }] },
      { tag: "issue", value: "ca.example" },
      { services: "SIP+D2T", replacement: { name: "_sip._tcp.example.com" } },
      { bytes: hex("abcd") },
    ]);
  });

  test("DNSSEC", () => {
    const { answers, authorities } = read("signed.dns");
    expect(dataOf([...answers, ...authorities])).toMatchObject([
      { flags: { zone: true, secureEntryPoint: true }, algorithm: "ed25519" },
      { typeCovered: "DNSKEY", expiration: Date.UTC(2030, 0) / 1000, signer: { name: "example.com" } },
      { next: { name: "a.example.com" }, windows: [{ window: 0, bitmap: hex("60") }, { window: 1 }] },
      { keyTag: 1040, digestType: 2 },
      { parameters: { iterations: 5, salt: hex("aabb") } },
    ]);
  });
});

describe("odd messages", () => {
  test.each([
    ["a pointer to the root", "c010", { name: "", pointer: 16 }],
    ["a backslash and bytes that are not UTF-8", "02 5cff 00", { name: "\\092\udcff" }],
  ])("keeps %s", (_, name, question) => {
    expect(
      decodeExactly(dns, message([2, 0, 0, 0], `03616263 00 00010001 ${name} 00010001`)).questions[1],
    ).toMatchObject(question);
  });

  test("keeps multicast's flag, data that does not parse, and trailing bytes", () => {
    expect(decodeExactly(dns, message([0, 1, 0, 0], "00 0001 8001 00000001 0001 aa  ee"))).toMatchObject({
      answers: [{ cacheFlush: true, class: "IN", data: hex("aa") }],
      trailing: hex("ee"),
    });
  });

  test.each([
    [/earlier name/, "c00c"],
    [/earlier name/, "0161 c00c"],
    [/at most 255/, `${`3f${"61".repeat(63)}`.repeat(4)} 00`],
  ])("does not read: %s", (reason, name) => {
    expect(() => dns.decode(message([1, 0, 0, 0], `${name} 00010001`))).toThrow(reason);
  });
});

describe("writing", () => {
  test("a query needs only its question", () => {
    expect(dns.encode({ questions: [{ name: "a.bc", type: "MX" }] })).toEqual(
      message([1, 0, 0, 0], "0161 026263 00 000f0001"),
    );
  });

  test("a change that moves nothing leaves the pointers as they are", () => {
    const record = (address) => `0161 c00e 0001 0001 00000001 0004 ${address}`;
    const [before, after] = ["01010101", "02020202"].map((address) =>
      message([1, 1, 0, 0], `0161016200 00010001 ${record(address)}`),
    );
    expect(
      dns.edit(before, ({ answers }) => void Object.assign(answers[0].data, { address: hex("02020202") })),
    ).toEqual(after);
  });

  test("an edit takes a name with its last dot", () => {
    expect(rename("example.org.")).toEqual(rename("example.org"));
  });

  test("a copy of a record can be given another name", () => {
    const bytes = dns.edit(
      sample("response.dns"),
      ({ answers }) => void answers.unshift({ ...answers[0], name: "b.example.net" }),
    );
    expect(
      dns
        .decode(bytes)
        .answers.slice(0, 2)
        .map(({ name, data }) => [name, data.target.name]),
    ).toEqual([
      ["b.example.net", "web.example.com"],
      ["www.example.com", "web.example.com"],
    ]);
  });

  test.each([
    [/at most 63/, `${"a".repeat(64)}.com`],
    [/at most 255/, Array(5).fill("a".repeat(60)).join(".")],
    [/would read back/, "a..com"],
  ])("refuses a name: %s", (reason, name) => {
    expect(() => rename(name)).toThrow(refused(reason));
  });

  test("`encode` refuses a value whose pointers are out of date", () => {
    const value = read("response.dns");
    value.questions[0].name = "www.example.org";
    expect(() => dns.encode(value)).toThrow(expect.objectContaining({ name: "EncodeError" }));
  });

  const signed = message(
    [0, 0, 0, 1],
    `016b00 00fa00ff 00000000 001d 0b${ascii("hmac-sha256")}00 000000000001 012c 0000 0000 0000 0000`,
  );
  test.each([
    [/TSIG/, signed, (draft) => Object.assign(draft, { response: true })],
    [/RRSIG of example.com/, sample("signed.dns"), ({ answers }) => answers[0].data.protocol++],
  ])("warns of %s", (reason, bytes, change) => {
    const reasons = [];
    dns.edit(bytes, (draft) => void change(draft), { onWarning: (warning) => reasons.push(warning.reason) });
    expect(reasons).toEqual([expect.stringMatching(reason)]);
  });
});
