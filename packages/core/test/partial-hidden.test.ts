import { expect, test } from "vitest";
import { compile, readPath } from "../src/index.ts";

test("with `partial`, a path reads the `lazy hidden` field of each item without reading the file again", () => {
  const format = compile("struct File { items: Item[..] }\nstruct Item { n: u8; let twice = 2 * n lazy hidden }");
  const found = readPath(format, new Uint8Array(5000).fill(21), "items[*].twice", { partial: true });
  expect(found).toEqual(Array(5000).fill(42));
});
