import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { compile } from "../src/index.ts";
import { emitModule, parse } from "../src/language/index.ts";
import { format, hex, refusal, sourceOf } from "./helpers.ts";

const chain = (length, link) => Array.from({ length }, (_, index) => link(index)).join("\n");
const LONG = { timeout: 60_000 };

describe("hostile input ends in a limit", LONG, () => {
  test.each([
    ["endless recursion", "a: Root", "", ""],
    ["a pointer cycle", "to: u8; next: Root at to", "", "00"],
    [
      "pointers that fan out",
      "a: Node(40)",
      "struct Node(n: int) { a: Node(n - 1) at 0 if n > 0; b: Node(n - 1) at 0 if n > 0 }",
      "00",
    ],
    ["empty items", "n: u32; a: Empty[n][n]", "struct Empty {}", "ffffffff"],
    [
      "empty structs that fan out",
      "a: S0",
      `${chain(40, (i) => `struct S${i} { a: S${i + 1}; b: S${i + 1} }`)}\nstruct S40 {}`,
      "",
    ],
    ["backtracking", "a: Nest", "struct Nest { _: u8; a: oneof { a: Nest; b: Nest } }", "00".repeat(64)],
    ["a seek loop", "a: Back[until false]", "struct Back { n: u8; seek 0 }", "00"],
    ["text that doubles", `s0: string(..)\n${chain(40, (i) => `let s${i + 1} = s${i} + s${i}`)}`, "", "61"],
    ["lazy fields without end", "a: Root at 0 lazy; b: Root at 0 lazy", "", ""],
  ])("%s", (_, fields, more, bytes) => {
    expect(() => format(fields, more).decode(hex(bytes))).toThrow(refusal("DecodeError", { code: "limit" }));
  });

  test("each limit can be set", () => {
    const nested = format("n: u8; kids: Root[n]");
    expect(() => nested.decode(hex("010100"), { limits: { depth: 2 } })).toThrow(/limits.depth is 2/);
    expect(nested.decode(hex(`${"01".repeat(600)}00`), { limits: { depth: 601 } }).n).toBe(1);
    const bomb = deflateSync(new Uint8Array(1000));
    expect(() => format("a: bytes(..) via zlib").decode(bomb, { limits: { decompressedSize: 999 } })).toThrow(
      refusal("DecodeError", { code: "limit" }),
    );
    expect(format("n: u32; a: bytes(0)[n]").decode(hex("00030000"), { limits: { work: 1e6 } }).a).toHaveLength(0x30000);
  });

  test("a stack that runs out is a limit too", () => {
    expect(() => format("a: Root").decode(hex(""), { limits: { depth: 1e9, work: 1e9 }, offset: 0 })).toThrow(
      refusal("DecodeError", { code: "limit" }),
    );
  });

  test("a repeat that makes no progress is an error", () => {
    expect(() => format("a: bytes(0)[..]").decode(hex("00"))).toThrow(/takes no bytes/);
  });
});

describe("a hostile value ends in a limit", LONG, () => {
  const cyclic = { kids: [] };
  cyclic.kids.push(cyclic);

  test.each([
    ["a cycle", "n: u8; kids: Root[n]", cyclic],
    ["a huge offset", "to: u48; a: u8 at to", { to: 2 ** 40, a: 1 }],
    ["huge padding", "n: u48; pad n", { n: 2 ** 40 }],
    ["huge filler", "n: u48; _: u8[n]", { n: 2 ** 40 }],
  ])("%s", (_, fields, value) => {
    expect(() => format(fields).encode(value)).toThrow(refusal("EncodeError", { code: "limit" }));
  });
});

describe("a hostile definition ends in a limit", LONG, () => {
  test.each([
    ["size", `// ${"a".repeat(2 ** 21)}`],
    ["parentheses", `struct A { a: bytes(${"(".repeat(1e5)}`],
    ["a long sum", `struct A { let a = 1${" + 1".repeat(1e5)} }`],
    ["dimensions", `struct A { a: u8${"[1]".repeat(1e5)} }`],
    [
      "aliases that fan out",
      `struct A { a: T0 }\n${chain(60, (i) => `type T${i} = oneof { a: T${i + 1}; b: T${i + 1} }`)}\ntype T60 = u8`,
    ],
    ["a chain of structs", `${chain(40_000, (i) => `struct S${i} { a: S${i + 1} }`)}\nstruct S40000 {}`],
  ])("%s", (_, source) => {
    expect(() => compile(source)).toThrow(refusal("DefinitionError", { code: "limit" }));
  });
});

describe("text in a definition stays text", () => {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must stay just text.
  const NASTY = "*/ \"'`${globalThis.escaped = 1} </script> \\ \u2028";
  const quoted = JSON.stringify(NASTY);
  const name = `\`${JSON.stringify(NASTY.replace("$", "")).slice(1, -1).replaceAll("`", "\\`")}\``;
  const source = `/// ${NASTY}\nstruct ${name} { ${name}: E check $it != ${quoted} || true; f: F; b: u8; p: u8; value: u8; toString: u8 if p }
    enum E: u8 { ${quoted} = 1 ${quoted}, "__proto__" = 2 }
    flags F: u8 { ${name} = 1, constructor = 2 }`;

  test("in generated code", () => {
    const compiled = compile(source);
    const value = compiled.decode(hex("02 01 00 00 00"));
    expect(Object.values(value)).toEqual([
      "__proto__",
      { [NASTY.replace("$", "")]: true, constructor: false },
      0,
      0,
      0,
    ]);
    expect(compiled.edit(compiled.encode({ ...value, f: {} }), () => {})).toEqual(hex("02 00 00 00 00"));
    expect(emitModule(parse(source)).js).not.toMatch(/<\/script|\u2028/);
    expect(globalThis.escaped).toBeUndefined();
  });

  test.each([
    "__proto__: u8",
    "`$raw`: u8",
    "a: bytes(1); let b = a.buffer",
    "a: oneof { __proto__: u8 }",
    "let a = $self.constructor",
  ])("%s is refused", (fields) => {
    expect(() => format(fields)).toThrow(refusal("DefinitionError"));
  });

  test("a member that another arm lacks is absent, never inherited", () => {
    const compiled = format(
      "n: u8; a: switch n { 0 => A; _ => B }; let b = a.constructor",
      "struct A {}\nstruct B { constructor: u8 }",
    );
    expect(compiled.decode(hex("00"))).toStrictEqual({ n: 0, a: {} });
  });
});

describe("the limits given to `compile`", () => {
  const nested = (limits) => format("more: u8; next: Root if more", "", { limits });

  test("are the defaults of every call", async () => {
    const compiled = nested({ depth: 2 });
    const [bytes, tooDeep] = [hex("01 01 00"), { code: "limit" }];
    expect(() => compiled.decode(bytes)).toThrow(refusal("DecodeError", tooDeep));
    expect(() => compiled.edit(bytes, () => {})).toThrow(refusal("DecodeError", tooDeep));
    await expect((await compiled.open(sourceOf(bytes))).read()).rejects.toThrow(refusal("DecodeError", tooDeep));
    const value = compiled.decode(bytes, { limits: { depth: 3 } });
    for (const _ of [1, 2]) expect(() => compiled.encode(value)).toThrow(refusal("EncodeError", tooDeep));
  });

  test("can allow more than usual", () => {
    expect(nested({ depth: 600 }).decodeAt(Uint8Array.of(...new Array(599).fill(1), 0), 0).end).toBe(600);
  });
});

test("a very long path is shortened, and a pointer cycle is called that", () => {
  expect(() => format("more: u8; next: Root if more").decode(new Uint8Array(600).fill(1))).toThrow(
    /^(next\.){8}…\.(next\.){7}next at offset 512: structs nest too deeply/,
  );
  expect(() => format("to: u8; next: Root at to").decode(hex("01 02 01"))).toThrow(
    "next.next.next at offset 1: a pointer cycle: this is `next` again",
  );
});
