import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { hex, workspace } from "./run.ts";

const DEFINITION = `struct Letter {
  signed: u8
  size: u8
  stored: bytes(size)
  content: bytes(size) at 2 via xor(0x20) view lazy hidden
  on content { stored = encoded(content, xor(0x20)) }
  name: string(..)
  let title = "Dr " + name
  on title { name = slice(title, 3) }
  on stored, name { warn "this voids the signature" if signed != 0 }
}`;
const WARNING = ": this voids the signature\n";

function letter() {
  const { run, path } = workspace({ d: DEFINITION, a: hex("01 02 4142 58"), "new.txt": "xyz" });
  return { run, result: () => readFileSync(path("a")) };
}

test.each([
  ["set a -f d content=@new.txt", undefined, "01 03 58595a 58"],
  [["set", "a", "-f", "d", "title=Dr Y"], undefined, "01 02 4142 59"],
  ["write - --base a -f d -o a", '{"signed": 1, "stored": "4142", "name": "X", "content": "78"}', "01 01 58 58"],
  ["repl a -f d", 'content = new Uint8Array([0x78]); title = "Dr Y"\n.save\n', "01 01 58 59"],
])("%s sets a computed field, and warns once", async (args, input, expected) => {
  const { run, result } = letter();
  const { code, stderr } = await run(args, { input });
  expect(result()).toEqual(hex(expected));
  expect(code).toBe(0);
  expect(stderr.split(WARNING)).toHaveLength(2);
});

test("an edit that is refused gives no warning", async () => {
  const { code, stderr } = await letter().run("set a -f d content=78 title=Mr_Y");
  expect(code).toBe(1);
  expect(stderr).toMatch(/^error: title/);
});

test("an edit of which the rules say nothing is silent, and a settable field cannot be removed", async () => {
  const { run } = letter();
  expect(await run("set a -f d signed=0 name=Y")).toMatchObject({ code: 0, stderr: "" });
  expect(await run("set a -f d content=null")).toMatchObject({ code: 1, stderr: expect.stringContaining("removed") });
});
