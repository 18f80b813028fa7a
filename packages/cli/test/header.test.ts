import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { hex, workspace } from "./run.ts";

const files = {
  "log.h": `#include <stdint.h>
#include <stdio.h>
#include <sizes.h>
struct entry { uint8_t kind; unsigned low : 3; int high : 4; long total; char name[NAME]; };
struct broken { unknown_t a; };
`,
  "include/sizes.h": "#ifndef NAME\n#define NAME 4\n#endif\n",
  "a.bin": hex("01 ff eeee 02000000 6100eeee"),
};
const entry = "-f log.h -I include --type entry --abi i686";

test("set keeps padding and neighbouring bits, and diff sees the change", async () => {
  const { run, path } = workspace(files);
  expect((await run(`set a.bin ${entry} low=0 name=hi -o b.bin`)).stderr).toBe("");
  expect(readFileSync(path("b.bin"))).toEqual(hex("01 f8 eeee 02000000 686900ee"));
  expect((await run(`diff a.bin b.bin ${entry}`)).stdout).toMatch(/low.*7.*0/);
  expect((await run(`repl b.bin ${entry}`, { input: "high + total\n" })).stdout).toBe("1\n");
});

test("write takes the ABI, macros and an array of the type", async () => {
  const input = '[{ "kind": 1, "low": 1, "high": -1, "total": 2, "name": "abcde" }]';
  const { bytes } = await workspace(files).run("write - -f log.h -I include -t entry[] --abi win64 -D NAME=5", {
    input,
  });
  expect(bytes).toEqual(hex("01000000 79000000 02000000 6162636465 000000"));
});

test("compile emits the types of a header's struct", async () => {
  const { run, path } = workspace(files);
  expect((await run("compile log.h -I include -t entry -o out")).code).toBe(0);
  expect(readFileSync(path("out/log.d.ts"), "utf8")).toMatch(/total: bigint/);
});

test.each([
  ["check log.h -I include", /^log\.h:5:17: error: There is no type `unknown_t`.*\n 5 \| struct broken/],
  ["convert log.h -t entry", /^log\.h:3:10: error: `sizes\.h` is not found/],
  ["convert log.h -I include", /^error: log\.h: Choose the type to use \(--type\): entry, broken\.\n$/],
  ["convert log.h --abi mips", /no ABI named mips\. The choices are x86-64, i386, /],
  ["read a.bin --type entry", /need --format/],
  ["read a.bin -f gif --abi arm", /for C headers/],
])("%s", async (command, message) => {
  const { code, stderr } = await workspace(files).run(command);
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
});

test("--type picks a struct of a .binfmt definition", async () => {
  const { run } = workspace({
    "a.binfmt":
      "endian big\nstruct File { n: u8; a: Pair; b: Tail }\nstruct Pair { n: u16 }\nstruct Tail { n: u8; b: bytes($root.n) }",
    "a.bin": hex("0102 0304"),
  });
  expect(JSON.parse((await run("read a.bin -f a.binfmt -t Pair[] --json")).stdout)).toEqual([{ n: 258 }, { n: 772 }]);
  expect((await run("read a.bin -f a.binfmt -t Piar")).stderr).toContain("Did you mean `Pair`?");
  expect((await run("read a.bin -f a.binfmt -t Tail")).stderr).toContain("File");
});
