import { editedBothWays, hex, runTool, sampleReader } from "@binfmt/format-kit";
import gzip from "@formats/gzip";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("gzip accepts a file made from a plain object", () => {
  expect(runTool(["gzip", "-dc"], gzip.encode({ members: [{ content: hex("6869") }] }))).toBe("hi");
});

test("gzip accepts a new name and new content", () => {
  const change = ({ members: [member] }) => Object.assign(member, { name: "other.txt", content: hex("6869") });
  for (const bytes of editedBothWays(gzip, sample("hello.txt.gz"), change))
    expect(runTool(["gzip", "-dc"], bytes)).toBe("hi");
});
