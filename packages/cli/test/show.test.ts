import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { hex, workspace } from "./run.ts";

const DEFINITION = `endian big
struct Log { at: u32 show time; mode: u16 show octal; hops: Hop[1] }
struct Hop { to: u8[4] show ip; via: bytes(6) show mac }`;
const BEFORE = hex("65e1ca48 01a4 c0000201 00005e0053af");
const AFTER = hex("00015180 01ed c0000202 00005e0053b0");
const logs = () => workspace({ d: DEFINITION, a: BEFORE, b: AFTER });

test("the tree and the hex view show times and addresses", async () => {
  const { run } = logs();
  expect((await run("read a -f d")).stdout).toBe(`a (d, 16 bytes)
├─ at: 2024-03-01T12:30:00Z
├─ mode: 0o644
└─ hops: 1 item
   └─ [0]: { to: 192.0.2.1, via: 00:00:5e:00:53:af }
`);
  expect((await run("read a -f d --hex")).stdout).toMatch(
    /c0 00 02 01 .* to: 192\.0\.2\.1\n.* via: 00:00:5e:00:53:af\n$/,
  );
});

test("a selected value and the JSON form stay plain", async () => {
  const { run } = logs();
  const printed = async (args) => (await run(`read a -f d ${args}`)).stdout;
  expect([await printed("-s at"), await printed("-s hops[0].via")]).toEqual(["1709296200\n", "00005e0053af\n"]);
  expect(JSON.parse(await printed("--json"))).toEqual({
    at: 1709296200,
    mode: 420,
    hops: [{ to: [192, 0, 2, 1], via: "00005e0053af" }],
  });
});

test("diff compares an address as a whole", async () => {
  expect((await logs().run("diff a b -f d")).stdout).toBe(`~ at: 2024-03-01T12:30:00Z → 1970-01-02T00:00:00Z
~ mode: 0o644 → 0o755
~ hops[0].to: 192.0.2.1 → 192.0.2.2
~ hops[0].via: 00:00:5e:00:53:af → 00:00:5e:00:53:b0
`);
});

test("set takes them, in UTC wherever it runs", async () => {
  const args = "set a -f d at=1970-01-02T00:00 mode=0755 hops[0].to=192.0.2.2 hops[0].via=00:00:5e:00:53:b0 -o -";
  expect((await logs().run(args, { env: { TZ: "Asia/Tokyo" } })).bytes).toEqual(AFTER);
});

test("the REPL keeps values plain, prints them as they are shown, and takes that", async () => {
  const { run, path } = logs();
  const lines = ["at", "at + 1", "hops[0].to", "({ ...hops[0] }).via.length", "$root", 'void (at = "tomorrow")'];
  const changes = 'at = "1970-01-02"; mode = "0o755"; hops[0].to = "192.0.2.2"; hops[0].via = "00:00:5e:00:53:b0"';
  const { stdout } = await run("repl a -f d", { input: [...lines, changes, ".save", ""].join("\n") });
  expect(stdout).toMatch(/^2024-03-01T12:30:00Z\n1709296201\n192\.0\.2\.1\n6\n/);
  expect(stdout).toMatch(/mode: 0o644[\s\S]*EncodeError: at: expected a time/);
  expect(readFileSync(path("a"))).toEqual(AFTER);
});
