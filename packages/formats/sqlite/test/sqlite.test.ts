import { decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import sqlite from "@formats/sqlite";
import { expect, test } from "vitest";

const sample = standardTests(sqlite, import.meta.url);
readmeTests(import.meta.url);

const notes = sample("notes.db");
const patched = (offset, digits) => {
  const bytes = notes.slice();
  bytes.set(hex(digits), offset);
  return bytes;
};

test("reads the rows that were inserted", () => {
  const { header, pages } = sqlite.decode(notes);
  expect(header).toMatchObject({ pageSize: 512, userVersion: 7, textEncoding: "utf8", freePageCount: 3 });
  expect(pages[1].cells[0]).toMatchObject({ rowid: 1n });
  expect(pages[1].cells[0].values).toEqual([
    {},
    { text: "ann@example.org" },
    { text: "Ann" },
    { integer: 31 },
    { real: 1.75 },
    { blob: hex("c0ffee") },
  ]);
  expect(pages[2].cells[1].values).toEqual([{ text: "bo@example.org" }, { integer: 2 }]);
  expect(pages[8].cells[3]).toMatchObject({ overflowPage: 10, values: [{ text: `${"z".repeat(1100)} end` }] });
});

test("reads UTF-16, the widest numbers and a pointer map", () => {
  const { pages } = sqlite.decode(sample("wide.db"));
  expect(pages[1].pointerMap).toHaveLength(2);
  expect(pages[2].cells).toMatchObject([
    { rowid: -1n, values: [{ text: "naïve 😀" }, { integer: -(2n ** 63n) }] },
    { rowid: 2n ** 63n - 1n, values: [{ text: "日本" }, { integer: 2 ** 47 - 1 }] },
  ]);
});

test("a malformed page keeps its bytes, and the others read", () => {
  const { pages } = decodeExactly(sqlite, patched(512 + 8, "01ff"));
  expect(pages[1].cells).toBeUndefined();
  expect(pages[2].cells).toHaveLength(2);
});

test("a free list that loops, and a last page that is cut off, are kept", () => {
  expect(decodeExactly(sqlite, patched(5 * 512, "00000006")).pages[5].kind).toBe("freeTrunk");
  expect(decodeExactly(sqlite, notes.subarray(0, -12)).trailing).toHaveLength(500);
  expect(() => sqlite.decode(notes.subarray(0, 300))).toThrow(/within its first page/);
});

test("an edit counts as a change, and keeps the page count valid", () => {
  const { changeCounter } = sqlite.decode(notes).header;
  const { header } = sqlite.decode(sqlite.edit(notes, (draft) => Object.assign(draft.header, { userVersion: 8 })));
  expect(header).toMatchObject({ changeCounter: changeCounter + 1, versionValidFor: changeCounter + 1 });
});

test("nothing of a removed row stays in its page", () => {
  const bytes = sqlite.edit(notes, ({ pages }) => pages[7].cells.shift());
  expect(Buffer.from(bytes.subarray(7 * 512, 8 * 512)).toString()).not.toMatch(/note [12]/);
});

const setting =
  (page, cell, column, value) =>
  ({ pages }) => {
    pages[page].cells[cell].values[column] = value;
  };

test.each([
  [setting(1, 0, 1, { text: "x" }), /in the index sqlite_autoindex_people_1/],
  [setting(1, 0, 2, {}), /keep its type/],
  [setting(1, 0, 2, { text: " 1e-3" }), /as a number/],
  [setting(1, 0, 4, { real: Number.NaN }), /NaN/],
  [setting(0, 0, 1, { text: "x" }), /part of the schema/],
  [setting(2, 0, 0, { text: "x" }), /only the rows/],
  [setting(8, 3, 0, { text: "x" }), /has overflow pages/],
  [setting(7, 0, 0, { text: "x".repeat(400) }), /bytes too small/],
  [setting(7, 0, 0, { text: "x".repeat(480) }), /need an overflow page/],
  [({ pages }) => pages[7].cells.reverse(), /order of their rowids/],
  [({ pages }) => pages[7].cells.splice(0), /would be empty/],
  [({ pages }) => pages[8].cells.pop(), /would be lost/],
  [({ pages }) => pages[1].cells.pop(), /in the index/],
  [({ pages }) => pages.pop(), /by number/],
  [({ pages }) => Object.assign(pages[9], { data: new Uint8Array(512) }), /only the bytes of a free leaf/],
  [({ header }) => header.freePageCount++, /only userVersion/],
])("refuses an edit: %$", (change, reason) => expect(() => sqlite.edit(notes, change)).toThrow(refused(reason)));

test("warns of a write-ahead log", () => {
  const reasons = [];
  sqlite.edit(patched(18, "0202"), setting(1, 0, 2, { text: "A" }), {
    onWarning: ({ reason }) => reasons.push(reason),
  });
  expect(reasons).toEqual([expect.stringContaining("-wal")]);
});
