import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { crc32, deflateSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { compileFile, readValue, writeValue } from "../src/node/index.ts";
import { collect, format, hex, refusal, sourceOf } from "./helpers.ts";

function scratch(name, content) {
  const folder = mkdtempSync(join(tmpdir(), "binfmt-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content, { mode: 0o640 });
  return join(folder, name);
}

describe("open", () => {
  const SIZE = 6 * 2 ** 30;
  /** Six GiB in which each byte is its offset modulo 251, after a header that gives the size of all but the last 4. */
  function huge() {
    const header = Buffer.alloc(8);
    header.writeBigUInt64BE(BigInt(SIZE - 12));
    const source = {
      size: SIZE,
      fetched: 0,
      read(offset, length) {
        source.fetched += length;
        return Uint8Array.from(
          { length: Math.min(length, SIZE - offset) },
          (_, i) => header[offset + i] ?? (offset + i) % 251,
        );
      },
    };
    return source;
  }

  test("reads behind 6 GiB, and hands out a handle for those", async () => {
    const source = huge();
    const { data, last } = await (await format("n: u64; data: bytes(n); last: u8").open(source)).read();
    expect([last, data.length, data.offset]).toEqual([(SIZE - 4) % 251, SIZE - 12, 8]);
    expect(await data.read(-2)).toEqual(Uint8Array.of((SIZE - 6) % 251, (SIZE - 5) % 251));
    expect(source.fetched).toBeLessThan(20_000);
  });

  test("leaps to an item of a long array", async () => {
    const source = huge();
    const file = await format("n: u64; items: Item[n / 4]", "struct Item { a: u8; pad 3 }").open(source);
    const items = await file.read("items");
    expect(items.length).toBe((SIZE - 12) / 4);
    expect(await items.at(-1)).toEqual({ a: (SIZE - 8) % 251 });
    expect(await file.read("items[1500000000].a")).toBe((8 + 6e9) % 251);
    expect(source.fetched).toBeLessThan(50_000);
  });

  test("takes a path, a handle, a Blob and a bare function", async () => {
    const path = scratch("file", hex("0102"));
    const handle = await open(path);
    onTestFinished(() => handle.close());
    for (const source of [
      path,
      handle,
      new Blob([hex("0102")]),
      (offset, length) => hex("0102").subarray(offset, offset + length),
    ]) {
      const file = await format("a: u8[..]").open(source);
      expect([file.size, await file.read()]).toEqual([2, { a: [1, 2] }]);
      await file.close();
    }
  });

  test("gives a long array of varying items as a handle, and one by one", async () => {
    const compiled = format("names: stringz[..]");
    const file = await compiled.open(sourceOf(compiled.encode({ names: ["a", "bb", "", "c"] })), { maxItems: 2 });
    const { names } = await file.read();
    expect([names.kind, names.length, await names.slice(1, 3), await file.read("names.length")]).toEqual([
      "array",
      4,
      ["bb", ""],
      4,
    ]);
    expect(await collect(file.items("names"))).toEqual(["a", "bb", "", "c"]);
    await expect(file.read("nmaes")).rejects.toThrow(refusal("DecodeError", { code: "no-such-path" }));
    await expect(file.read("names[4]")).rejects.toThrow(refusal("DecodeError", { code: "no-such-path" }));
  });

  test("reads `$raw`", async () => {
    const file = await format("s: stringz size 2 verbatim").open(sourceOf(hex("0003")));
    expect(await file.read("$raw.s")).toEqual(hex("0003"));
  });

  test.each(["sum(raw(a) + raw(b))", "sum(raw(a)) + sum(raw(b))", "sum(raw(a) + b)"])(
    "never leaves %s stale for a change in its second part",
    async (total) => {
      const file = await format(`a: u8; b: bytes(1); total: u8 = ${total}`).open(sourceOf(hex("01 02 03")));
      const patches = file.patches({ b: hex("05") });
      if (total.includes("raw(b)")) expect((await patches)[1]).toEqual({ offset: 2, data: hex("06") });
      else await expect(patches).rejects.toThrow(refusal("EncodeError", { code: "layout" }));
    },
  );

  test.each([
    "b: u8; total: u8 = sum(raw(a)) + sum(bytesAt(1, 1))",
    "b: u8; let more = raw(b) hidden; total: u8 = sum(raw(a) + more)",
    "seen: u8 view; b: u8; total: u8 = sum(raw(a)) + seen",
  ])("follows bytes that reach a checksum in another way: %s", async (fields) => {
    const file = await format(`a: u8; ${fields}`).open(sourceOf(hex("01 02 03")));
    expect((await file.patches({ b: 5 }))[1]).toEqual({ offset: 2, data: hex("06") });
  });

  test("patches a field and its checksum, and refuses what would move bytes", async () => {
    const compiled = format("f: bit; k: bits(7); n: u8; name: string(n); sum: u32 = crc32(raw(name))");
    const file = await compiled.open(sourceOf(compiled.encode({ f: true, k: 1, name: "ab" })));
    expect(await file.patches({ f: false, name: "cd" })).toEqual([
      { offset: 0, data: hex("01") },
      { offset: 2, data: hex("6364") },
      { offset: 4, data: hex(crc32("cd").toString(16).padStart(8, "0")) },
    ]);
    await expect(file.patches({ name: "abc" })).rejects.toThrow(refusal("EncodeError", { code: "layout" }));
    await expect(file.patches({ n: 1 })).rejects.toThrow(refusal("EncodeError", { code: "read-only" }));
    await expect(file.patches({ k: 128 })).rejects.toThrow(refusal("EncodeError", { code: "range", path: "k" }));
  });
});

describe("stream", () => {
  const messages = format("magic: u8 const 9; items: Item[..]", "struct Item { n: uleb128; text: stringz }");
  const bytes = hex("09 01 6100 8101 00");
  const items = [
    { n: 1, text: "a" },
    { n: 129, text: "" },
  ];

  test("takes iterables, Node streams and web streams", async () => {
    const web = new Blob([bytes]).stream();
    for (const chunks of [[bytes], Readable.from([Buffer.from(bytes)]), { getReader: () => web.getReader() }]) {
      expect(await collect(messages.stream(chunks, "items"))).toEqual(items);
    }
  });

  test.each([
    ["a `oneof`", "v: oneof { _: Long; _: u8 }", "01 0909 02"],
    ["`peek`", "n: u8; more: u8 if peek(1) == 9", "01 0809"],
    ["`or end`", 's: string(until "," or end)', "61622c 63"],
    ["a marker of two bytes", 'a: u8[until x"0909"]', "01 0909 0909"],
  ])("does not take the end of a chunk for the end of the input, in %s", async (_, fields, bytes) => {
    const compiled = format("items: Item[..]", `struct Item { ${fields} }; struct Long { a: u8; _: u16 const 0x0909 }`);
    const input = hex(bytes);
    for (let cut = 1; cut < input.length; cut++) {
      const items = await collect(compiled.stream([input.slice(0, cut), input.slice(cut)], "items"));
      expect(items).toEqual(compiled.decode(input).items);
    }
  });

  test("takes no byte before it is needed, and lets go of the source when it is left", async () => {
    let [taken, closed] = [0, false];
    function* oneByOne() {
      try {
        while (taken < bytes.length) yield bytes.subarray(taken, ++taken);
      } finally {
        closed = true;
      }
    }
    for await (const _ of messages.stream(oneByOne(), "items")) break;
    expect([taken, closed]).toEqual([4, true]);
  });

  test("tells input that ends early from input that is wrong", async () => {
    await expect(collect(messages.stream([bytes.subarray(0, 5)], "items"))).rejects.toThrow(
      refusal("DecodeError", { code: "truncated", path: "items[1].n", offset: 4 }),
    );
    await expect(collect(messages.stream([hex("08")], "items"))).rejects.toThrow(
      refusal("DecodeError", { code: "const" }),
    );
  });

  test("reads one large record that arrives a byte at a time", { timeout: 60_000 }, async () => {
    function* record() {
      for (let i = 0; i <= 200_000; i++) yield Uint8Array.of(i < 200_000 ? 97 : 0);
    }
    expect(await collect(format("text: stringz").stream(record()))).toEqual([{ text: "a".repeat(200_000) }]);
  });

  test("yields a compressed value as soon as it is complete", async () => {
    const packed = deflateSync("hello hello");
    async function* thenSilence() {
      yield* [packed.subarray(0, -1), packed.subarray(-1)];
      await new Promise(() => {});
    }
    const values = format("text: string(..) via zlib").stream(thenSilence());
    expect((await values.next()).value).toEqual({ text: "hello hello" });
    await values.return();
  });

  test("a format that cannot stream says why", async () => {
    await expect(collect(format("to: u8; far: u8 at to").stream([]))).rejects.toThrow(
      /`Root.far` is read at an offset/,
    );
  });

  test("writes values, or the items of an array", async () => {
    expect(await collect(format("a: u8").encodeStream([{ a: 1 }, { a: 2 }]))).toEqual([hex("01"), hex("02")]);
    expect(await collect(messages.encodeStream(items, "items", {}))).toEqual([
      hex("09"),
      hex("01 6100"),
      hex("8101 00"),
    ]);
    const ended = format("a: u8[until $it == 0]; end: u8");
    expect(await collect(ended.encodeStream([1, 2, 0], "a", { end: 7 }))).toEqual(["01", "02", "00", "07"].map(hex));
    await expect(collect(ended.encodeStream([1, 2, 256], "a", { end: 7 }))).rejects.toThrow(
      refusal("EncodeError", { path: "a[2]" }),
    );
    await expect(collect(format("n: u8; a: u8[n]").encodeStream([1, 2], "a", {}))).rejects.toThrow(
      /a field before it depends on its items/,
    );
  });
});

describe("@binfmt/core/node", () => {
  const header = format("a: u16");

  test("reads and patches a value at an offset, by path or handle", async () => {
    const path = scratch("file", Buffer.concat([hex("ee 0102 ee"), new Uint8Array(5_000_000)]));
    expect(await writeValue(header, path, { a: 7 }, { offset: 1 })).toBe(3);
    expect(await readValue(header, path, { offset: 1 })).toEqual({ a: 7 });
    const handle = await open(path, "r+");
    await writeValue(header, handle, { a: 8 });
    expect(await readValue(header, handle, { offset: 2 })).toEqual({ a: 0x07ee });
    await handle.close();
    expect(statSync(path).size).toBe(5_000_004);
  });

  test("replaces a whole file through a link, keeping its mode, or else not at all", async () => {
    const path = scratch("file", "old");
    symlinkSync(path, `${path}.link`);
    await expect(writeValue(header, `${path}.link`, { a: -1 })).rejects.toThrow(refusal("EncodeError"));
    expect(readFileSync(path, "utf8")).toBe("old");
    await writeValue(header, `${path}.link`, { a: 0x6162 });
    expect([readFileSync(path, "utf8"), statSync(path).mode & 0o777]).toEqual(["ab", 0o640]);
  });

  test("compiles a file with its imports", () => {
    const path = scratch("main.binfmt", 'import "./other.binfmt"\nstruct Main { other: Other }');
    writeFileSync(join(path, "../other.binfmt"), "struct Other { n: u8 }");
    expect(compileFile(path).decode(hex("01"))).toEqual({ other: { n: 1 } });
  });

  test("finds an import that is a bare name among the installed formats", () => {
    const path = scratch("main.binfmt", 'import "pair"\nstruct Main { pair: Pair }');
    expect(() => compileFile(path)).toThrow("no installed @formats/pair");
    const folder = join(path, "../node_modules/@formats/pair");
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "pair.binfmt"), "struct Pair { x: u8 }");
    expect(compileFile(path).decode(hex("01"))).toEqual({ pair: { x: 1 } });
    writeFileSync(join(path, "../pair"), "struct Pair { beside: u8 }");
    expect(compileFile(path).decode(hex("01"))).toEqual({ pair: { beside: 1 } });
  });
});

test("a stream of items that look back at the one before", async () => {
  const Running = format(
    "items: Item[..]",
    "struct Item { n: u8; let total: int = n + ($index > 0 ? $parent.items[$index - 1].total : 0) }",
  );
  const items = await collect(Running.stream([hex("01 02"), hex("03 04")], "items"));
  expect(items.map(({ total }) => total)).toEqual([1, 3, 6, 10]);
});

describe("`inspect` of a long array", () => {
  const bytes = Uint8Array.from({ length: 400 }, (_, at) => at % 251);
  const placesOf = ({ children }) => children.map(({ name, span, children }) => [name, span.offset, children[1].value]);
  const wanted = (count) => Array.from({ length: count }, (_, index) => [index, 2 * index, bytes[2 * index + 1]]);
  const ITEM = "struct Item { a: u8; b: u8 }";

  test("has every item, in order", () =>
    expect(placesOf(format("items: Item[..]", ITEM).inspect(bytes).tree.children[0])).toEqual(wanted(200)));

  test("has none of an alternative that failed", () => {
    const { tree } = format("items: oneof { _: Item[201]; _: Item[70] }", ITEM).inspect(bytes);
    expect(placesOf(tree.children[0])).toEqual(wanted(70));
  });

  test("has the lazy fields of every item", () => {
    const { tree } = format("items: Item[..]", "struct Item { a: u8; b: u8; c: u8 at 1 lazy }").inspect(bytes);
    expect(tree.children[0].children.map(({ children }) => children.at(-1).name)).toEqual(Array(200).fill("c"));
  });
});
