import { compile } from "@binfmt/core";
import { expect, test } from "vitest";
import { ByteMap } from "../src/worker/byte-map.ts";

test("prefixes and terminators belong to their field; the unread end of a region belongs to none", () => {
  const format = compile(`
    struct File { list: u8[until x"00"]; part: Part size prefix u8 }
    struct Part { first: u8 }`);
  const bytes = Uint8Array.of(7, 0, 2, 8, 9);
  const map = new ByteMap(format.inspect(bytes).tree, bytes.length);
  expect([0, 1, 2, 3, 4].map((offset) => map.addressAt(offset))).toEqual([[0, 0], [0], [1], [1, 0], undefined]);
  expect(map.unclaimed).toBe(1);
});
