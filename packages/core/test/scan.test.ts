import { deflateRawSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { compile, scan } from "../src/index.ts";
import { check, parse, print } from "../src/language/index.ts";

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));

async function hits(input, formats, options) {
  const found = [];
  for await (const { offset, size, format } of scan(input, formats, options))
    found.push(`${format.info.name} ${offset}+${size}`);
  return found;
}

const box = compile(`format box { detect "BOX" }
  struct Box { magic: string(3); data: bytes(prefix u8); sum: u8 = sum(data) & 255; trailing: bytes(..) }`);
const BOX = "BOX\x02\x01\x02\x03";

describe("a definition without a skeleton", () => {
  test("ends with its last field, and counts only if it reads", async () => {
    const input = bytes("..", BOX, "BOX\x01\x01\x09", BOX, "BOX\x09");
    expect(await hits(input, [box])).toEqual(["box 2+7", "box 15+7"]);
    expect(await hits(input, [box], { verify: false })).toEqual(["box 2+7", "box 9+6", "box 15+7"]);
  });

  test("reaches as far as its pointers, but not its views or unclaimed bytes", async () => {
    const format = compile(`struct P { _: bytes(2) const "PP"; at: u8; far: u16le at at; _: u8 at 0 view
      look: u8 at 9 view if $space.size > 9; gaps: unclaimed }`);
    expect(await hits(bytes("...PP\x05..ab......."), [format])).toEqual(["P 3+7"]);
  });

  test("an open array ends before the first item that does not read", async () => {
    const format = compile(`struct L { _: bytes(2) const "LL"; items: Item[..] }
      struct Item { _: u8 const 1; text: string(prefix u8) }`);
    expect(await hits(bytes("LL?", "LL\x01\x01a\x01\x02bc\x01\x7f.."), [format])).toEqual(["L 3+9"]);
  });

  test("an alternative that failed covers nothing", async () => {
    const format = compile(`struct O { _: bytes(2) const "OO"; x: oneof { _: Long; _: u8 } }
      struct Long { a: bytes(4); b: u8 const 0 }`);
    expect(await hits(bytes("OOabcdefg"), [format])).toEqual(["O 0+3"]);
  });
});

test("only the outermost hit is listed, and the largest of those at one offset", async () => {
  const short = compile(`struct Short { _: bytes(3) const "BOX" }`);
  const outer = bytes("BOX\x07", BOX, [(0x42 + 0x4f + 0x58 + 8) & 255]);
  expect(await hits(outer, [short, box])).toEqual(["box 0+12"]);
  expect(await hits(outer, [box, short])).toEqual(["box 0+12"]);
});

test("a signature is found on each side of a block's edge, in every kind of source", async () => {
  const late = compile(`format late { detect "Z" at 40 }\nstruct Late { _: bytes(41) }`);
  for (let before = 0; before < 50; before += 1 + (before >> 3)) {
    const offset = 2 ** 20 - before;
    const input = bytes(Buffer.alloc(offset), BOX, Buffer.alloc(40), "Z");
    const sources = [input, new Blob([input]), (at, length) => input.subarray(at, at + length)];
    for (const source of sources)
      expect(await hits(source, [late, box])).toEqual([`box ${offset}+7`, `late ${offset + 7}+41`]);
  }
  expect(await hits(bytes(), [box])).toEqual([]);
});

test("a format is loaded only when its signature occurs", async () => {
  let loads = 0;
  const lazy = { info: box.info, load: async () => ++loads && box };
  expect([await hits(bytes("nothing"), [lazy]), loads]).toEqual([[], 0]);
  expect([await hits(bytes(BOX, BOX), [lazy]), loads]).toEqual([["box 0+7", "box 7+7"], 1]);
});

describe("a skeleton", () => {
  const TEXT = `format log { detect "LOG"; scan Skeleton }
    struct Log { magic: string(3); length: u8; text: string(..) check $it != "bad" }
    struct Skeleton { pad 3; length: u8; pad length; slack: bytes(min(4, $remaining)) }`;
  const log = compile(TEXT);

  test("measures, the format confirms, and slack gives way to the next hit", async () => {
    const input = bytes("LOG\x02hi......", "LOG\x03bad", "LOG\x02hi.", BOX);
    expect(await hits(input, [log, box])).toEqual(["log 0+10", "log 19+7", "box 26+7"]);
  });

  test("is printed and checked, and is no part of the format", () => {
    expect(parse(print(parse(TEXT))).format.scan).toBe("Skeleton");
    expect(JSON.stringify(log.schema)).not.toContain("Skeleton");
    expect(check(parse(TEXT.replace("pad length", "pad lenth")))).toMatchObject([{ code: "unknown-name", line: 3 }]);
    expect(() => compile(TEXT.replace("scan Skeleton", "scan Other"))).toThrow("there is no such struct");
  });

  test("passes over a deflate stream that is larger than the limit", async () => {
    const format = compile(`format z { detect "ZZ"; scan Skeleton }
      struct Z { pad 2; data: bytes(..) via deflate }
      struct Skeleton { pad 2; _: bytes(..) via deflate }`);
    const stream = deflateRawSync(Buffer.alloc(40 * 2 ** 20));
    expect(await hits(bytes(".ZZ", stream, "......"), [format])).toEqual([`z 1+${2 + stream.length}`]);
  });
});

describe("signatures that each lead to the end of the input", () => {
  let steps = 0;
  const functions = { step: () => ++steps };
  const chain = compile(
    `struct Chain { links: Link[until $it.last == 1] }
     struct Link { _: bytes(2) const "CH"; last: u8 check step($it) > 0 }
     format chain { detect "CH" }`,
    { functions },
  );

  test("cost linear work, are reported, and hide no file that follows", async () => {
    const costs = [];
    for (const count of [5000, 20_000]) {
      steps = 0;
      const skipped = [];
      const input = bytes("CH\0".repeat(count), "....", "CH\0".repeat(999), "CH\x01");
      const found = await hits(input, [chain], { functions, onSkipped: ({ offset }) => skipped.push(offset) });
      expect(found).toEqual([`chain ${count * 3 + 4}+3000`]);
      expect(skipped.length).toBeGreaterThan(0);
      costs.push(steps);
    }
    expect(costs[1]).toBeLessThan(costs[0] * 4);
  });
});
