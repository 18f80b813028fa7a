import { fileURLToPath } from "node:url";
import { commandJudge, editedBothWays, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import protobuf from "@formats/protobuf";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const folder = fileURLToPath(new URL(".", import.meta.url));

/** What protoc reads with the schema, on one line. */
const person = (bytes) =>
  runTool(["sh", "-c", 'protoc -I "$0" --decode=Person person.proto < "$1"', folder], bytes).replace(/\s+/g, " ");
const BEFORE = person(sample("person.binpb"));

test.each([1, 200, 20000])("protoc reads a city of %i letters, three messages deep", (length) => {
  const city = "x".repeat(length);
  const change = ({ fields }) => Object.assign(fields[2].fields[1].fields[0], { text: city });
  for (const bytes of editedBothWays(protobuf, sample("person.binpb"), change))
    expect(person(bytes)).toBe(BEFORE.replace("Bern", city));
});

test("protoc reads new numbers of each kind", () => {
  const bytes = protobuf.edit(sample("person.binpb"), ({ fields }) => {
    fields[1].signed = -7;
    fields[4].float = 0.1;
    fields[5].float = 1e100;
    fields[6].value = 600;
    fields[8].signed = -(2 ** 31);
  });
  expect(person(bytes)).toMatch(/id: -7 .* height: 0.1 score: 1e\+100 change: 300 debt: -2 offset: -2147483648 /);
});

test("protoc reads messages that were emptied, and text that looks like a message", () => {
  const bytes = protobuf.edit(sample("person.binpb"), ({ fields }) => {
    fields[0].text = "\n\u0001A";
    fields[2].fields[1].fields = [];
    fields[3].fields.push({ number: 2, fields: [{ number: 2, value: 8000 }] });
  });
  expect(person(bytes)).toContain(
    'name: "\\n\\001A" id: 150 contacts { email: "zoe@example.com" address { } } contacts { email: "hi" address { zip: 8000 } }',
  );
});

sweepTest(protobuf, import.meta.url, {
  judge: commandJudge(["sh", "-c", 'exec protoc --decode_raw < "$0"']),
  cap: 2,
});
