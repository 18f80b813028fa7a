import { python, pythonJudge, sampleReader, sweepTest } from "@binfmt/format-kit";
import dns from "@formats/dns";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

/** dnspython's text of each question and record. */
const lines = (bytes) =>
  python(
    `import dns.message; m = dns.message.from_wire(open(file, "rb").read(), one_rr_per_rrset=True)
for section in m.sections:
    for records in section: print(records)`,
    bytes,
  ).split("\n");

test("after a longer question, the names that pointed into it keep their meaning", () => {
  const before = lines(sample("response.dns"));
  const bytes = dns.edit(sample("response.dns"), ({ questions }) => {
    questions[0].name = "a-much-longer.name.example.org";
  });
  expect(lines(bytes)).toEqual(["a-much-longer.name.example.org. IN A", ...before.slice(1)]);
});

test("a zone that is renamed throughout is what dnspython writes", () => {
  const bytes = dns.edit(sample("response.dns"), ({ questions, answers, authorities, additionals }) => {
    const records = [...answers, ...authorities, ...additionals];
    for (const each of [...questions, ...records, ...records.flatMap(({ data }) => data.target ?? [])])
      each.name = each.name.replace("example.com", "longer.example.org");
  });
  expect(lines(bytes)).toEqual(
    lines(sample("response.dns")).map((line) => line.replaceAll("example.com", "longer.example.org")),
  );
  const script =
    'import dns.message; print(dns.message.from_wire(open(file, "rb").read()).to_wire(want_shuffle=False).hex())';
  expect(python(script, bytes)).toBe(Buffer.from(bytes).toString("hex"));
});

test("records can be reversed, removed and added", () => {
  const [, ...before] = lines(sample("records.dns"));
  const bytes = dns.edit(sample("records.dns"), (message) => {
    message.questions = [];
    message.answers.reverse();
    message.answers.push({
      name: "x\\046y.mail.example.com",
      type: "MX",
      ttl: 5,
      data: { preference: 1, exchange: { name: "ns.example.com" } },
    });
  });
  expect(lines(bytes)).toEqual([...before.reverse(), "x\\.y.mail.example.com. 5 IN MX 1 ns.example.com."]);
});

test("names beyond the reach of a pointer are not pointed to", () => {
  const hosts = Array.from({ length: 300 }, (_, index) => `host${index >> 1}.example.com`);
  const bytes = dns.edit(sample("response.dns"), (message) => {
    message.answers = hosts.map((name) => ({ name, type: "TXT", ttl: 1, data: { strings: ["x".repeat(60)] } }));
  });
  expect(bytes.length).toBeGreaterThan(0x4000);
  expect(
    lines(bytes)
      .slice(1, 301)
      .map((line) => line.split(". ")[0]),
  ).toEqual(hosts);
});

sweepTest(dns, import.meta.url, {
  judge: pythonJudge(`
import dns.message
def complaints(file): dns.message.from_wire(open(file, "rb").read()).to_text()`),
  excuses: [{ path: "opcode", reason: "the sections are not those of the operation that the header now names" }],
});
