import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { hex, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import javaClass from "@formats/class";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const asHello = (command, bytes) =>
  runTool(["sh", "-c", `cd "$(dirname "$0")" && cp "$0" Hello.class && ${command}`], bytes);
const run = (bytes) => asHello("java -Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8 -cp . Hello", bytes).split("\n");

test("java runs a class with longer strings, one of which was a field's name too", () => {
  const bytes = javaClass.edit(sample("Hello.class"), ({ constantPool }) => {
    constantPool.find(({ text }) => text === "Hello, world").text = "Grüße, \0 and 😀 to all";
    constantPool.find(({ literal }) => literal === "name").literal = "no longer; a.name";
    constantPool.find(({ literal }) => literal?.startsWith("count")).literal = "\u0001 is the count: \u0001";
    constantPool.find(({ value }) => value === 100000).value = -7;
  });
  expect(run(bytes)).toEqual(["Grüße, \0 and 😀 to all", "no longer; a.name", "-7 is the count: true"]);
  expect(asHello("javap -p Hello.class", bytes)).toContain("> name;");
});

test("java runs a class without its debugging attributes", () => {
  const bytes = javaClass.edit(sample("Hello.class"), ({ methods }) => {
    for (const { info } of methods.map(({ attributes }) => attributes[0])) {
      info.attributes = info.attributes.filter(({ name }) => name === "StackMapTable");
    }
  });
  expect(run(bytes)).toEqual(["Hello, world", "name", "count 100000true"]);
});

test("the instructions of a class of the JDK are those that javap lists", () => {
  const script = `cd "$(dirname "$0")" && jimage extract --include regex:.*/java/util/regex/Pattern.class \\
    "$(dirname "$(readlink -f "$(command -v javac)")")/../lib/modules" && od -An -v -tx1 java.base/java/util/regex/Pattern.class`;
  const bytes = hex(runTool(["sh", "-c", script], hex("")));
  const listing = execFileSync("javap", ["-p", "-c", "java.util.regex.Pattern"], { encoding: "utf8" });
  const expected = Array.from(listing.matchAll(/^ +(\d+): ([a-z]\w+) *(?:#(\d+))?/gm), ([, pc, opcode, index]) => [
    +pc,
    opcode,
    index && +index,
  ]);
  const listed = javaClass
    .decode(bytes)
    .methods.flatMap((_, at) => javaClass.select(bytes, `methods[${at}].attributes[0].info.instructions`));
  expect(expected.length).toBeGreaterThan(5000);
  expect(listed.map(({ pc, opcode, constantIndex }) => [pc, opcode, constantIndex])).toEqual(expected);
});

sweepTest(javaClass, import.meta.url, {
  judge: (files) =>
    execFileSync("java", ["-cp", here("../samples"), here("Judge.java")], { input: files.join("\n"), encoding: "utf8" })
      .split("\n")
      .slice(0, -1)
      .map((line) => (line ? [line] : [])),
  excuses: [{ path: "methods[].attributes[].info.code", reason: "the bytes given are no valid bytecode" }],
});
