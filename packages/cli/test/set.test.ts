import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { hex, workspace } from "./run.ts";
import { saveFile, saveWorkspace } from "./save-file.ts";

const SET = ["set", "a.sav", "-f", "save.binfmt"];

test.each([
  [["name=Bo=b"], { name: "04 426f3d62" }],
  [["name=12"], { name: "02 3132" }],
  [["name="], { name: "00" }],
  [['name="a\\n"'], { name: "02 610a" }],
  [["class=thief", "address=0xBEEF"], { class: "02", address: "efbe" }],
  [["class=2"], { class: "02" }],
  [["state.cursed=true"], { state: "07" }],
  [['state={"cursed":true}'], { state: "02" }],
  [["gold=9007199254740993"], { gold: "0100000000002000" }],
  [["key=1234"], { key: "1234" }],
  [["key=0xAB CD"], { key: "abcd" }],
  [["key=@two"], { key: "4142" }],
  [["items[0].weight=-.5"], { items: "02 07 000000bf 09 00000040" }],
  [["items[0]=null"], { items: "01 09 00000040" }],
  [['items[2]={"id":1,"weight":0}'], { items: "03 07 0000c03f 09 00000040 01 00000000" }],
])("set %j", async (assignments, changes) => {
  const { run, path } = saveWorkspace({ two: "AB" });
  expect(await run([...SET, ...assignments])).toMatchObject({ code: 0, stdout: "", stderr: "" });
  expect(readFileSync(path("a.sav"))).toEqual(saveFile(changes));
});

test.each([
  ["address=65536", 1, "address"],
  ["address=1.5", 1, "address"],
  ["address=", 1, "address"],
  ["class=wizrad", 1, "Did you mean `wizard`?"],
  ["key=abcdef", 1, "key"],
  ["key[0]=256", 1, "key[0]"],
  ["magic=000000000000", 1, "magic"],
  ["count=9", 1, "count: is worked out from other fields"],
  ["sum=1", 1, "sum: is worked out from other fields"],
  ["richest=false", 1, "richest"],
  ["adress=1", 2, "Did you mean `address`?"],
  ["items[3].id=1", 2, "items has 2 items"],
  ["__proto__.x=1", 2, "no field __proto__"],
  ["address", 2, "PATH=VALUE"],
])("a refused %s leaves the file untouched", async (assignment, code, message) => {
  const { run, path } = saveWorkspace();
  const result = await run([...SET, "name=Bob", assignment]);
  expect(result).toMatchObject({ code, stderr: expect.stringContaining(message) });
  expect(readFileSync(path("a.sav"))).toEqual(saveFile());
  expect(readdirSync(path("."))).toEqual(["a.sav", "save.binfmt"]);
});

test("keeps the file's mode, and a link to it", async () => {
  const { run, path } = saveWorkspace();
  chmodSync(path("a.sav"), 0o751);
  symlinkSync("a.sav", path("link"));
  await run("set link -f save.binfmt class=thief");
  expect(statSync(path("a.sav")).mode & 0o777).toBe(0o751);
  expect(lstatSync(path("link")).isSymbolicLink()).toBe(true);
  expect(readFileSync(path("a.sav"))).toEqual(saveFile({ class: "02" }));
});

test("-o and standard input leave the original", async () => {
  const { run, path } = saveWorkspace();
  await run([...SET, "class=thief", "-o", "b.sav"]);
  expect(readFileSync(path("a.sav"))).toEqual(saveFile());
  expect(readFileSync(path("b.sav"))).toEqual(saveFile({ class: "02" }));
  const piped = await run("set - -f save.binfmt class=thief", { input: saveFile() });
  expect(piped.bytes).toEqual(saveFile({ class: "02" }));
});

test("a value is read as the arm that the selector now chooses, and padding stays", async () => {
  const { run } = workspace({ d: "struct A { kind: u8; pad 1; body: switch kind { 0 => u8; 1 => string(..) } }" });
  expect((await run("set - -f d kind=1 body=42", { input: hex("00 ee 05") })).bytes).toEqual(hex("01 ee 3432"));
});

test("a gap's bytes may be hex that has only decimal digits", async () => {
  const { run, path } = workspace({ d: "struct R { t: u8 at 2; gaps: unclaimed }", a: hex("eeee 07") });
  expect(await run("set a -f d gaps[0].data=0012")).toMatchObject({ code: 0 });
  expect([...readFileSync(path("a"))]).toEqual([0x00, 0x12, 0x07]);
});

test.each([
  ["body=@junk", "01 41 78"],
  ["first=null", "00 010203"],
])("set %s, where the field holds a struct or is computed", async (assignment, expected) => {
  const definition = `struct Note {
    ids: u8[prefix u8]
    body: oneof { _: Body; _: bytes(..) }
    let first = find(ids, true)
    on first { ids = has(first) ? [first] : [] }
  }
  struct Body { n: u24be }`;
  const { run, path } = workspace({ "note.binfmt": definition, note: hex("01 41 010203"), junk: "x" });
  expect(await run(["set", "note", "-f", "note.binfmt", assignment])).toMatchObject({ stderr: "" });
  expect(readFileSync(path("note"))).toEqual(hex(expected));
});
