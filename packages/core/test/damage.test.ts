import { crc32, deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readPath } from "../src/index.ts";
import { collect, format, hex, refusal, sourceOf } from "./helpers.ts";

const log = format(
  "title: string(2); records: Record[..]",
  `struct Record { length: u8; body: Body size length; total: u8 = sum(raw(body)) }
  struct Body { mark: u8 const 1; value: u8 }`,
);
const [GOOD, BAD_BODY, BAD_SUM, CUT] = ["02 0105 06", "02 0205 07", "02 0105 00", "02 01"];
const logOf = (...records) => hex(`4869 ${records.join(" ")}`);
const good = { length: 2, body: { mark: 1, value: 5 }, total: 6 };
const placesOf = (problems) => problems.map(({ code, path, offset }) => [code, path, offset]);

describe("decodePartial", () => {
  const bytes = logOf(BAD_BODY, GOOD, BAD_SUM, CUT);
  const records = [{ length: 2, body: hex("0205"), total: 7 }, good, { ...good, total: 0 }, { length: 2 }];
  const places = [
    ["const", "records[0].body.mark", 3],
    ["mismatch", "records[2].total", 13],
    ["truncated", "records[3].body", 15],
  ];

  test("keeps a sized part as bytes, notes a wrong checksum, and stops where it must", () => {
    const { value, problems, stop } = log.decodePartial(bytes);
    expect(value).toEqual({ title: "Hi", records });
    expect(placesOf(problems)).toEqual(places);
    expect(stop).toBe(problems[2]);
  });

  test("so does inspect", () => {
    const { tree, problems } = log.inspect(bytes, { partial: true });
    expect(placesOf(problems)).toEqual(places);
    expect(tree.children[1].children[0].children[1]).toMatchObject({
      value: hex("0205"),
      span: { offset: 3, length: 2 },
    });
  });

  test("so does a file that is not loaded, whose long array ends before the damage", async () => {
    const problems = [];
    const file = await log.open(sourceOf(bytes), { maxItems: 2, onProblem: (problem) => problems.push(problem) });
    const { partial, path } = await file.read().catch((error) => error);
    expect(path).toBe("records[3].body");
    expect(partial.title).toBe("Hi");
    expect(await collect(partial.records)).toEqual(records.slice(0, 3));
    expect(placesOf(problems)).toEqual(expect.arrayContaining(places.slice(0, 2)));
  });

  test("a failure within a oneof still means the next alternative", () => {
    const either = format("a: oneof { first: (u8 check $it == 1) size 1; second: u8 }; b: u8 const 0");
    expect(either.decodePartial(hex("02 05"))).toMatchObject({
      value: { a: { second: 2 } },
      problems: [{ path: "b" }],
    });
  });

  test("what needs a damaged part is a problem too, and its checksum is not", () => {
    const counted = format("head: Head size 2; items: u8[head.count]", "struct Head { _: u8 const 1; count: u8 }");
    expect(counted.decodePartial(hex("0202 0708")).stop.reason).toBe("it depends on a part that is damaged");
    const packed = format("data: bytes(..) size 2 via zlib; crc: u32 = crc32(data); last: u8");
    expect(packed.decodePartial(hex("ffff 00000000 09"))).toMatchObject({
      value: { data: hex("ffff"), last: 9 },
      problems: [{ path: "data" }],
    });
  });

  test("a limit is never passed over", () => {
    const bomb = format("data: bytes(..) size prefix u8 via zlib; last: u8");
    const bytes = bomb.encode({ data: new Uint8Array(500), last: 1 });
    expect(bomb.decodePartial(bytes, { limits: { decompressedSize: 100 } }).stop.code).toBe("limit");
  });
});

describe("a path into a damaged file", () => {
  const cut = logOf(GOOD, CUT);
  test.each([
    ["title", "Hi"],
    ["records[0]", good],
    ["records[1].length", 2],
  ])("%s lies before the damage", (path, value) => expect(readPath(log, cut, path)).toEqual(value));

  test.each([
    "",
    "records",
    "records.length",
    "records[-1].length",
    "records[*].length",
    "records[1].total",
    "records[2]",
  ])("%j runs into it", (path) =>
    expect(() => readPath(log, cut, path)).toThrow(refusal("DecodeError", { path: "records[1].body" })),
  );

  test("what a wrong checksum covers is not before it", () => {
    expect(() => readPath(log, logOf(BAD_SUM), "records[0].body.value")).toThrow(
      refusal("DecodeError", { code: "mismatch" }),
    );
  });

  test("a struct whose lazy fields were never read is not whole", () => {
    const pointing = format("head: Head; last: u8 const 0", "struct Head { at: u8; target: u8 at at lazy }");
    for (const path of ["head", "head.target"]) expect(() => readPath(pointing, hex("00 01"), path)).toThrow("last");
  });

  test("with onProblem, what did read is found", () => {
    const problems = [];
    const options = { partial: true, onProblem: ({ path }) => problems.push(path) };
    expect(readPath(log, logOf(BAD_BODY, GOOD, CUT), "records[*].body.value", options)).toEqual([5]);
    expect(problems).toEqual(["records[0].body.mark", "records[2].body"]);
  });
});

describe("repair", () => {
  test("rewrites each wrong `=`, and lists it", () => {
    expect(log.repair(logOf(BAD_SUM, GOOD, BAD_SUM))).toEqual({
      bytes: logOf(GOOD, GOOD, GOOD),
      changes: [0, 2].map((index) => ({ path: `records[${index}].total`, before: 0, after: 6 })),
    });
    expect(log.repair(logOf(GOOD))).toEqual({ bytes: logOf(GOOD), changes: [] });
  });

  test("refuses other damage", () => {
    expect(() => log.repair(logOf(BAD_SUM, BAD_BODY))).toThrow(
      refusal("DecodeError", { path: "records[1].body.mark" }),
    );
  });

  test.each([
    ["a hidden one", "a: u8; _: u8 = a + 1; pad 1", "01 00 ee", "01 02 ee"],
    ["one over another", "a: u8; b: u8 = a + 1; c: u8 = sum(raw(a, b))", "01 00 01", "01 02 03"],
    ["one that comes first", "total: u8 = sum(data); data: bytes(2)", "00 0102", "03 0102"],
    ["a default that says so", "a: u8; b: u8 default a repair; c: u8 default a", "01 05 05", "01 01 05"],
    ["only when it says so", "a: u8; b: u8 default a repair when $it != 0", "01 00", "01 00"],
    ["to what it says", "a: u8; b: u8 repair to a * 2", "02 00", "02 04"],
    ["without the rules", "a: u8; b: u8 default a repair; on b { a = 9 }", "01 05", "01 01"],
  ])("%s", (_, fields, before, after) => expect(format(fields).repair(hex(before)).bytes).toEqual(hex(after)));

  test("can look into compressed bytes, and keeps them", () => {
    const packed = format("crc: u32 repair to crc32(decoded(data, zlib)); data: bytes(..)");
    const data = deflateSync("hello", { level: 0 });
    const { bytes } = packed.repair(Buffer.concat([Buffer.alloc(4), data]));
    expect(Buffer.from(bytes).readUInt32BE()).toBe(crc32("hello"));
    expect(data.equals(bytes.subarray(4))).toBe(true);
    expect(() => packed.repair(hex("00000000 ffff"))).toThrow(refusal("DecodeError", { code: "codec" }));
  });

  test("never moves other bytes", () => {
    const growing = format("a: u8; b: uleb128 = a; c: u8");
    expect(() => growing.repair(hex("ff 00 07"))).toThrow(refusal("EncodeError", { path: "b" }));
  });
});
