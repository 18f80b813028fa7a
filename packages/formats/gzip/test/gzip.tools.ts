import { execFileSync } from "node:child_process";
import { commandJudge, editedBothWays, hex, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import gzip from "@formats/gzip";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const utf8 = (text) => new TextEncoder().encode(text);

/** The file that a compressor makes of é.txt. */
function made(command) {
  const script = `d=$(mktemp -d); cd $d; seq 300 > é.txt; ${command} é.txt; cat é.txt.?z; rm -r $d`;
  return new Uint8Array(execFileSync("sh", ["-c", script]));
}

const files = { "utf8.gz": made("gzip"), "blocks.gz": made("bgzip"), "chunks.dz": made("dictzip") };

test("gzip accepts a file made from a plain object", () => {
  expect(runTool(["gzip", "-dc"], gzip.encode({ members: [{ content: hex("6869") }] }))).toBe("hi");
});

test("gzip accepts a new name and new content", () => {
  const change = ({ members: [member] }) => Object.assign(member, { name: "other.txt", content: hex("6869") });
  for (const bytes of editedBothWays(gzip, sample("hello.txt.gz"), change))
    expect(runTool(["gzip", "-dc"], bytes)).toBe("hi");
});

test("reads the UTF-8 name that gzip stored", () => {
  expect(gzip.decode(files["utf8.gz"]).members[0].name).toBe("é.txt");
});

test.each(["ü.txt", "жü.txt"])("gzip restores the name %s", (name) => {
  for (const input of [sample("hello.txt.gz"), files["utf8.gz"], files["chunks.dz"]]) {
    const bytes = gzip.edit(input, ({ members }) => Object.assign(members[0], { name }));
    expect(runTool(["gzip", "-lN"], bytes).split("/").at(-1)).toBe(name);
  }
});

test("bgzip accepts blocks that were changed and added", () => {
  const bytes = gzip.edit(files["blocks.gz"], ({ members }) => {
    members[0].content = utf8("first ");
    members.splice(1, 0, { extra: [{ id: "BC" }], content: utf8("second") });
  });
  expect(runTool(["bgzip", "-dc"], bytes)).toBe("first second");
});

test("the content of a dictzip file changes only without its table", () => {
  const edit = (change) => gzip.edit(files["chunks.dz"], ({ members }) => Object.assign(members[0], change));
  expect(() => edit({ content: utf8("hi") })).toThrow(/remove the RA subfield/);
  expect(runTool(["gzip", "-dc"], edit({ content: utf8("hi"), extra: [] }))).toBe("hi");
});

sweepTest(gzip, import.meta.url, {
  files: () => files,
  judge: [commandJudge(["gzip", "-t"]), commandJudge(["bgzip", "-t"])],
});
