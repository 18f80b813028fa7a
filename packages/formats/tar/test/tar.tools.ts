import { editedBothWays, hex, runTool, sampleReader } from "@binfmt/format-kit";
import tar from "@formats/tar";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("GNU tar accepts an archive made from a plain object", () => {
  expect(runTool(["tar", "-xOf"], tar.encode({ entries: [{ header: { name: "a.txt" }, data: hex("6869") }] }))).toBe(
    "hi",
  );
});

test.each(["gnu.tar", "pax.tar", "v7.tar"])("GNU tar accepts %s with a longer first file", (name) => {
  const change = ({ entries: [entry] }) => Object.assign(entry, { data: new Uint8Array(600).fill(0x61) });
  for (const bytes of editedBothWays(tar, sample(name), change))
    expect(runTool(["tar", "-xOf"], bytes)).toMatch(/^a{600}(?!a)/);
});

test("GNU tar sees a pax record that grew", () => {
  const bytes = tar.edit(sample("pax.tar"), ({ entries: [entry] }) => {
    entry.extensions[0].content.records.find(({ key }) => key === "path").value = "x".repeat(995);
  });
  expect(runTool(["tar", "-tf"], bytes)).toBe("x".repeat(995));
});
