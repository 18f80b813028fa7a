import { decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import ar from "@formats/ar";
import { expect, test } from "vitest";

const sample = standardTests(ar, import.meta.url);
readmeTests(import.meta.url);

const utf8 = (text) => new TextEncoder().encode(text);
const header = (name, size) => `${name.padEnd(48)}${String(size).padEnd(10)}\`\n`;

test.each([
  ["gnu.a", "gnu", ["one.o", "a-rather-long-name.o", "hello.txt"]],
  ["darwin.a", "bsd", ["one.o", "a-rather-long-name.o"]],
  ["bsd.ar", "bsd", ["hello.txt", "two words.txt"]],
  ["hello.deb", "bsd", ["debian-binary", "control.tar.gz", "data.tar.gz"]],
])("%s lists what `ar t` does", (file, variant, names) => {
  expect(ar.decode(sample(file))).toMatchObject({ variant, members: names.map((name) => ({ name })) });
});

test("reads a header's numbers, and a BSD index", () => {
  const [{ header, data }] = ar.decode(sample("hello.deb")).members;
  expect([header.modified, header.mode, data]).toEqual([1704164646, 0o100644, utf8("2.0\n")]);
  const { index, members } = ar.decode(sample("darwin.a"));
  expect(index.table.symbols).toMatchObject(["_one", "_two"].map((name, i) => ({ name, offset: members[i].offset })));
});

test("keeps blank numbers and a missing last byte, which is supplied when a member is added", () => {
  const bytes = utf8(`!<arch>\n${header("a/", 1)}x`);
  expect(decodeExactly(ar, bytes).members).toMatchObject([{ name: "a", header: { uid: 0 }, data: utf8("x") }]);
  const edited = ar.edit(bytes, ({ members }) => void members.push({ name: "b" }));
  expect(new TextDecoder().decode(edited).slice(68, 72)).toBe("x\nb/");
});

test("a name that was replaced or removed leaves no trace", () => {
  for (const change of [(members) => members.splice(1, 1), (members) => Object.assign(members[1], { name: "b.o" })])
    for (const file of ["gnu.a", "darwin.a"])
      expect(Buffer.from(ar.edit(sample(file), ({ members }) => void change(members))).includes("rather")).toBe(false);
});

test("a Windows library is edited only without its second index", () => {
  const indexes = `${header("/", 4)}\0\0\0\0${header("/", 8)}${"\0".repeat(8)}`;
  const bytes = utf8(`!<arch>\n${indexes}${header("//", 18)}a-long-name-1.obj\0${header("/0", 0)}`);
  expect(decodeExactly(ar, bytes).members[0].name).toBe("a-long-name-1.obj");
  expect(() => ar.edit(bytes, ({ members }) => void members.pop())).toThrow(refused(/remove `windowsIndex`/));
  const edited = ar.edit(bytes, (draft) => void delete draft.windowsIndex);
  expect(ar.decode(edited).nameTable.text).toBe("a-long-name-1.obj/\n\n");
});

test.each([
  ["gnu.a", { name: "a/b.o" }, /without a folder/],
  ["gnu.a", { name: "" }, /file's name/],
  ["gnu.a", { data: hex("42 43 c0 de 35 14") }, /run ranlib/],
  ["darwin.a", { longName: "b.o" }, /set the member's `name`/],
  ["hello.deb", { name: "version" }, /Debian package/],
])("the first member of %s refuses %o", (file, change, reason) => {
  expect(() => ar.edit(sample(file), ({ members }) => Object.assign(members[0], change))).toThrow(refused(reason));
});
