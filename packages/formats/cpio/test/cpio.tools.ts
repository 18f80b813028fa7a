import { pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import cpio from "@formats/cpio";
import { describe, expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const utf8 = (text) => new TextEncoder().encode(text);

/** Each file's path, count of links and text, and each symbolic link's target. GNU cpio and bsdtar must agree. */
function unpacked(bytes) {
  const list = `find . -type f -printf '%P %n ' -exec cat {} \\; -o -type l -printf '%P > %l\\n' | LC_ALL=C sort`;
  const [gnu, bsd] = ['cpio -id --quiet < "$0"', 'bsdtar -xf "$0"'].map((unpack) =>
    runTool(["env", "LC_ALL=C.UTF-8", "sh", "-ec", `mkdir "$0.d"; cd "$0.d"; ${unpack}; ${list}`], bytes),
  );
  expect(bsd).toBe(gnu);
  return gnu.split("\n");
}

test.each(["newc", "crc", "odc", "binaryLittle"])("an archive in the form %s is made of a plain object", (format) => {
  expect(unpacked(cpio.encode({ entries: [{ format, path: "a", data: utf8("hi\n") }] }))).toEqual(["a 1 hi"]);
});

test("bsdtar reads the big-endian form", () => {
  const bytes = cpio.encode({ entries: [{ format: "binaryBig", path: "a", data: utf8("hi\n") }] });
  expect(runTool(["bsdtar", "-xOf"], bytes)).toBe("hi");
});

describe.each(["newc.cpio", "crc.cpio", "odc.cpio", "bin.cpio"])("%s", (name) => {
  const edited = (change) => cpio.edit(sample(name), ({ entries }) => void change(entries));
  const linked = ["copy.txt 2 notes", "docs/notes.txt 2 notes"];

  test("renames, adds and removes", () => {
    const bytes = edited((entries) => {
      Object.assign(entries[0], { path: "grüße.text", data: utf8("Moin\n") });
      entries.splice(1, 1);
      entries.unshift({ path: "new", data: utf8("hi\n") }, { path: "to", linkPath: "new" });
    });
    expect(unpacked(bytes)).toEqual([...linked, "grüße.text 1 Moin", "new 1 hi", "to > new"]);
    expect(bytes.length % 512).toBe(0);
  });

  test("loses its first entry, and a link takes another target", () => {
    const bytes = edited((entries) => entries.shift() && Object.assign(entries[0], { linkPath: "docs/notes.txt" }));
    expect(unpacked(bytes)).toEqual([...linked, "link > docs/notes.txt"]);
  });

  test.each([3, 4])("keeps a file's data when its link %i goes", (index) => {
    const { path } = cpio.decode(sample(name)).entries[7 - index];
    expect(unpacked(edited((entries) => entries.splice(index, 1)))).toContain(`${path} 1 notes`);
  });

  test.each([{}, { links: 1 }])("keeps a file's data when another entry takes the place of its link (%#)", (copied) => {
    const other = (entries) => ({ ...(copied.links && entries[0]), path: "other", data: utf8("hi\n") });
    expect(unpacked(edited((entries) => entries.splice(4, 1, other(entries))))).toContainEqual(
      expect.stringMatching(/^(docs\/notes|copy).txt 1 notes$/),
    );
  });

  test.each([3, 4])("a copy of the hard link %i is a third one", (index) => {
    expect(unpacked(edited((entries) => entries.push({ ...entries[index], path: "third" })))).toContain(
      "third 3 notes",
    );
  });

  test("gives all hard links new data", () => {
    const bytes = edited((entries) => Object.assign(entries[4], { data: utf8("longer notes\n") }));
    expect(unpacked(bytes).slice(0, 2)).toEqual(["copy.txt 2 longer notes", "docs/notes.txt 2 longer notes"]);
  });
});

sweepTest(cpio, import.meta.url, {
  cap: 2,
  judge: pythonJudge(`
import subprocess
def complaints(file):
    for command in ["cpio", "-i", "--quiet", "--only-verify-crc", "-F", file], ["bsdtar", "-xOf", file]:
        result = subprocess.run(command, capture_output=True, errors="replace")
        yield from result.stderr.splitlines()
        if result.returncode: yield command[0] + " failed"`),
  excuses: [{ path: "entries[].checksum", complaint: /checksum error/, reason: "a checksum that was set to be wrong" }],
});
