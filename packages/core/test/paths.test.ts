import { crc32, deflateSync, inflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { compile, editPaths, readPath } from "../src/index.ts";
import { Layer, Nesting, Search, whenReady } from "../src/tooling/index.ts";
import { collect, format, hex, refusal, sourceOf } from "./helpers.ts";

const dot = compile(`format dot {}
endian big
struct Dot { magic: bytes(4) const "DOT!"; x: u8; label: string(prefix u8); crc: u32 = crc32(raw(x, label)) }`);
const plain = compile("format plain {}\nstruct Plain { first: u8; rest: bytes(..) }");
const box = compile(`format box {}
endian big
struct Box { magic: bytes(4) const "BOX!"; entries: Entry[prefix u8] }
struct Entry {
  name: string(prefix u8)
  kind: Kind default Kind.file
  packed: bytes(prefix u32)
  content: bytes(..) via zlib size sizeof(packed) - 4 at offsetof(packed) + 4 view lazy hidden
    holds "plain" when kind == Kind.plain
  on content { packed = encoded(content, zlib) if has(content) }
}
enum Kind: u8 { file = 0, plain = 1 }`);
const formats = [dot, plain, box];

const u32 = (number) => Buffer.from(number.toString(16).padStart(8, "0"), "hex");
const counted = (text) => Buffer.concat([Buffer.of(text.length), Buffer.from(text)]);
const joined = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));

function dotFile(x, label = "") {
  const body = joined([x], counted(label));
  return joined("DOT!", body, u32(crc32(body)));
}

/** Compressed at a level that binfmt does not use, so that an entry that was packed anew shows. */
function boxFile(entries, level = 0) {
  const each = Object.entries(entries).map(([name, content]) => {
    const packed = deflateSync(content, { level });
    return joined(counted(name), [Number(name === "plain")], u32(packed.length), packed);
  });
  return joined("BOX!", [each.length], ...each);
}

const unpacked = (bytes) =>
  Object.fromEntries(box.decode(bytes).entries.map(({ name, packed }) => [name, new Uint8Array(inflateSync(packed))]));

const FILE = boxFile({
  a: dotFile(1),
  note: "text",
  b: dotFile(2),
  plain: hex("0708"),
  in: boxFile({ c: dotFile(3) }),
});
const read = (path, options = {}) => readPath(box, FILE, path, { formats, ...options });
const edit = (changes, options = {}) => editPaths(box, FILE, changes, { formats, ...options });

describe("reading", () => {
  test.each([
    ["entries[*].name", ["a", "note", "b", "plain", "in"]],
    ["entries[-1].name", "in"],
    ["entries[-1].name[-1]", "n"],
    ["entries[*].name.length", [1, 4, 1, 5, 2]],
    ['entries[name == "b"].content/x', [2]],
    ['entries[name == "]"].name', []],
    ["entries[name == ']' || name == 'a'].name", ["a"]],
    ["entries[kind == Kind.plain].name", ["plain"]],
    ['entries[kind == "plain" || $index == 0].name', ["a", "plain"]],
    ['entries[indexOf(content, bytes("ex")) == 1].name', ["note"]],
    ["entries[packed[500] == 1].name", []],
    ["entries[3].content[$it > 7]", [8]],
    ["entries[0].content/x", 1],
    ["entries[0].content/.x", 1],
    ["entries[3].content/", { first: 7, rest: hex("08") }],
    ["entries[1].content/plain:first", 0x74],
    ["entries[*].content/x", [1, 2]],
    ["entries[*].content/entries[*].content/x", [3]],
  ])("%s", (path, value) => expect(read(path)).toEqual(value));

  test.each([
    ["entries[*].nme", "entries[*].nme", "Did you mean `name`?"],
    ["entries[-6]", "entries[-6]", "there are only 5 items"],
    ["magic.x[*]", "magic.x", "no such field"],
    ["entries[nme == 1]", "", "Did you mean `name`?"],
    ["entries[name == a]", "", 'Text goes in quotes, as in "a"'],
    ["entries[name.length - 1]", "", "A filter is a test"],
    ["entries[$root.magic == 1]", "", "sees only its item"],
    ['entries[kind == "plan"]', "", "Did you mean `plain`?"],
    ['entries[name = "a"]', "", 'as in [name == "a"]'],
    ["entries[name == 1", "", "is not a path"],
    ["entries[1].content/x", "entries[1].content", "format of these bytes is unknown"],
    ["entries[0].name/x", "entries[0].name", "only bytes can be entered"],
    ["entries[0].content/dto:x", "entries[0].content", "Did you mean `dot`?"],
    ["entries[*].content/y", "entries[0].content/y", "no such field"],
  ])("%s is no path", (path, at, reason) => {
    const error = { code: "no-such-path", path: at, reason: expect.stringContaining(reason) };
    expect(() => read(path)).toThrow(refusal("DecodeError", error));
  });

  test("a field whose name has a / comes first", () => {
    const slashed = format("a: bytes(10); `a/x`: u8");
    const bytes = joined(dotFile(1), [9]);
    expect(["a/x", "a/dot:x", 'a/["x"]'].map((path) => readPath(slashed, bytes, path, { formats }))).toEqual([9, 1, 1]);
    expect(editPaths(slashed, bytes, { "a/x": 4 }, { formats })).toEqual(joined(dotFile(1), [4]));
  });

  test("a format is loaded only when it is entered", () => {
    const unwanted = { info: plain.info, load: () => expect.unreachable() };
    expect(read("entries[0].content/x", { formats: [unwanted, { info: dot.info, load: () => dot }] })).toBe(1);
  });

  test("an error within has the whole path, and says what its offset counts in", () => {
    const cut = dotFile(1).subarray(0, 8);
    const error = { path: "entries[0].content/crc", offset: 6, within: { path: "entries[0].content/", data: cut } };
    const file = boxFile({ a: cut });
    expect(() => readPath(box, file, "entries[0].content/", { formats })).toThrow(refusal("DecodeError", error));
    expect(readPath(box, file, "entries[0].content/x", { formats })).toBe(1);
    expect(() => editPaths(box, file, { "entries[*].content/x": 2 }, { formats })).toThrow(
      refusal("DecodeError", error),
    );
  });

  test("a damaged file with a short signature is not passed over as unknown", () => {
    const short = compile('format short {}\nstruct Short { magic: bytes(3) const "abc"; x: bytes(20) }');
    const file = boxFile({ a: "abc and too few bytes" });
    expect(() => readPath(box, file, "entries[*].content/x", { formats: [short] })).toThrow("expected 20 bytes");
  });

  test("a file that is not loaded gives the same", async () => {
    const many = format("items: Item[prefix u16]", "struct Item { id: u16; data: bytes(prefix u32) }");
    const items = Array.from({ length: 5000 }, (_, id) => ({
      id,
      data: id === 7 ? new Uint8Array(9e6) : dotFile(id % 9),
    }));
    const source = sourceOf(many.encode({ items }));
    const find = async (path) => {
      const matches = new Search().matches(new Layer(new Nesting({ formats }), many, source), path);
      return (await collect(whenReady(matches))).map(({ place }) => place.value);
    };
    expect(await find("items[id > 4997].data/x")).toEqual([4998 % 9, 4999 % 9]);
    expect(await find("items[data.length > 10].id")).toEqual([7]);
    expect(await find("items[-2].id")).toEqual([4998]);
    expect(source.fetched).toBeLessThan(9e6);
  });
});

describe("changing", () => {
  test("a change is written back through every layer, and other entries keep their bytes", () => {
    const result = edit({ "entries[-1].content/entries[0].content/label": "longer" });
    expect(unpacked(unpacked(result).in)).toEqual({ c: dotFile(3, "longer") });
    const others = FILE.length - boxFile({ in: boxFile({ c: dotFile(3) }) }).length + 5;
    expect(result.subarray(0, others)).toEqual(FILE.subarray(0, others));
  });

  test("every match changes, and files of other formats are passed over", () => {
    const result = unpacked(edit({ "entries[*].content/x": (x) => x + 10 }));
    expect(result).toEqual({ ...unpacked(FILE), a: dotFile(11), b: dotFile(12) });
  });

  test("a value that is there already changes nothing", () => {
    expect(edit({ "entries[0].content/x": 1, "entries[0].content": (content) => content })).toEqual(FILE);
  });

  test("null removes every match, and later paths see what is left", () => {
    const result = unpacked(
      edit({ "entries[name.length == 1 && $index == 0 || $index == 1]": null, "entries[0].content/x": 9 }),
    );
    expect(Object.keys(result)).toEqual(["b", "plain", "in"]);
    expect(result.b).toEqual(dotFile(9));
  });

  test("a change within an item stays with it when items before it go", () => {
    const list = format("files: bytes(prefix u8)[prefix u8]");
    const bytes = list.encode({ files: [dotFile(1), dotFile(2), dotFile(3)] });
    const result = editPaths(list, bytes, { "files[1]/x": 8, "files[0]": null }, { formats });
    expect(list.decode(result).files).toEqual([dotFile(8), dotFile(3)]);
  });

  test("changes within one file are one edit of it", () => {
    const pair = compile("format pair {}\nstruct Pair { a: u8; b: u8 require $it == a }");
    const both = { "data/pair:a": 2, "data/pair:b": 2 };
    expect(editPaths(format("data: bytes(2)"), hex("0101"), both, { formats: [pair] })).toEqual(hex("0202"));
  });

  test("bytes that were just given can be entered, and a function may change its value in place", () => {
    const change = (value) => {
      value.label = "new";
    };
    const result = edit({ "entries[1].content": dotFile(5), "entries[1].content/": change });
    expect(unpacked(result).note).toEqual(dotFile(5, "new"));
  });

  test("a refusal names the whole path", () => {
    const path = "entries[4].content/entries[0].content/x";
    expect(() => edit({ [path]: 300 })).toThrow(refusal("EncodeError", { code: "range", path }));
  });

  test("one file is not changed through two fields, of which only one would count", () => {
    const twice = format("data: bytes(10); let copy = data; on copy { data = copy }");
    const change = () => editPaths(twice, dotFile(1), { "data/x": 2, "copy/x": 3 }, { formats });
    expect(change).toThrow(refusal("EncodeError", { code: "overlap", path: "copy" }));
  });

  test("an outer layer may refuse", () => {
    const change = () => editPaths(format("data: bytes(10)"), dotFile(1), { "data/label": "x" }, { formats });
    expect(change).toThrow(refusal("EncodeError", { path: "data" }));
  });

  test("a filter that matches nothing is refused, unless it was to remove", () => {
    expect(() => edit({ 'entries[name == "z"].name': "y" })).toThrow(refusal("EncodeError", { code: "no-match" }));
    const warnings = [];
    expect(edit({ 'entries[name == "z"]': null }, { onWarning: ({ code }) => warnings.push(code) })).toEqual(FILE);
    expect(warnings).toEqual(["unmatched"]);
  });
});

describe("one set of limits", () => {
  const large = (length) => joined(dotFile(1), new Uint8Array(length));
  const limit = refusal("DecodeError", { code: "limit" });

  test.each([
    ["side by side", boxFile({ a: large(600), b: large(600) }, 9), "entries[*].content/x"],
    [
      "within each other",
      boxFile({ a: joined(boxFile({ b: large(600) }, 9), new Uint8Array(600)) }, 9),
      "entries[0].content/entries[0].content/x",
    ],
  ])("covers files %s", (_, file, path) => {
    const within = (decompressedSize) => ({ formats, limits: { decompressedSize } });
    expect(() => readPath(box, file, path, within(1000))).toThrow(limit);
    expect(() => editPaths(box, file, { [path]: 2 }, within(1000))).toThrow(limit);
    expect([readPath(box, editPaths(box, file, { [path]: 2 }, within(1400)), path, within(1400))].flat()[0]).toBe(2);
  });

  test("ends a file that holds itself", () => {
    const self = compile('format self {}\nstruct Self { all: bytes(..) holds "self" }');
    expect(readPath(self, hex("01"), `${"all/".repeat(20)}all`, { formats: [self] })).toEqual(hex("01"));
    expect(() => readPath(self, hex("01"), "all/".repeat(40), { formats: [self] })).toThrow(limit);
  });
});

test.each([
  ['a: u8 holds "png"', "applies to bytes"],
  ['a: bytes(1) holds "a b"', "not the name of a format"],
  ['n: u8; a: bytes(1) holds "png" when n > 1', "compares fields"],
  ['n: u8 hidden; a: bytes(1) holds "png" when n == 1', "compares fields"],
  ['n: u8; a: bytes(1) holds "png" when n == 1 && n == 2', "cannot equal two values"],
  ["a: u8 repair", "needs a `default`"],
  ["a: u8 default 1 hidden repair", "stored and in the value"],
])("%s is an error", (fields, message) => expect(() => format(fields)).toThrow(message));
