import { readFileSync } from "node:fs";
import { compile } from "@binfmt/core";
import { formatPath } from "@binfmt/core/language";
import { expect, test } from "vitest";
import { everyChange } from "../src/changes.ts";
import { commandJudge, type Judge } from "../src/judges.ts";
import { seededRandom } from "../src/mutants.ts";
import { describeSweep, type Excuse, sweep } from "../src/sweep.ts";

function changes(source: string, bytes: number[], names: string[] = []): string[] {
  const [format, input] = [compile(source), Uint8Array.from(bytes)];
  const hidden = { names, select: (steps: (string | number)[]) => format.select(input, formatPath(steps)) };
  const all = everyChange(format, format.decode(input), { cap: 3, random: seededRandom(1), hidden });
  return [...new Set(Array.from(all, ({ kind, steps }) => `${kind} ${formatPath(steps)}`))];
}

test("each settable field gets the changes that suit it", () => {
  const source = `struct S { m: u8 const 1; n: u8; t: string(n); e: E; f: F; x: u8 if f.a; let y = n + 1 }
    enum E: u8 { a = 0, b = 1 }
    flags F: u8 { a = 1 }`;
  expect(changes(source, [1, 1, 97, 0, 1, 5]).join()).toBe(
    "longer t,shorter t,other t,member e,flag f.a,omit x,number x",
  );
});

test("a hidden field is changed when it is named", () => {
  const source = "struct S { n: u8 const 1; let twice = n * 2 lazy hidden }";
  expect([changes(source, [1]), changes(source, [1], ["twice"])]).toEqual([[], ["number twice"]]);
});

test("the cap keeps both ends of like items, and every unlike one", () => {
  const source = "struct S { items: I[..] }\nstruct I { tag: u8; body: switch tag { 0 => u8; _ => i8 } }";
  const bytes = Array.from({ length: 50 }, (_, index) => [Number(index === 20), 0]).flat();
  const removed = changes(source, bytes).filter((change) => change.startsWith("remove"));
  expect(removed).toHaveLength(4);
  expect(removed).toEqual(expect.arrayContaining(["remove items[0]", "remove items[20]", "remove items[49]"]));
});

const judging =
  (complaints: (bytes: Buffer) => string[]): Judge =>
  (files) =>
    files.map((file) => complaints(readFileSync(file)));

test.each(["u8[..]", "packed u8[..]"])("the items of %s are removed, duplicated, swapped and changed", (type) => {
  const seen: string[] = [];
  const judge = judging((bytes) => {
    seen.push(bytes.join(""));
    return [];
  });
  sweep(compile(`struct S { items: ${type} }`), { a: Uint8Array.of(3, 7) }, { judge });
  expect(seen).toEqual(["37", "7", "337", "73", "47", "27", "3", "377", "38", "36"]);
});

// The definition does not say that `total` counts the bytes of `data`.
const loose = compile("struct S { total: u8; data: bytes(prefix u8) }");
const files = { "a.bin": Uint8Array.of(2, 2, 7, 7) };
const judge = judging((bytes) => [`old, at ${bytes.length}`, ...(bytes[0] === bytes[1] ? [] : ["wrong total"])]);

test("only new complaints count", () => {
  const { counts, faults } = sweep(loose, files, { judge });
  expect(counts).toEqual({ tried: 6, refused: 1, fine: 1, excused: 0, broken: 4 });
  expect(faults).toContain("a.bin: longer data: wrong total");
});

test("an excuse covers only what it names", () => {
  const excused = (excuse: Omit<Excuse, "reason">) =>
    sweep(loose, files, { judge, excuses: [{ ...excuse, reason: "why" }] });
  expect(describeSweep(excused({ path: "total" }))).toBe(
    "6 tried, 1 refused, 1 fine, 2 excused, 2 broken\n  2 excused: why",
  );
  expect(excused({ path: "tot" }).counts.excused).toBe(0);
  expect(excused({ path: "*", kinds: ["shorter"] }).counts.excused).toBe(1);
  expect(excused({ path: "*", complaint: /other/ }).counts.excused).toBe(0);
  expect(excused({ path: "*", where: ([root]) => root.total === 3 }).counts.excused).toBe(0);
});

test("a judge that skips files is an error", () => {
  expect(() => sweep(loose, files, { judge: () => [[]] })).toThrow("a judge must answer for each file");
});

test("a command complains through its exit, stderr and matching output", () => {
  const script = "console.log('fine\\nbad ' + process.argv[1]); console.error('oh'); process.exitCode = 2";
  expect(commandJudge([process.execPath, "-e", script], /bad/)(["x"])).toEqual([
    ["oh", "bad x", `${process.execPath} ended with 2`],
  ]);
});
