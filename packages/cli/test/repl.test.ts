import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { saveFile, saveWorkspace } from "./save-file.ts";

const REPL = "repl a.sav -f save.binfmt";

test("fields are in scope", async () => {
  const result = await saveWorkspace().run(REPL, { input: "items.length * 21\n$root.class\n" });
  expect(result).toMatchObject({ code: 0, stdout: "42\nknight (Sword and shield)\n", stderr: "" });
});

test(".save writes the changes so far, with what follows from them", async () => {
  const { run, path } = saveWorkspace();
  await run(REPL, { input: 'items.shift()\n.save b.sav\nname = "B"\nkey[0] = 1\n.save\n' });
  expect(readFileSync(path("b.sav"))).toEqual(saveFile({ items: "01 09 00000040" }));
  expect(readFileSync(path("a.sav"))).toEqual(saveFile({ items: "01 09 00000040", name: "01 42", key: "01de" }));
});

test("a number out of range is refused at once, and unsaved changes get a warning", async () => {
  const { run, path } = saveWorkspace();
  const { stdout, stderr } = await run(REPL, { input: "address = 70000\naddress\naddress = 1\n" });
  expect(stdout).toMatch(/EncodeError: address.*\n0x1234\n/);
  expect(stderr).toContain("not saved");
  expect(readFileSync(path("a.sav"))).toEqual(saveFile());
});
