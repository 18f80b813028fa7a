import { detect } from "@binfmt/core";
import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import javaClass from "@formats/class";
import macho from "@formats/macho";
import { expect, test } from "vitest";

const sample = standardTests(javaClass, import.meta.url);
readmeTests(import.meta.url);

const hello = sample("Hello.class");
const info = ({ attributes }, wanted) => attributes.find(({ name }) => name === wanted).info;

test("reads what the source says", () => {
  const value = javaClass.decode(hello);
  const { constantPool, fields, methods } = value;
  expect(value).toMatchObject({ majorVersion: 61, name: "Hello", accessFlags: { public: true, interface: false } });
  expect(info(value, "SourceFile").text).toBe("Hello.java");
  const { valueIndex } = info(fields[0], "ConstantValue");
  expect(constantPool.slice(valueIndex, valueIndex + 2)).toEqual([{ tag: "long", value: 2n ** 40n }, {}]);
  expect(constantPool).toContainEqual({ tag: "double", value: 0.25 });
  expect(constantPool.map(({ literal }) => literal)).toContain("nul\0 é 😀");
  expect(methods[1]).toMatchObject({
    name: "main",
    descriptor: "([Ljava/lang/String;)V",
    accessFlags: { static: true },
  });
  const [text, sizes] = info(methods[1], "RuntimeInvisibleAnnotations").annotations[0].elements;
  expect(constantPool[text.valueIndex].text).toBe("marked");
  expect(sizes.elements.map((element) => constantPool[element.valueIndex].value)).toEqual([1, 2]);
  expect(info(javaClass.decode(sample("Point.class")), "Record").components).toHaveLength(1);
});

/** A class named by constant 1, with a third constant and one attribute of that name. */
const tiny = (name, third, content) =>
  hex(`cafebabe 0000 0034 0004  01 ${name.length.toString(16).padStart(4, "0")} ${ascii(name)}  07 0001  ${third}
    0021 0002 0000 0000 0000 0000  0001 0001 ${hex(content).length.toString(16).padStart(8, "0")} ${content}`);

test.each([
  ["Unknown", "010203"],
  ["SourceFile", "0002"],
  ["SourceFile", "0001 00"],
  ["Code", "0001"],
])("the attribute %s %s stays bytes", (name, content) =>
  expect(decodeExactly(javaClass, tiny(name, "03 00000000", content)).attributes[0].info).toEqual(hex(content)),
);

test.each([
  ["01 0002 c181", { data: hex("c181") }],
  ["01 0003 eda080", { text: "\ud800" }],
  ["04 7fc00001", { value: Number.NaN }],
])("the odd constant %s is kept", (digits, expected) =>
  expect(decodeExactly(javaClass, tiny("A", digits, "")).constantPool[3]).toMatchObject(expected),
);

test("wide instructions and switches", () => {
  const code =
    "c484 0100 ffff  aa 00 00000010 00000001 00000002 00000011 00000012  ab 000000 00000009 00000001 00000007 00000008";
  const bytes = tiny("Code", "03 00000000", `0000 0000 00000030 ${code} 0000 0000`);
  expect(javaClass.select(bytes, "attributes[0].info.instructions")).toEqual([
    { pc: 0, opcode: "iinc", slot: 256, value: -1 },
    { pc: 6, opcode: "tableswitch", branch: 16, low: 1, high: 2, branches: [17, 18] },
    { pc: 28, opcode: "lookupswitch", branch: 9, cases: [{ match: 7, branch: 8 }] },
  ]);
});

test("a class and a fat Mach-O file are told apart", () => {
  const image = "cffaedfe 07000001 03000000 01000000 00000000 00000000 00000000 00000000";
  const fat = hex(`cafebabe 00000001 01000007 00000003 00000020 00000020 00000002 00000000 ${image}`);
  for (const formats of [
    [javaClass, macho],
    [macho, javaClass],
  ]) {
    expect(detect(hello, formats, "a.dylib")).toBe(javaClass);
    expect(detect(fat, formats, "a.class")).toBe(macho);
  }
});

const changing =
  (key, old, text) =>
  ({ constantPool }) => {
    constantPool.find((constant) => constant[key] === old)[key] = text;
  };

test("a literal that is no name is replaced where it stands", () => {
  const bytes = javaClass.edit(hello, changing("literal", "Hello, world", "Bye"));
  expect(Buffer.from(bytes).includes("world")).toBe(false);
  expect(bytes.length).toBe(hello.length - 9);
});

test("a field takes a flag that methods lack", () => {
  const bytes = javaClass.edit(hello, ({ fields }) => Object.assign(fields[2].accessFlags, { volatile: true }));
  expect(javaClass.decode(bytes).fields[2].accessFlags).toMatchObject({ private: true, volatile: true });
});

test("constants can be added at the end", () => {
  const bytes = javaClass.edit(hello, ({ constantPool }) => constantPool.push({ tag: "long", value: 1n }, {}));
  expect(javaClass.decode(bytes).constantPoolCount).toBe(javaClass.decode(hello).constantPoolCount + 2);
});

test.each([
  [({ constantPool }) => constantPool.pop(), /not removed or reordered/],
  [({ constantPool }) => constantPool.splice(14, 0, { tag: "utf8", text: "a" }), /not removed or reordered/],
  [({ constantPool }) => constantPool.push({ tag: "double", value: 1 }), /two places/],
  ...["name", "Code", "sizes", "LMark;"].map((text) => [changing("text", text, "x"), /is a name or a descriptor/]),
  [changing("text", "count", "a.b"), /names a variable/],
  [changing("literal", "count \u0001\u0001", "count"), /template/],
  [changing("literal", "Hello, world", "é".repeat(40000)), /range|65535/],
  [({ fields }) => fields.pop(), /itself uses name/],
  [({ methods }) => Object.assign(info(methods[1], "Code"), { code: hex("b1") }), /keep its length/],
  [(draft) => draft.majorVersion--, /verified/],
])("refuses an edit: %$", (change, reason) => expect(() => javaClass.edit(hello, change)).toThrow(refused(reason)));
