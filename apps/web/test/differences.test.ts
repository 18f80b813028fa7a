import { expect, test } from "vitest";
import { BytePair } from "../src/worker/differences.ts";

test.each([
  ["0123456789", "0123456789", []],
  [
    "0123456789",
    "0x23456xx9",
    [
      [1, 2],
      [7, 9],
    ],
  ],
  ["0123456789", "01234xx56789", [[5, 7]]],
  ["0123456789", "0156789", [[2, 2]]],
  ["aaaaaaaa", "aaaaaaaaaa", [[8, 10]]],
  ["aaaaaaaaaa", "aaaaaaaa", [[8, 8]]],
  ["", "abc", [[0, 3]]],
])("from %s to %s", (before, after, ranges) => {
  const found = new BytePair(Buffer.from(before), Buffer.from(after)).differences();
  expect(found.map(({ start, end }) => [start, end])).toEqual(ranges);
});

test("a field that moved is compared with where it was", () => {
  const pair = new BytePair(Buffer.from("-abcdef"), Buffer.from("---abcxef"));
  expect(pair.differences({ offset: 1, length: 6 }, { offset: 3, length: 6 })).toEqual([{ start: 6, end: 7 }]);
});
