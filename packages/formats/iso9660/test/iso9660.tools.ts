import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import iso9660 from "@formats/iso9660";
import { afterAll, describe, expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("isoinfo sees a new volume name", () => {
  const bytes = iso9660.edit(sample("joliet-rockridge.iso"), ({ descriptors }) =>
    Object.assign(descriptors[0].content, { volumeId: "A LONGER NAME" }),
  );
  expect(runTool(["isoinfo", "-d", "-i"], bytes)).toContain("Volume id: A LONGER NAME\n");
});

const judge = pythonJudge(readFileSync(new URL("judge.py", import.meta.url), "utf8"));
const folder = mkdtempSync(join(tmpdir(), "binfmt-iso-"));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (line) => execFileSync("sh", ["-c", line], { cwd: folder, encoding: "utf8", stdio: "pipe" });

// The files of `many` need several blocks for their records, and `twin` is a hard link.
run(`mkdir -p tree/alpha/inner tree/many tree/zulu && cd tree && echo deep > alpha/inner/deep.txt && ln alpha/inner/deep.txt twin &&
  for n in $(seq 10 70); do echo $n > many/file$n.txt; done`);

const find = (record, ...names) =>
  names.reduce((within, name) => within.entries.find((entry) => entry.name.toLowerCase().startsWith(name)), record);

describe.each(["genisoimage -J -R", "genisoimage -no-pad", "xorriso -as mkisofs -J -R"])("an image of %s", (maker) => {
  run(`${maker} -quiet -o made.iso tree`);
  const original = readFileSync(join(folder, "made.iso"));

  function edit(change) {
    const bytes = iso9660.edit(original, ({ descriptors }) =>
      change(descriptors.flatMap(({ content }) => content.root ?? [])),
    );
    writeFileSync(join(folder, "edited.iso"), bytes);
    expect(judge([join(folder, "edited.iso")])).toEqual([[]]);
  }

  test("takes a folder's new name into its path tables", () => {
    edit((roots) => {
      for (const root of roots) find(root, "alpha").name += "BET";
    });
    expect(run("isoinfo -p -i edited.iso")).toMatch(/ ALPHABET$/m);
    expect(run("isoinfo -x '/ALPHABET/INNER/DEEP.TXT;1' -i edited.iso")).toBe("deep\n");
  });

  test("takes longer names in a folder of several blocks", () => {
    edit(([root]) => {
      for (const [index, entry] of find(root, "many").entries.slice(2, 8).entries())
        entry.name = `LONGER_${index}.TXT;1`;
    });
    const names = run("isoinfo -f -i edited.iso").match(/^\/MANY\/.*/gm);
    expect([names.length, names]).toEqual([61, names.toSorted()]);
    expect(run("isoinfo -x '/MANY/LONGER_5.TXT;1' -i edited.iso")).toBe("15\n");
  });

  test.each([2, 100, 5000])("takes a file of %i bytes", (size) => {
    const text = "x".repeat(size);
    edit(([root]) => (find(root, "alpha", "inner", "deep").data = Buffer.from(text)));
    expect(run("isoinfo -x '/ALPHA/INNER/DEEP.TXT;1' -i edited.iso")).toBe(text);
    expect(run("isoinfo -x '/TWIN.;1' -i edited.iso")).toBe(text);
    if (maker.includes("-J")) expect(run("isoinfo -J -x /alpha/inner/deep.txt -i edited.iso")).toBe(text);
  });
});

sweepTest(iso9660, import.meta.url, {
  judge,
  excuses: [
    { path: "*.systemUse[].signature", complaint: /SUSP|Rock Ridge/, reason: "no extension has that signature" },
    { path: ["*.systemUse[].data", "*.systemUse[]"], kinds: ["other"], reason: "the bytes given are no valid entry" },
  ],
});
