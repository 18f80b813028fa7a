import { expect, test } from "vitest";
import { hex, workspace } from "./run.ts";
import { saveFile, saveWorkspace } from "./save-file.ts";

test("equal files print nothing", async () => {
  const result = await saveWorkspace({ b: saveFile() }).run("diff a.sav b -f save.binfmt");
  expect(result).toMatchObject({ code: 0, stdout: "", stderr: "" });
});

test("names each changed field, and an inserted item shifts nothing", async () => {
  const b = saveFile({ class: "02", state: "04", key: "c0ff", items: "03 01 00000000 07 0000c03f 09 00000040" });
  const { code, stdout } = await saveWorkspace({ b }).run("diff a.sav b -f save.binfmt");
  expect(code).toBe(1);
  expect(stdout).toBe(`~ class: knight (Sword and shield) → thief
~ state.alive: true → false
~ key: c0 de (2 bytes) → c0 ff (2 bytes)
~ count: 2 → 3
+ items[0]: { id: 1, weight: 0 }
~ sum: ${saveFile().readUInt16LE(35)} → ${b.readUInt16LE(40)}
`);
});

test("shows where long bytes first differ", async () => {
  const { run } = workspace({
    d: "struct A { data: bytes(..) }",
    a: Buffer.alloc(99),
    b: Buffer.alloc(99).fill(1, 97),
  });
  expect((await run("diff a b -f d")).stdout).toBe("~ data from byte 97: … 00 00 (99 bytes) → … 01 01 (99 bytes)\n");
});

test("a difference outside every field still counts", async () => {
  const { run } = workspace({ d: "struct A { n: u8; pad 1 }", a: hex("0100"), b: hex("01ff") });
  expect(await run("diff a b -f d")).toMatchObject({ code: 1, stdout: expect.stringContaining("from offset 1") });
});

test("an error names the file that has it", async () => {
  const { stderr } = await saveWorkspace({ b: hex("00") }).run("diff a.sav b -f save.binfmt");
  expect(stderr).toContain("error: b does not read as save");
});
