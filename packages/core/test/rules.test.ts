import { inflateRawSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { check, parse } from "../src/language/index.ts";
import { format, hex, refusal, sourceOf } from "./helpers.ts";

const refused = (path, reason) => refusal("EncodeError", { code: "refused", path, ...(reason && { reason }) });

describe("computed fields that can be set", () => {
  const entry = `struct Entry {
    folder: stringz; name: stringz
    let path = folder + "/" + name
    on path {
      let slash = indexOf(path, "/")
      refuse "needs a folder" if slash < 0
      folder = slice(path, 0, slash)
      name = slice(path, slash + 1)
    }
  }`;
  const list = format("entries: Entry[..]", entry);
  const bytes = hex("6100 6200 6300 6400");

  test("a rule stores the change", () => {
    expect(list.edit(bytes, (d) => (d.entries[1].path = "xy/z"))).toEqual(hex("6100 6200 787900 7a00"));
  });

  test("a new struct needs only the computed field", () => {
    expect(list.edit(bytes, (d) => d.entries.unshift({ path: "x/y" }))).toEqual(hex("7800 7900 6100 6200 6300 6400"));
  });

  test("a new struct is new even in the place of one with the same path", () => {
    expect(list.edit(bytes, (d) => d.entries.splice(0, 1, { path: "a/b" }))).toEqual(bytes);
  });

  test("the stale computed field of a copy is not a change", () => {
    const copy = (d) => d.entries.push({ ...d.entries[0], name: "z" });
    expect(list.edit(bytes, copy)).toEqual(hex("6100 6200 6300 6400 6100 7a00"));
  });

  test("edited JSON runs rules", () => {
    const json = list.toJson(list.decode(bytes));
    json.entries[0].path = "x/y";
    expect(list.editJson(bytes, json)).toEqual(hex("7800 7900 6300 6400"));
  });

  test("JSON may leave the computed field out", () => {
    const json = {
      entries: [
        { folder: "a", name: "z" },
        { folder: "c", name: "d" },
      ],
    };
    expect(list.editJson(bytes, json)).toEqual(hex("6100 7a00 6300 6400"));
  });

  test("a refusal has the author's words and the field's path", () => {
    expect(() => list.edit(bytes, (d) => (d.entries[1].path = "z"))).toThrow(
      refused("entries[1].path", "needs a folder"),
    );
  });

  test("a rule does not overrule what the caller set", () => {
    const both = (d) => Object.assign(d.entries[0], { path: "x/y", name: "z" });
    expect(() => list.edit(bytes, both)).toThrow(refused("entries[0].path"));
  });

  test("nor what the caller set in a copy", () => {
    const both = (d) => (d.entries[0] = { ...d.entries[0], path: "x/y", name: "z" });
    expect(() => list.edit(bytes, both)).toThrow(refused("entries[0].path"));
  });

  test("a value of the wrong type is named", () => {
    expect(() => list.edit(bytes, (d) => (d.entries[0].path = 5))).toThrow(
      refusal("EncodeError", { code: "wrong-type", path: "entries[0].path" }),
    );
  });

  test("the result must read back as what was set", () => {
    const halved = format("n: u8; let twice = n * 2; on twice { n = twice / 2 }");
    expect(halved.edit(hex("01"), (d) => (d.twice = 8))).toEqual(hex("04"));
    expect(() => halved.edit(hex("01"), (d) => (d.twice = 9))).toThrow("twice: would read back as 8, not 9");
  });

  const packed = (store) =>
    format(`n: u8; data: bytes(n)
      content: bytes(..) via deflate size n at 1 view lazy hidden
      on content { data = encoded(${store}, deflate) }`);

  test("a hidden view is set, and checked", () => {
    const result = packed("content").edit(hex("02 0300"), (d) => (d.content = hex("616161")));
    expect([...inflateRawSync(result.subarray(1))]).toEqual([97, 97, 97]);
    expect(() => packed('x"00"').edit(hex("02 0300"), (d) => (d.content = hex("61")))).toThrow(
      "content: would read back",
    );
  });

  test("a view of a struct is stored with its lengths", () => {
    const seen = format(
      "n: u8; data: bytes(n); info: Info at 1 view; on info { data = encoded(info, Info) }",
      "struct Info { length: u8; text: string(length) }",
    );
    expect(seen.edit(hex("02 0161"), (d) => (d.info.text = "abc"))).toEqual(hex("04 03616263"));
  });
});

describe("rules", () => {
  const numbered = format(
    "frames: u8; items: Item[..]; on items(items) { frames = items.length; for item in items { item.number = $index } }",
    "struct Item { number: u8; data: u8 }",
  );

  test("change items that the caller left alone", () => {
    expect(numbered.edit(hex("03 00aa 01bb 02cc"), (d) => d.items.shift())).toEqual(hex("02 00bb 01cc"));
  });

  test("leave the caller's own objects alone, which may be frozen or stand twice", () => {
    const item = Object.freeze({ number: 9, data: 0xbb });
    expect(numbered.edit(hex("01 00aa"), (d) => d.items.push(item, item))).toEqual(hex("03 00aa 01bb 02bb"));
  });

  test("refuse to change an item of the draft that stands twice", () => {
    expect(() => numbered.edit(hex("01 00aa"), (d) => d.items.push(d.items[0]))).toThrow(refused("items"));
  });

  test("do not change an original through what a copy shares with it", () => {
    const owned = format(
      "items: Item[..]",
      "struct Item { id: u8; part: Part; on id { part.owner = id } }\nstruct Part { owner: u8; v: u8 }",
    );
    expect(owned.edit(hex("01 01aa"), (d) => d.items.push({ ...d.items[0], id: 2 }))).toEqual(hex("01 01aa 02 02aa"));
  });

  test.each(["k: u8; v: switch k & 1 { 0 => A; _ => B }", "v: oneof { _: (A check $it.a == 9); _: B }"])(
    "are those of the struct that was read, where another has the same fields: %s",
    async (fields) => {
      const twins = format(
        fields,
        "struct A { a: u8; b: u8; on a { b = 7 } }\nstruct B { a: u8; b: u8; on a { b = a } }",
      );
      const start = fields.startsWith("k") ? "01" : "";
      expect(twins.edit(hex(`${start} 0101`), (d) => (d.v.a = 2))).toEqual(hex(`${start} 0202`));
      const file = await twins.open(sourceOf(hex(`${start} 0107`)));
      await expect(file.patches({ "v.a": 2 })).rejects.toEqual(refusal("EncodeError", { code: "layout" }));
    },
  );

  test.each(["s = s + s", "kids = [{ s: s, kids: kids }, { s: s, kids: kids }]"])(
    "that double a value are stopped: %s",
    { timeout: 60_000 },
    (step) => {
      const doubling = format(
        `s: stringz; kids: Kid[prefix u8]; turns: u8[..]; on turns { for turn in turns { ${step} } }`,
        "struct Kid { s: stringz; kids: Kid[prefix u8] }",
      );
      const run = () => doubling.edit(hex("6100 00"), (d) => (d.turns = Array(40).fill(0)), { limits: { work: 1 } });
      expect(run).toThrow(refusal("EncodeError", { code: "limit" }));
    },
  );

  test("`items` does not fire for a change within an item", () => {
    expect(numbered.edit(hex("09 07aa 07bb"), (d) => (d.items[1].data = 0))).toEqual(hex("09 07aa 0700"));
  });

  test("start each other, from the inside out and back", () => {
    const chain = format(
      "total: u8; parts: Part[2]; on total { parts[1].seen = total }",
      `struct Part { n: u8; seen: u8; echo: u8
         on n { $parent.total = $parent.total + n - old(n) }
         on seen { echo = seen + $index } }`,
    );
    expect(chain.edit(hex("05 020000 030000"), (d) => (d.parts[0].n = 4))).toEqual(hex("07 040000 030708"));
  });

  test("know where items were, and what they held", () => {
    const twins = format(
      `as: Item[prefix u8]; bs: u8[..]
       on items(as) { bs = map(as, old($it.n) ?? 255) + [newIndex(as, 0), oldIndex(as, 0) + 1] }`,
      "struct Item { n: u8 }",
    );
    const change = (d) => {
      d.as[0].n = 9;
      d.as.unshift({ n: 3 });
    };
    expect(twins.edit(hex("02 0102"), change)).toEqual(hex("03 030902 ff0102 0100"));
  });

  test("leave a field out, so that its default applies", () => {
    const sized = format("size: u8 default data.length; data: bytes(..); on data { size = nothing }");
    expect(sized.edit(hex("ff 01"), (d) => (d.data = hex("0102")))).toEqual(hex("02 0102"));
  });

  test("make structs, and drop them", () => {
    const tagged = format(
      `name: stringz; tags: Tag[..]
       on name { tags = filter(tags, $it.key != 1) + (name.length > 1 ? [{ key: 1, value: name.length }] : []) }`,
      "struct Tag { key: u8; value: u8 }",
    );
    expect(tagged.edit(hex("6100 0101 0202"), (d) => (d.name = "abc"))).toEqual(hex("61626300 0202 0103"));
  });

  test("may stand apart from their struct", () => {
    expect(format("a: u8; b: u8", "rules Root { on a { b = a + 1 } }").edit(hex("0000"), (d) => (d.a = 1))).toEqual(
      hex("0102"),
    );
    expect(() => format("a: u8", "rules Other { on a { } }")).toThrow("declares no struct `Other`");
  });

  test("that need a field which a new struct lacks say so", () => {
    const summed = format(
      "total: u8; items: Item[..]; on items { total = sum(items, $it.n) }",
      "struct Item { n: u8 }",
    );
    expect(() => summed.edit(hex("00"), (d) => d.items.push({}))).toThrow(
      "items[0]: lacks `n`, so this change cannot be followed",
    );
  });

  test("see an enum by its name, however it was given", () => {
    const kinds = format("kind: Kind; n: u8; on kind { n = 7 if kind == Kind.b }", "enum Kind: u8 { a = 0, b = 1 }");
    expect(kinds.edit(hex("00 00"), (d) => (d.kind = 1))).toEqual(hex("01 07"));
  });

  test("warn only of an edit that is made", () => {
    const signed = format('a: u8; on $self { warn "voids the signature" }');
    const warnings = [];
    const options = { onWarning: ({ code, message }) => warnings.push([code, message]) };
    signed.edit(hex("01"), () => {}, options);
    expect(() => signed.edit(hex("01"), (d) => (d.a = 256), options)).toThrow();
    signed.edit(hex("01"), (d) => (d.a = 2), options);
    expect(warnings).toEqual([["rule", "voids the signature"]]);
  });

  test("that never end are stopped", () => {
    const endless = format("more: Root[prefix u8]; on $self { more = [{ more: [] }] if more.length == 0 }");
    expect(() => endless.edit(hex("00"), (d) => d.more.push({ more: [] }))).toThrow(
      refusal("EncodeError", { code: "limit" }),
    );
  });

  test("are tried by `patches`, which goes on only if they change nothing", async () => {
    const file = await format("items: Item[..]", "struct Item { a: u8; b: u8; on a { b = 1 if a > 5 } }").open(
      sourceOf(new Uint8Array(20)),
      { maxItems: 2 },
    );
    expect(await file.patches({ "items[7].a": 5 })).toEqual([{ offset: 14, data: hex("05") }]);
    await expect(file.patches({ "items[7].a": 6 })).rejects.toEqual(refusal("EncodeError", { code: "layout" }));
  });

  test("that need what `patches` has not loaded make it refuse", async () => {
    const item = 'struct Item { a: u8; on a { refuse "taken" if count($root.items, $it.a == a) > 1 } }';
    const file = await format("items: Item[..]", item).open(sourceOf(hex("01 02 03 04")), { maxItems: 2 });
    await expect(file.patches({ "items[0].a": 4 })).rejects.toEqual(refusal("EncodeError", { code: "layout" }));
  });

  test.each([
    ["a: u8; on b { }", "no field `b`"],
    ["a: u8 at 0 lazy hidden require $it > 0", "cannot take `require`"],
    ["n: u8[1]; i: u8 follows index in n; more: Root[0] hidden", "can take `follows index`"],
    ["a: u8; on a + 1 { }", "watches its own struct"],
    ["a: u8 hidden; on a { }", "not in the value"],
    ["a: u8; on a { a = sizeof(a) }", "cannot use `sizeof`"],
    ['a: u8; on a { a = "x" }', "Expected an integer"],
    ["a: u8[1]; on a { old(a)[0] = 1 }", "part of the input"],
    ["a: u8; on a { 1 = a }", "cannot be set"],
    ["a: Root[0]; on a { a = [{ b: 1 }] }", "no field `b`"],
    ["a: u8 = { b: 1 }", "only in a rule"],
  ])("%s is an error", (fields, message) => {
    expect(check(parse(`struct Root { ${fields} }`))[0].message).toContain(message);
  });
});

describe("walk", () => {
  const node = "struct Node { id: u8; n: u8; nodes: Node[n] if n > 0 }";
  const rule = (children) => `nodes: Node[..]; on nodes { for each in walk(nodes, ${children}) { each.id = $index } }`;
  const change = (d) => (d.nodes[1].id = 1);
  const bytes = hex("0901 0901 0900 0900");

  test("reaches every level of a tree", () => {
    expect(format(rule("$it.nodes"), node).edit(bytes, change)).toEqual(hex("0001 0201 0300 0100"));
  });

  test("visits no item twice", () => {
    expect(format(rule("nodes"), node).edit(bytes, change)).toEqual(hex("0001 0901 0900 0100"));
  });

  test("takes only children of the same struct", () => {
    expect(() => format(rule("[1]"), node)).toThrow("an array of the same struct");
  });
});

test("a rule for a shallow copy leaves the original alone", () => {
  const list = format(
    "items: Item[..]",
    "struct Item { head: Head; let n = head.n; on n { head.n = n } }\nstruct Head { n: u8 }",
  );
  expect([...list.edit(Uint8Array.of(1), ({ items }) => items.push({ ...items[0], n: 2 }))]).toEqual([1, 2]);
});

test("a switch whose arms are all bytes has the shape of bytes, so that tools know how to set it", () => {
  const { schema } = format("n: u8; data: switch n + 1 { 1 => bytes(..); _ => bytes(..) via deflate }");
  expect(schema.types[0].fields[1].shape).toEqual({ kind: "bytes" });
});

describe("deleting an optional computed field", () => {
  const withRule = (steps) => format(`names: stringz[prefix u8]; let title = find(names, true); on title { ${steps} }`);
  const remove = (draft) => delete draft.title;

  test("runs its rule", () =>
    expect(withRule("names = has(title) ? [title] : []").edit(hex("01 4100"), remove)).toEqual(hex("00")));

  test("is refused if the rule leaves it there", () =>
    expect(() => withRule("names = [title] if has(title)").edit(hex("01 4100"), remove)).toThrow(
      /title: would read back as "A"/,
    ));

  test("is not what JSON that lacks it asks for", () =>
    expect(withRule("names = []").editJson(hex("01 4100"), { names: ["A"] })).toEqual(hex("01 4100")));
});
