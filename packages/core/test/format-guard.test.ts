import { expect, test, vi } from "vitest";
import { formatSource } from "../src/language/format/format-source.ts";
import { linesOf } from "../src/language/format/lines.ts";

vi.mock("../src/language/format/lines.ts");

const SOURCE = "type A = switch a {\n1 => u8 size 2\n-1, 3 => u8\n} // b";

test.each([
  ["loses a comment", "type A = switch a {\n1 => u8 size 2\n-1, 3 => u8\n}"],
  ["respells a number", "type A = switch a {\n01 => u8 size 2\n-1, 3 => u8\n} // b"],
  [
    "joins lines, so that the same tokens mean something else",
    "type A = switch a {\n1 => u8 size 2 -1, 3 => u8\n} // b",
  ],
  ["does not parse", "type A = switch a {"],
])("a layout that %s is refused", (_, faulty) => {
  vi.mocked(linesOf).mockReturnValue([faulty]);
  expect(() => formatSource(SOURCE)).toThrow("Formatting would change what this definition means");
});
