// `open(…).edit`. That it agrees with `edit` on any definition is among the laws.
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { FAR_ABOVE } from "../src/runtime/pull/edit-file.ts";
import { collect, format, hex, refusal, sourceOf } from "./helpers.ts";

const FAR = { [FAR_ABOVE]: 2 };
const HUGE = 2 ** 40;
const bytesOf = async (plan) => new Uint8Array(Buffer.concat(await collect(plan)));
const noise = (length) => Uint8Array.from({ length }, (_, i) => (i * 7919) ^ (i >> 8));

/** `length` zeros between `head` and `tail`. */
function hollow(head, length, tail) {
  const source = {
    size: head.length + length + tail.length,
    fetched: 0,
    read(offset, count) {
      source.fetched += count;
      const start = head.length + length;
      return new Uint8Array(count).map((_, i) => head[offset + i] ?? tail[offset + i - start] ?? 0);
    },
  };
  return source;
}

describe("a file of a terabyte", () => {
  const Disk = format("name: stringz; noteAt: u64; length: u64; data: bytes(length); note: stringz at noteAt");
  const disk = () => hollow(hex("6100 0000010000000012 0000010000000000"), HUGE, hex("7a00"));

  test("is kept as a range, and the offset behind it follows", async () => {
    const source = disk();
    const plan = await (await Disk.open(source)).edit((draft) => {
      draft.name = "abc";
    });
    expect(plan.size).toBe(source.size + 2);
    expect(plan.parts).toEqual([
      { offset: 0, length: 1 },
      hex("626300 0000010000000014"),
      { offset: 10, length: 8 + HUGE + 2 },
    ]);
    expect(source.fetched).toBeLessThan(100_000);
  });

  test("gives one range for an empty edit", async () => {
    const { parts } = await (await Disk.open(disk())).edit(() => {});
    expect(parts).toEqual([{ offset: 0, length: disk().size }]);
  });

  test("is refused if its source gives promises", async () => {
    const { size, read } = disk();
    const file = await Disk.open({ size, read: async (offset, length) => read(offset, length) });
    await expect(file.edit(() => {})).rejects.toThrow(refusal("EncodeError", { code: "limit" }));
  });

  test("is refused if a codec needs all of it", async () => {
    const file = await format("x: u8; data: bytes(..) via xor(1)").open(disk());
    await expect(file.edit((draft) => draft.x++)).rejects.toThrow(expect.objectContaining({ code: "limit" }));
  });
});

test("checksums over changed and kept bytes come from the real bytes", async () => {
  const Sealed = format(`name: stringz; data: bytes(prefix u32)
    crc: u32 = crc32(raw(name, data)); own: u32 = crc32(data); digest: bytes(32) = sha256(raw(name) + data)`);
  const data = noise(2_500_000);
  const file = await Sealed.open(sourceOf(Sealed.encode({ name: "a", data })), FAR);
  const plan = await file.edit((draft) => {
    draft.name = "bc";
    draft.data[2_000_000] ^= 1;
  });
  data[2_000_000] ^= 1;
  const tail = Buffer.from(await bytesOf(plan)).subarray(-40);
  expect(tail.readUInt32BE(0)).toBe(crc32(data, crc32(hex("626300 002625a0"))));
  expect(tail.readUInt32BE(4)).toBe(crc32(data));
  expect(tail.subarray(8)).toEqual(createHash("sha256").update("bc\0").update(data).digest());
  expect(plan.parts.filter((part) => part instanceof Uint8Array).flatMap((part) => [...part]).length).toBeLessThan(64);
});

test("a wrong checksum over bytes that are not loaded is noticed", async () => {
  const file = await format("x: u8; data: bytes(8); total: u8 = sum(data)").open(
    sourceOf(new Uint8Array(10).fill(1)),
    FAR,
  );
  await expect(file.edit((draft) => draft.x++)).rejects.toThrow(refusal("DecodeError", { code: "mismatch" }));
});

test.each([
  ["an index", ({ a }) => a.set([a[3], a.at(-2)]), "04 04030304 04 05060708"],
  ["a subarray", ({ b }) => b.subarray(1, 3).fill(0), "04 01020304 04 05000008"],
  ["a method that changes them", ({ a }) => a.reverse(), "04 04030201 04 05060708"],
  [
    "a method that copies them",
    (draft) => Object.assign(draft, { a: draft.b.filter((n) => n > 6) }),
    "02 0708 04 05060708",
  ],
  ["a swap", (draft) => Object.assign(draft, { a: draft.b, b: draft.a.subarray(1) }), "04 05060708 03 020304"],
  [
    "a slice, which is real",
    (draft) => Object.assign(draft, { a: structuredClone(draft.a.slice(2)) }),
    "02 0304 04 05060708",
  ],
])("bytes that are not loaded take %s", async (_, change, after) => {
  const file = await format("a: bytes(prefix u8); b: bytes(prefix u8)").open(
    sourceOf(hex("04 01020304 04 05060708")),
    FAR,
  );
  expect(await bytesOf(await file.edit(change))).toEqual(hex(after));
});

test.each([2, 8])("a change shows through bytes that overlap it, with those above %i not loaded", async (maxBytes) => {
  const source = sourceOf(hex("01020304"));
  const file = await format("data: bytes(4); inner: u8 at 2").open(source, { [FAR_ABOVE]: maxBytes });
  expect(await bytesOf(await file.edit((draft) => draft.inner++))).toEqual(hex("01020404"));
});

test("rules, requirements and warnings apply", async () => {
  const Shelf = format(
    "limit: u8; items: Item[..]",
    `struct Item {
      name: stringz
      length: u8 require $it <= $root.limit else "is too long"
      on name { length = name.length; warn "was renamed" }
    }`,
  );
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const file = await Shelf.open(sourceOf(hex("03 610001 62620002 630001 640001")), { ...FAR, onWarning });
  const plan = await file.edit(({ items }) => Object.assign(items[2], { name: "ccc" }));
  expect(await bytesOf(plan)).toEqual(hex("03 610001 62620002 6363630003 640001"));
  expect(warnings).toEqual(["items[2].name: was renamed"]);
  await expect(file.edit((draft) => Object.assign(draft, { limit: 1 }))).rejects.toThrow(
    refusal("EncodeError", { code: "refused", path: "items[1].length" }),
  );
});

describe("parts of items that were only looked at", () => {
  const Shelf = format(
    "mark: u8; items: Item[..]",
    `struct Item { head: Head; tags: u8[2] }
    struct Head { id: u8 }
    rules Root { on mark { for item in items { item.head.id = 9 if item.tags[0] == mark } } }`,
  );
  const open = () => Shelf.open(sourceOf(hex("00 010102 020304 030506")), FAR);

  test("keep their identity, and can be changed later", async () => {
    const plan = await (await open()).edit(({ items }) => {
      const [heads, { tags }] = [items.map(({ head }) => head), items[2]];
      expect([tags.filter((tag) => tag > 5), "id" in heads[0], Object.hasOwn(heads[0], "x")]).toEqual([
        [6],
        true,
        false,
      ]);
      heads[1].id = 7;
      tags.reverse();
      expect(items[1].head).toBe(heads[1]);
    });
    expect(await bytesOf(plan)).toEqual(hex("00 010102 070304 030605"));
  });

  test("can be changed by a rule", async () => {
    const plan = await (await open()).edit((draft) => Object.assign(draft, { mark: 3 }));
    expect(await bytesOf(plan)).toEqual(hex("03 010102 090304 030506"));
  });
});

test("many items, across blocks, some of them large", async () => {
  const Log = format("items: Item[..]", "struct Item { id: u32; data: bytes(prefix u32) }");
  const items = Array.from({ length: 3000 }, (_, id) => ({ id, data: noise(id % 500 === 7 ? 300_000 : id % 900) }));
  const input = Log.encode({ items });
  const change = (draft) => {
    draft.items.splice(1000, 2, { id: 1, data: hex("aa") });
    draft.items.find(({ id }) => id === 2507).data[5] = 0;
  };
  const plan = await (await Log.open(sourceOf(input), { [FAR_ABOVE]: 1024 })).edit(change);
  change({ items });
  expect(Buffer.compare(await bytesOf(plan), Log.encode({ items }))).toBe(0);
});

test.each([
  ["a path", (path) => path, FAR],
  ["a path, loaded", (path) => path, {}],
  ["a Blob", (path) => new Blob([readFileSync(path)]), FAR],
])("from %s to a file, behind an offset", async (_, sourceAt, options) => {
  const folder = mkdtempSync(join(tmpdir(), "binfmt-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [path, output] = [join(folder, "in"), join(folder, "out")];
  writeFileSync(path, hex("eeee 6100 01020304"));
  const file = await format("name: stringz; data: bytes(..)").open(sourceAt(path), { ...options, offset: 2 });
  await writeFile(output, await file.edit((draft) => Object.assign(draft, { name: "" })));
  await file.close();
  expect(new Uint8Array(readFileSync(output))).toEqual(hex("eeee 00 01020304"));
});
