import { expect, test } from "vitest";
import { requirementOf, requirementsOf } from "../src/dependencies.ts";

test.each([
  ["riff", { name: "riff", range: "*" }],
  ["riff@^1.2.0", { name: "riff", range: "^1.2.0" }],
  ["@formats/riff@>=1 <3", { name: "riff", range: ">=1 <3" }],
  ["./riff", undefined],
  ["riff.binfmt", undefined],
  ["/etc/hosts", undefined],
  ["riff@soon", undefined],
  ["riff@", undefined],
  ["", undefined],
])("the import %j", (path, expected) => expect(requirementOf(path)).toEqual(expected));

test("a definition's imports are listed once each, without being read", () => {
  const source = 'import "riff@^1" as a\nimport "riff@^1" as b\nimport "id3"\nstruct Root { x: a.Chunk }';
  expect(requirementsOf(source)).toEqual([
    { name: "riff", range: "^1" },
    { name: "id3", range: "*" },
  ]);
  expect(() => requirementsOf('\nimport "../riff"', "a.binfmt")).toThrow(/a\.binfmt:2.*can import only others/s);
});
