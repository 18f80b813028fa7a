// One example of each way in which a writer could break the laws in docs/writing.md. The bytes are worked out by hand.
import { crc32 } from "node:zlib";
import { describe, expect, test } from "vitest";
import { collect, format, hex, refusal, sourceOf } from "./helpers.ts";

const assign = (changes) => (draft) => Object.assign(draft, changes);
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const WIDTHS = "struct A { _: u8 const 0xa0; i: u8 }; struct B { _: u8 const 0xb0; i: u16 }";

describe("`encode` refuses what would read back as something else", () => {
  test.each([
    ["a terminator across items", 'a: u8[until x"0102"]', { a: [5, 1, 2] }, "a[1]"],
    ["a terminator that starts in the last item", 'a: u8[until x"0101"]', { a: [5, 1] }, "a[1]"],
    ["a field after one that reads to the end", "a: bytes(..); z: u8", { a: hex("01"), z: 2 }, "a"],
    ["padding after one that reads to the end", "a: string(..) size 3", { a: "x" }, "a"],
    ["a target after one that reads to the end", "o: u8; t: u8 at o; r: bytes(..)", { t: 9, r: hex("07") }, "t"],
    ["bits that would read as one more item", "a: bits(4)[..]", { a: [1] }, "a"],
    ["bytes that an earlier alternative reads", "v: oneof { _: A; _: bytes(2) }", { v: hex("a001") }, "v"],
    ["padding that a codec would decode", "a: bytes(..) size 2 via xor(1)", { a: hex("05") }, "a"],
    ["a `let` that fails", "n: u8; let share = 6 / n", { n: 0 }, "share"],
    ["a view that fails", "a: u8; far: u16 at 0 view", { a: 1 }, "far"],
    ["an array in place of a struct", "s: S", { s: [1] }, "s"],
  ])("%s", (_, fields, value, path) => {
    const compiled = format(fields, `${WIDTHS}; struct S { x: u8 default 0 }`);
    expect(() => compiled.encode(value)).toThrow(refusal("EncodeError", { path }));
  });

  test("and names the fields that never settle", () => {
    expect(() => format("a: u16 = b + 1; b: u16 = a").encode({})).toThrow(/`[ab]`.* never settle/);
    expect(() => format("c: u32 = crc32(raw(c, d)); d: u8").encode({ d: 1 })).toThrow(
      refusal("EncodeError", { code: "layout", path: "c" }),
    );
  });
});

describe("`encode` writes", () => {
  test("the last bits of each item before a terminator, where an item's size is worked out", () => {
    const Items = format('items: Item[until x"00"]', "struct Item { size: u8 = sizeof($self); a: u8; flag: bit }");
    const items = [
      { a: 7, flag: true },
      { a: 8, flag: true },
    ];
    expect(Items.encode({ items })).toEqual(hex("030780 030880 00"));
  });

  const SIZES = "struct S { _: u8 const 1; n: bits(1); s: bytes(n) }; struct L { _: u8 const 2; n: u8; s: bytes(n) }";
  test.each([
    ["the arm whose constant was given", "v: oneof { _: K; _: M }", { v: { k: 2 } }, "02"],
    ["the next arm for a larger number", "v: oneof { _: A; _: B }[2]", { v: [{ i: 1 }, { i: 256 }] }, "a001 b00100"],
    ["the next arm for a larger size", "v: oneof { _: S; _: L }", { v: { s: hex("0708") } }, "02 02 0708"],
    ["the next arm where a check fails", "v: oneof { _: (u8 check $it < 9); _: u16 }", { v: 0x0a0b }, "0a0b"],
    ["an alignment to a later size", "n: u8; align n; b: u32 size n", { b: 1 }, "04 000000 00000001"],
    ["a size that measures its region", "n: u8 = sizeof(s); s: stringz size n & 15", { n: 9, s: "a" }, "02 6100"],
    ["a rounded size", "n: u8 = (sizeof(s) + 3) / 4; s: stringz size fixed(n * 4)", { s: "a" }, "01 61000000"],
    ["a sum of a view", "c: u8 = sum(v); a: u8[2]; v: bytes(2) at 1 view", { a: [3, 4] }, "07 0304"],
    ["a sum of bytes that a pointer fills", "c: u8 = sum(raw(r)); r: bytes(2) hidden; t: u8 at 2", { t: 5 }, "05 0005"],
    ["a target onto equal bytes", "o: u8; t: u8 at o; r: bytes(..)", { t: 8, r: hex("0708") }, "02 0708"],
    ["a prefix before a `seek`", "r: J size prefix u8", { r: { to: 3, x: 9 } }, "03 03 00 09"],
    ["a guess inside a terminated region", 'r: N size until x"00"', { r: { s: "ab" } }, "03 6162 00"],
  ])("%s", (_, fields, value, bytes) => {
    const more = `${WIDTHS}; ${SIZES}; struct K { k: u8 const 1 }; struct M { k: u8 const 2 }
      struct J { to: u8; seek to; x: u8 }; struct N { n: u8; s: string(..) size n - 1 }`;
    expect(format(fields, more).encode(value)).toEqual(hex(bytes));
  });

  test.each([
    ["seeks", "next: u16; v: u8; seek next", 3, (i) => (i + 1) * 3],
    ["sums", "t: u16 = sizeof(v) + ($index == 0 ? 0 : $parent.r[$index - 1].t); v: u8", 3, (i) => i + 1],
  ])("a long chain of %s", (_, fields, size, first) => {
    const bytes = Buffer.from(
      format("r: R[..]", `struct R { ${fields} }`).encode({ r: times(3000, () => ({ v: 1 })) }),
    );
    expect(times(3000, (i) => bytes.readUInt16BE(i * size))).toEqual(times(3000, first));
  });
});

describe("an edit", () => {
  const ITEMS = "a: (stringz size 3)[..]";
  const STRIDES = "struct H { w: u8; stride: u8 default w * 2; pad 1 }";
  test.each([
    ["takes leftovers along in `sort`", ITEMS, "6200b1 6100a1", (d) => d.a.sort(), "6100a1 6200b1"],
    ["gives a new item none", ITEMS, "6100a1 6200b1", (d) => d.a.push(d.a.shift().toUpperCase()), "6200b1 410000"],
    ["keeps them for an item that is changed", ITEMS, "6100a1 6200b1", (d) => d.a.splice(1, 1, "c"), "6100a1 6300b1"],
    [
      "knows copies of items after `filter`",
      "a: H[..]",
      "0102a1 0204b1 0307c1",
      (d) => Object.assign(d, { a: d.a.filter(({ w }) => w > 1).map((h) => ({ ...h, w: 9 })) }),
      "0912b1 0907c1",
    ],
    ["knows a second copy", "a: H[..]", "0102a1", (d) => d.a.push({ ...d.a[0], w: 3 }), "0102a1 0306a1"],
    ["keeps an arm", "v: oneof { _: A; _: B }", "b00001", (d) => d.v.i++, "b00002"],
    ["leaves an arm that is too small", "v: oneof { _: A; _: B }", "a0ff", (d) => d.v.i++, "b00100"],
    [
      "drops the old arm's unread end",
      "t: u8; v: switch t { 1 => u8; _ => u16 } size prefix u8",
      "01 02 07ee",
      assign({ t: 2 }),
      "02 02 0007",
    ],
    ["adds no terminator", 'a: u8[until x"00" or end]', "01", (d) => d.a.push(2), "0102"],
    ["adds one that is now needed", 'a: string(until "," or end)[..]', "61", (d) => d.a.push("b"), "612c622c"],
    [
      "lets a filler change its length",
      "n: u8; s: string(n); _: bytes(2 - n)",
      "01 61 ee",
      assign({ s: "" }),
      "00 0000",
    ],
    ["lets an `implied` field follow", "a: u8; b: implied(a + 1)", "01", assign({ a: 2 }), "02"],
    [
      "pushes what a `seek` leads to",
      "to: u8; s: stringz; seek to; z: u8",
      "03 6100 09",
      assign({ s: "ab" }),
      "04 616200 09",
    ],
    [
      "takes a target along with the bytes that it lies in",
      "o: u8; s: stringz; d: bytes(2); t: u8 at o",
      "03 00 0708",
      assign({ s: "a" }),
      "04 6100 0708",
    ],
    [
      "moves a target that the sequence grows into",
      "o: u8; s: stringz; t: bytes(1) at o",
      "02 00 07",
      assign({ s: "a" }),
      "03 6100 07",
    ],
    [
      "updates a sum of bytes that a change shows through",
      "c: u8 = sum(d); d: bytes(2); t: u8 at 2",
      "03 0102",
      assign({ t: 5 }),
      "06 0105",
    ],
    [
      "updates a default that depends on a view",
      "a: u8; v: u8 at 0 view; c: u8 default v",
      "01 01",
      assign({ a: 7 }),
      "07 07",
    ],
    [
      "keeps a target whose place a view gives",
      "a: u8; v: u8 at 0 view; t: u8 at v + 1",
      "01 ee 05",
      assign({ t: 6 }),
      "01 ee 06",
    ],
    [
      "keeps the unread end of a region that a `seek` leads out of",
      "x: u8; r: Back size prefix u8; z: u8",
      "07 02 01ee 09",
      assign({ z: 8 }),
      "07 02 01ee 08",
    ],
    [
      "leaves a target within items that follow a bit field",
      "n: bits(4); a: (u8 size prefix u8)[n]; o: u8; t: bytes(0) at o; z: u8",
      "10 0107 02 09",
      assign({ z: 8 }),
      "10 0107 02 08",
    ],
    [
      "keeps the size of a region that measures itself",
      "n: u8 = sizeof(r); r: (Blob size prefix uleb128) size n & 255",
      `84 8101 01${"00".repeat(128)} ee`,
      (d) => d.r.k++,
      `84 8101 02${"00".repeat(128)} ee`,
    ],
    [
      "uses the free room of a page",
      "p: P size 8 isolated",
      "06 0000000000 6100",
      (d) => Object.assign(d.p, { s: "ab" }),
      "05 00000000 616200",
    ],
    [
      "lets fields in sequence take over the zeros of a gap",
      "s: stringz; t: u8 at 4; gaps: unclaimed",
      "00 000000 09",
      assign({ s: "a" }),
      "6100 0000 09",
    ],
  ])("%s", (_, fields, before, change, after) => {
    const compiled = format(
      fields,
      `${WIDTHS}; ${STRIDES}; struct P { o: u8; s: stringz at o }; struct Blob { k: u8; d: bytes(128) }; struct Back { k: u8; seek 0 }`,
    );
    expect(compiled.edit(hex(before), change)).toEqual(hex(after));
  });

  const GAPS = "o: u8; t: bytes(2) at o; gaps: unclaimed";
  test.each([
    [
      "a gap that grows into a field",
      GAPS,
      "02 ee 0708",
      (d) => Object.assign(d.gaps[0], { data: hex("ee01") }),
      "gaps[0]",
    ],
    [
      "one that grows over equal bytes",
      GAPS,
      "02 ee 0708",
      (d) => Object.assign(d.gaps[0], { data: hex("ee07") }),
      "gaps",
    ],
    ["removing a gap between fields", GAPS, "02 ee 0708", (d) => d.gaps.pop(), "gaps"],
    ["growth within a `bytes` field", "d: bytes(4) at 0; s: stringz at 0", "6100 0102", assign({ s: "ab" }), "s"],
    ["an offset that cannot stay as it was set", "o: u8; a: u8; t: u8 at o", "02 01 09", assign({ o: 1 }), "t"],
    ["a computed field of a copy", "a: C[..]", "01", (d) => d.a.splice(0, 1, { ...d.a[0], twice: 9 }), "a[0].twice"],
  ])("refuses %s", (_, fields, before, change, path) => {
    const compiled = format(fields, "struct C { n: u8; let twice = n * 2 }");
    expect(() => compiled.edit(hex(before), change)).toThrow(refusal("EncodeError", { path }));
  });

  test("refuses what a caller's codec does not give back", () => {
    const lossy = { decode: (data) => data, encode: (data) => data.map((byte) => byte & 0x7f) };
    const compiled = format("a: u8 size 1 via lossy", "", { codecs: { lossy } });
    expect(() => compiled.edit(hex("01"), assign({ a: 0x81 }))).toThrow("a: would read back as 1, not 129");
  });

  test("may change a struct through a `let` that names it, and a computed field to what it becomes", () => {
    const compiled = format("a: C[2]; let last = a[1]", "struct C { n: u8; let twice = n * 2 }");
    expect(compiled.edit(hex("0102"), ({ last }) => Object.assign(last, { n: 4, twice: 8 }))).toEqual(hex("0104"));
  });
});

describe("edited JSON", () => {
  test("changes an array once, although a `let` names it again", () => {
    const Named = format("lists: u8[3][2]; let first = lists[0]");
    const json = (first) => ({
      lists: [
        [3, 1, 2],
        [4, 5, 6],
      ],
      first,
    });
    expect(Named.editJson(hex("010203 040506"), json([3, 1, 2]))).toEqual(hex("030102 040506"));
    expect(() => Named.editJson(hex("010203 040506"), json([2, 3, 1]))).toThrow(/first: is computed/);
  });

  const compiled = format("a: H[..]", "struct H { w: u8; stride: u8 default w * 2; let twice = w * 2; pad 1 }");
  const bytes = hex("0102a1 0204b1");

  test("is applied as an edit", () => {
    const json = compiled.toJson(compiled.decode(bytes));
    json.a = [{ ...json.a[1], w: 5 }, { w: 1 }];
    expect(compiled.editJson(bytes, json)).toEqual(hex("050ab1 010200"));
    json.a[0].twice = 7;
    expect(() => compiled.editJson(bytes, json)).toThrow(
      refusal("EncodeError", { code: "read-only", path: "a[0].twice" }),
    );
  });

  test("is warned of when it is written afresh", () => {
    const warnings = [];
    const a = [{ w: 5, stride: 2, twice: 2 }, { w: 1, stride: 2, twice: 2 }, { w: 3 }];
    expect(compiled.encode({ a }, { onWarning: (each) => warnings.push(each) })).toEqual(hex("050200 010200 030600"));
    expect(warnings).toMatchObject([
      { code: "computed", path: "a[0].twice" },
      { code: "default", path: "a[0].stride", reason: expect.stringContaining("make it 10") },
    ]);
  });
});

describe("`encodeStream`", () => {
  const streamed = async (compiled, items, rest = {}) =>
    new Uint8Array(Buffer.concat(await collect(compiled.encodeStream(items, "a", rest))));

  test.each([
    ["their index", "i: u8 = $index * 2; x: u8", "0007 0207 0407 0607"],
    ["their position", "x: u8; align 3", "070000 070000 070000 070000"],
    ["the items before them", "x: u8; t: u8 = x + ($index < 2 ? 0 : $parent.a[$index - 2].t)", "0707 0707 070e 070e"],
  ])("writes items that depend on %s", async (_, fields, bytes) => {
    expect(
      await streamed(
        format("a: I[..]", `struct I { ${fields} }`),
        times(4, () => ({ x: 7 })),
      ),
    ).toEqual(hex(bytes));
  });

  test.each([
    "n: u8 = sizeof(a) / 100; a: u8[..]",
    "n: u8 = a.length > 150; a: u8[..]",
    "n: u8 = $remaining / 100; a: u8[..]",
  ])("refuses `%s`, however late that shows", (fields) =>
    expect(
      streamed(
        format(fields),
        times(200, () => 1),
      ),
    ).rejects.toThrow(refusal("EncodeError", { code: "not-streamable" })),
  );
});

test("`encodeStream` refuses an item that leads back to the bytes before its array", () =>
  expect(
    collect(format('z: u16; a: I[until x"00"]', "struct I { x: u8; seek 0 }").encodeStream([{ x: 1 }], "a", { z: 0 })),
  ).rejects.toThrow(refusal("EncodeError", { code: "not-streamable" })));

describe("`patches`", () => {
  const patches = async (compiled, bytes, changes) => (await compiled.open(sourceOf(bytes))).patches(changes);

  test.each([
    ["clears a bit within a byte", "a: bit[8]", "ff", { "a[1]": false }, "bf"],
    ["keeps a region's unread end", "s: stringz size 4", "616200ee", { s: "c" }, "630000ee"],
  ])("%s", async (_, fields, before, changes, data) => {
    expect(await patches(format(fields), hex(before), changes)).toEqual([{ offset: 0, data: hex(data) }]);
  });

  test("does not take an alternative that a wrong checksum rules out", async () => {
    const compiled = format("v: oneof { checked: C; plain: u8 }; last: u8", "struct C { x: u8; c: u8 = x }");
    await expect(patches(compiled, hex("01 02 03"), { last: 9 })).rejects.toThrow(
      refusal("EncodeError", { code: "layout" }),
    );
    expect(await patches(compiled, hex("01 01 03"), { "v.checked.x": 5 })).toEqual([
      { offset: 0, data: hex("05") },
      { offset: 1, data: hex("05") },
    ]);
  });

  test("refuses a field that two pointers lead to", () =>
    expect(
      patches(format("a: P[2]", "struct P { o: u8; t: u8 at o }"), hex("02 02 07"), { "a[0].t": 8 }),
    ).rejects.toThrow(refusal("EncodeError", { code: "layout" })));

  test("updates the checksum of one item among millions", async () => {
    const compiled = format("a: I[..]", "struct I { x: u8; c: u8 = x }");
    expect(await patches(compiled, new Uint8Array(4_000_000), { "a[1500000].x": 7 })).toEqual([
      { offset: 3_000_000, data: hex("07") },
      { offset: 3_000_001, data: hex("07") },
    ]);
  });

  test.each([
    ["changes how other bytes read", "t: u8; v: switch t { 0 => u8; _ => i8 }", hex("00 ff"), { t: 1 }],
    ["an edit would give more room", "n: u8 = sizeof(s); s: stringz size n & 15", hex("02 6100"), { s: "bc" }],
    ["changes a field that has no bytes", "t: u8; odd: implied(true) if t == 1", hex("00"), { t: 1 }],
    ["changes what another pointer leads to", "a: u8 at 0; b: i8 at 0", hex("00"), { a: 1 }],
    [
      "enters a checksum too large to load",
      "t: u8; c: u32 = crc32(d) ^ t; d: bytes(..)",
      new Uint8Array(200_000),
      { t: 1 },
    ],
    ["too many items depend on", "t: u8; a: I[..]", new Uint8Array(200_000), { t: 1 }],
  ])("refuses what %s", (_, fields, bytes, changes) =>
    expect(
      patches(format(fields, "struct I { c: u8 = $parent.t }".repeat(fields.includes("I["))), bytes, changes),
    ).rejects.toThrow(refusal("EncodeError", { code: "layout" })),
  );

  test("updates a checksum in a lazy field", async () => {
    const compiled = format("l: L at 0 lazy", "struct L { x: u8; c: u32 = crc32(raw(x)) }");
    const sum = hex(crc32(hex("07")).toString(16).padStart(8, "0"));
    const [, second] = await patches(compiled, compiled.encode({ l: { x: 1 } }), { "l.x": 7 });
    expect(second).toEqual({ offset: 1, data: sum });
  });
});
