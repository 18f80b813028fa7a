// An edit copies the items of an array that it leaves alone. None of that may show in the result.
import { describe, expect, test } from "vitest";
import { format, hex, refusal } from "./helpers.ts";

const ITEM = "struct Item { n: uleb128; data: bytes(2); pad 1 }";
const THREE = "8100 a1a2 e1  02 b1b2 e2  8300 c1c2 e3";

describe("among items that are left alone", () => {
  test.each([
    ["one is changed", ({ a }) => a[1].n++, "8100 a1a2 e1  03 b1b2 e2  8300 c1c2 e3"],
    ["bytes are changed in place", ({ a }) => a[2].data.fill(9), "8100 a1a2 e1  02 b1b2 e2  8300 0909 e3"],
    ["one is changed, and changed back", ({ a }) => Object.assign(a[0], { data: hex("a1a2") }), THREE],
    ["one is removed", ({ a }) => a.splice(1, 1), "8100 a1a2 e1  8300 c1c2 e3"],
    ["one stands twice", ({ a }) => a.splice(0, 2, a[2]), "8300 c1c2 e3  8300 c1c2 e3"],
    [
      "two swap their bytes",
      ({ a }) => {
        [a[0].data, a[1].data] = [a[1].data, a[0].data];
      },
      "8100 b1b2 e1  02 a1a2 e2  8300 c1c2 e3",
    ],
  ])("%s", (_, change, after) => {
    const input = hex(THREE);
    expect(format("a: Item[..]", ITEM).edit(input, change)).toEqual(hex(after));
    expect(input).toEqual(hex(THREE));
  });

  test("a key that is swapped for another with the same value is a change", () => {
    const compiled = format(
      "a: Item[..]",
      "struct Item { v: oneof { x: Tagged(1); y: Tagged(2) } }\nstruct Tagged(t: int) { _: u8 const t }",
    );
    const change = ({ a: [{ v }] }) => {
      v.y = v.x;
      delete v.x;
    };
    expect(compiled.edit(hex("01 01"), change)).toEqual(hex("02 01"));
  });

  test("a default that waits for a later field follows it", () => {
    const compiled = format(
      "m: M[..]",
      "struct M { e: S[..] size 1; c: stringz }\nstruct S { d: u8 default sizeof($parent.c) }",
    );
    expect(compiled.edit(hex("02 4100"), ({ m }) => Object.assign(m[0], { c: "abc" }))).toEqual(hex("04 61626300"));
  });

  test("an error names the item by its new place", () => {
    const change = ({ a }) => {
      a.shift();
      a[1].n = -1;
    };
    expect(() => format("a: Item[..]", ITEM).edit(hex(THREE), change)).toThrow(
      refusal("EncodeError", { path: "a[1].n" }),
    );
  });
});

describe("an item that is left alone", () => {
  test("is written again when a field outside it changes its layout", () => {
    const compiled = format(
      "wide: u8; a: Item(wide)[..]",
      "struct Item(wide: int) { n: switch wide { 0 => u8; _ => u16 } }",
    );
    expect(compiled.edit(hex("00 01 02"), (draft) => draft.wide++)).toEqual(hex("01 0001 0002"));
  });

  test("follows a default that lies outside it", () => {
    const compiled = format("base: u8; a: Item(base)[..]", "struct Item(base: int) { n: u8 default base }");
    expect(compiled.edit(hex("05 05 07"), (draft) => draft.base++)).toEqual(hex("06 06 07"));
  });

  test.each([
    [
      "a field of the root",
      "wide: u8; a: Item[..]",
      "n: switch $root.wide { 0 => u8; _ => u16 }",
      "00 01 02 03",
      "01 0001 0002 0003",
    ],
    [
      "its parent",
      "wide: u8; a: Item[..]",
      "n: switch $parent.wide { 0 => u8; _ => u16 }",
      "00 01 02 03",
      "01 0001 0002 0003",
    ],
    [
      "the byte order",
      "wide: u8; endian wide == 0 ? big : little; a: Item[..]",
      "n: u16",
      "00 0001 0002",
      "01 0100 0200",
    ],
  ])("is not taken to read the same when %s differs", (_, root, item, before, after) => {
    expect(format(root, `struct Item { ${item} }`).edit(hex(before), (draft) => draft.wide++)).toEqual(hex(after));
  });

  test.each([
    ["looks ahead", "n: u8; more: u8 if peek(2) == 9"],
    ["has a view beyond itself", "n: u8; next: u8[3] view check $it[2] != 9"],
    ["checks a later field", "n: u8 check $root.last != 9"],
  ])("is read back if it %s", (_, item) => {
    const compiled = format("a: Item[4]; _: u16; last: u8", `struct Item { ${item} }`);
    expect(() => compiled.edit(hex("01020304 0000 05"), (draft) => Object.assign(draft, { last: 9 }))).toThrow(
      refusal("EncodeError"),
    );
  });

  test("is read back if it has a view of the size of a next field that is absent", () => {
    const item =
      "struct Item { n: u8; next: u8[..] size n view check count($it, $it == 9) == 0; own: bytes(..) size n if n < 4 }";
    const compiled = format("a: Item[2]; _: bytes(4); last: u8", item);
    expect(() => compiled.edit(hex("07 0100 00000000 05"), (draft) => Object.assign(draft, { last: 9 }))).toThrow(
      refusal("EncodeError"),
    );
  });

  test("can move to another array", () => {
    const compiled = format("n: u8; a: Item[n]; b: Item[..]", ITEM);
    const edited = compiled.edit(hex(`02 ${THREE}`), ({ a, b }) => b.push(a.shift()));
    expect(edited).toEqual(hex("01 02 b1b2 e2  8300 c1c2 e3  8100 a1a2 e1"));
  });

  test("keeps its padding in an unnamed array", () => {
    expect(format("x: u8; _: Item[3]", ITEM).edit(hex(`00 ${THREE}`), (draft) => draft.x++)).toEqual(
      hex(`01 ${THREE}`),
    );
  });
});

describe("an item whose layout depends on what is still being read keeps its spelling and padding", () => {
  const item = (condition, parameter = "") => `struct Item${parameter} { n: u8; x: uleb128 if ${condition}; pad 1 }`;
  test.each([
    ["the items before it", "a: Item[2]; z: u8", item("$parent.a.length == 0")],
    [
      "them, through a `let`",
      "a: Item[2]; z: u8",
      "struct Item { let i = $root.a.length hidden; n: u8; x: uleb128 if i == 0; pad 1 }",
    ],
    ["them, through a parameter", "a: Item(a.length)[2]; z: u8", item("i == 0", "(i: int)")],
    ["a later field", "a: Item[2]; z: u8", item("$index == 0 && !has($parent.z)")],
  ])("%s", (_, root, struct) => {
    const edited = format(root, struct).edit(hex("01 8100 e1  02 e2  07"), ({ a }) => a[0].n++);
    expect(edited).toEqual(hex("02 8100 e1  02 e2  07"));
  });

  test("the items before the one that it lies in", () => {
    const compiled = format("o: Outer[2]", `struct Outer { a: Item[5000] }\n${item("$root.o.length == 0")}`);
    const bytes = (n) => hex(`${n}8100e1${"018100e1".repeat(4999)}${"02e2".repeat(5000)}`);
    expect(compiled.edit(bytes("01"), ({ o }) => o[0].a[0].n++)).toEqual(bytes("02"));
  });
});

describe("items that others look into", () => {
  const Archive = format(
    "n: u8; files: File[n]; index: Entry[n]",
    `struct File { mode: u8; name: string(prefix uleb128); pad 1 }
    struct Entry {
      mode: u8 default file.mode
      offset: u8 = offsetof(file)
      let file = $root.files[$index] hidden
    }`,
  );
  const FILES = "03  01 0161 00  02 810062 00  03 0163 ee";

  test("keep their spelling and padding, and offsets to them follow", () => {
    const edited = Archive.edit(hex(`${FILES}  0101 0205 030a`), ({ files }) => {
      files[0].name = "long";
    });
    expect(edited).toEqual(hex("03  01 046c6f6e67 00  02 810062 00  03 0163 ee  0101 0208 030d"));
  });

  test("lead a default that had their old value, and no other", () => {
    const edited = Archive.edit(hex(`${FILES}  0101 0705 030a`), ({ files }) => {
      for (const file of files) file.mode = 7 + file.mode;
    });
    expect(edited).toEqual(hex("03  08 0161 00  09 810062 00  0a 0163 ee  0801 0705 0a0a"));
  });

  test("leave a wrong offset as it was where `verify` is off", () => {
    const change = ({ files }) => Object.assign(files[2], { name: "x" });
    expect(Archive.edit(hex(`${FILES}  0177 0205 030a`), change, { verify: false }).subarray(-6)).toEqual(
      hex("0177 0205 030a"),
    );
  });

  test("are one object with a `let` that names them", () => {
    const Named = format("a: Item[..]; let first = a[0]", "struct Item { n: u8 }");
    expect(Named.edit(hex("01 02"), ({ first }) => first.n++)).toEqual(hex("02 02"));
  });
});

describe("references into items that are left alone", () => {
  const Tree = format(
    "nodes: Node[..]",
    `struct Node { kind: u8; body: switch kind { 0 => bytes(..); 1 => Link; _ => Node[..] } size prefix u8 }
    struct Link { to: u8 follows offset }`,
  );
  const INPUT = hex("00 01 aa  02 07 01010f 0002b1b2  00 02 c1c2");

  test("follow the byte", () =>
    expect(Tree.edit(INPUT, ({ nodes }) => Object.assign(nodes[0], { body: hex("aaaa") }))).toEqual(
      hex("00 02 aaaa  02 07 010110 0002b1b2  00 02 c1c2"),
    ));

  test("follow an item that moves", () =>
    expect(Tree.edit(INPUT, ({ nodes }) => nodes.reverse())).toEqual(
      hex("00 02 c1c2  02 07 010103 0002b1b2  00 01 aa"),
    ));

  test("refuse its removal", () =>
    expect(() => Tree.edit(INPUT, ({ nodes }) => nodes.pop())).toThrow(
      /points into `nodes\[2\]`, which this edit removes/,
    ));
});

test("an item of many parts keeps the spelling of those that are left alone", () => {
  const Lists = format("lists: List[..]", `struct List { a: Item[prefix u16] }\n${ITEM}`);
  const list = (count, last) => `${count.toString(16).padStart(4, "0")}${"8100a1a2e1".repeat(count - 1)}${last}`;
  const edited = Lists.edit(hex(list(5000, "01b1b2e2") + list(2, "01b1b2e2")), ({ lists }) => {
    lists[0].a.shift();
    lists[0].a.at(-1).n++;
    lists.reverse();
  });
  expect(edited).toEqual(hex(list(2, "01b1b2e2") + list(4999, "02b1b2e2")));
});

describe("in a file of several megabytes", () => {
  const Records = format("sum: u8 = sum(raw(a)) % 256; a: Item[..]", "struct Item { data: bytes(prefix u32) }");
  const bytesOf = (sizes) => {
    const items = sizes.flatMap((size) => [hex(size.toString(16).padStart(8, "0")), Buffer.alloc(size, size)]);
    const all = Buffer.concat(items);
    return Buffer.concat([Uint8Array.of(all.reduce((total, byte) => total + byte, 0)), all]);
  };
  const SIZES = [7, 5_000_001, 9, 11];

  test.each([
    ["the first item grows", [900, 5_000_001, 9, 11]],
    ["it shrinks", [1, 5_000_001, 9, 11]],
    ["it shrinks, and a later one grows", [1, 5_000_001, 900, 11]],
  ])("%s", (_, sizes) => {
    const edited = Records.edit(bytesOf(SIZES), ({ a }) => {
      for (const [index, size] of sizes.entries()) if (size !== SIZES[index]) a[index].data = Buffer.alloc(size, size);
    });
    expect(Buffer.compare(edited, bytesOf(sizes))).toBe(0);
    expect(edited.buffer.byteLength).toBe(edited.length);
  });
});
