import { commandJudge, hex, python, refused, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import sqlite from "@formats/sqlite";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const query = (sql, bytes) => runTool(["sh", "-c", 'sqlite3 "$1" "$0"', sql], bytes);

/** The file that a script makes. */
const made = (sql) =>
  hex(
    python(
      `import sqlite3; db = sqlite3.connect(file); db.executescript(${JSON.stringify(sql)}); db.close(); print(open(file, "rb").read().hex())`,
      hex(""),
    ),
  );
const count = (n) => `WITH RECURSIVE s(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM s WHERE n < ${n})`;
const rowsOf = ({ pages }) => pages.flatMap(({ kind, cells }) => (kind === "tableLeaf" ? cells : []));
const replacing = (old, value) => (draft) => {
  const values = rowsOf(draft).flatMap((row) => row.values);
  Object.assign(
    values.find(({ text, integer }) => (text ?? integer) === old),
    value,
  );
};

test.each([
  ["notes.db", "Ann", { text: "Annabel Lee ✓" }, "SELECT name FROM people", "Annabel Lee ✓\nBo"],
  ["notes.db", 31, { integer: -(2 ** 40) }, "SELECT age FROM people", "-1099511627776\n1"],
  [
    "wide.db",
    "日本",
    { text: "日本語です" },
    "SELECT rowid, word FROM words WHERE n > 0",
    "9223372036854775807|日本語です",
  ],
])("%s takes a longer %s", (name, old, value, sql, expected) =>
  expect(query(`PRAGMA integrity_check; ${sql}`, sqlite.edit(sample(name), replacing(old, value)))).toBe(
    `ok\n${expected}`,
  ),
);

test.each([512, 65536])("with pages of %i bytes, kinds and rows are as sqlite3 finds them", (size) => {
  const bytes = made(`PRAGMA page_size = ${size}; PRAGMA secure_delete = off; PRAGMA auto_vacuum = incremental;
    CREATE TABLE t (text, n); CREATE INDEX i ON t (n);
    ${count(300)} INSERT INTO t SELECT printf('%d%.*c', n, n * 4, 'x'), n * n * n FROM s; DELETE FROM t WHERE rowid % 3`);
  const value = sqlite.decode(bytes);
  const names = { Leaf: "leaf", Interior: "internal", overflow: "overflow" };
  const used = value.pages.filter(({ kind }) => /^(table|index|overflow)/.test(kind));
  expect(used.map(({ number, kind }) => `${number}|${names[kind.replace(/table|index/, "")]}`).join("\n")).toBe(
    query("SELECT pageno, pagetype FROM dbstat ORDER BY 1", bytes),
  );
  expect(value.pages.filter(({ kind }) => kind.startsWith("free"))).toHaveLength(value.header.freePageCount);
  const unused = ({ number, header, freeSpace }) =>
    header.cellContentStart -
    (number === 1 ? 100 : 0) -
    (header.rightChild ? 12 : 8) -
    2 * header.cellCount +
    (freeSpace?.blocks ?? []).reduce((sum, block) => sum + block.size, header.fragmentedBytes);
  expect(
    used
      .filter(({ header }) => header)
      .map(unused)
      .join("\n"),
  ).toBe(query("SELECT unused FROM dbstat WHERE pagetype != 'overflow' ORDER BY pageno", bytes));
  const rows = rowsOf(value)
    .filter(({ values }) => values.length === 2)
    .sort((a, b) => Number(a.rowid - b.rowid));
  expect(rows.map(({ values: [{ text }, { integer }] }) => `${text}|${integer}`).join("\n")).toBe(
    query("SELECT * FROM t", bytes),
  );
});

test("in deep trees, a column that no index has can change, and no other", () => {
  const tables = Array.from({ length: 20 }, (_, n) => `CREATE TABLE other${n} (a_column_with_a_long_name);`).join("");
  const bytes =
    made(`PRAGMA page_size = 512; ${tables} CREATE TABLE t (a, b, c); CREATE INDEX i ON T (c DESC, a COLLATE NOCASE);
    ${count(2000)} INSERT INTO t SELECT 'a' || n, iif(n = 1500, 'b1500', NULL), NULL FROM s`);
  const edited = sqlite.edit(bytes, replacing("b1500", { text: "b" }));
  expect(query("PRAGMA integrity_check; SELECT a FROM t WHERE b = 'b'", edited)).toBe("ok\na1500");
  expect(() => sqlite.edit(bytes, replacing("a700", { text: "a" }))).toThrow(refused(/in the index i/));
});

test.each([
  ["CREATE TABLE t (a, b); CREATE INDEX i ON t (lower(a))", /expression or a condition/],
  ["CREATE TABLE t (a, b); CREATE INDEX i ON t (a||b)", /expression or a condition/],
  ['CREATE TABLE t (a, b); CREATE INDEX i ON t ("a"is"b")', /expression or a condition/],
  ["CREATE TABLE t (a, b); CREATE INDEX i ON t (b)\nwhere\na like 'old'", /expression or a condition/],
  ["CREATE TABLE t (a check(a != 'new'), b)", /CHECK/],
  ["CREATE TABLE t (a, b, c as(length(a)) STORED)", /generated/],
  ["CREATE TABLE t (a, b, PRIMARY KEY (b, a))", /in the index/],
  ["CREATE VIRTUAL TABLE t USING fts5(a, b)", /virtual table t/],
  ["CREATE TABLE t (a, b); CREATE VIRTUAL TABLE f USING fts5(a, content='t')", /virtual table f/],
])("refuses a change under %s", (schema, reason) => {
  const bytes = made(`${schema}; INSERT INTO t (a, b) VALUES ('old', 5)`);
  expect(() => sqlite.edit(bytes, replacing("old", { text: "new" }))).toThrow(refused(reason));
});

sweepTest(sqlite, import.meta.url, {
  judge: commandJudge(["sh", "-c", 'sqlite3 "$0" "PRAGMA integrity_check"'], /^(?!ok$)./),
});
