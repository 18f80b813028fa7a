import fc from "fast-check";
import { expect, test } from "vitest";
import { afterScroll, MAX_HEIGHT, scrollTopFor } from "../src/inspector/scroll-scale.ts";

const VIEW = 600;
// 100 MB, at 16 bytes a row and 24 pixels a row.
const CONTENT = 150_000_000;

test("content that fits in an element scrolls as it is", () => {
  expect(afterScroll({ scrollTop: 0, top: 0 }, 2_000_000, 2_400_000, VIEW)).toBe(2_000_000);
  expect(scrollTopFor(12_345, 2_400_000, VIEW)).toBe(12_345);
});

test("the thumb reaches the first row, the middle and the last", () => {
  const from = { scrollTop: 1_000_000, top: 35_000_000 };
  const range = MAX_HEIGHT - VIEW;
  expect(afterScroll(from, 0, CONTENT, VIEW)).toBe(0);
  expect(afterScroll(from, range / 2, CONTENT, VIEW)).toBeCloseTo((CONTENT - VIEW) / 2);
  expect(afterScroll(from, range, CONTENT, VIEW)).toBe(CONTENT - VIEW);
});

test("a turn of the wheel moves the content pixel for pixel, wherever it is", () => {
  const nearTheEnds = fc.integer({ min: 500, max: 200_000 }).chain((n) => fc.constantFrom(n, CONTENT - VIEW - n));
  const tops = fc.oneof(fc.integer({ min: 500, max: CONTENT - VIEW - 500 }), nearTheEnds);
  fc.assert(
    fc.property(tops, fc.integer({ min: -400, max: 400 }), (top, turn) => {
      const scrollTop = Math.round(scrollTopFor(top, CONTENT, VIEW));
      expect(afterScroll({ scrollTop, top }, scrollTop + turn, CONTENT, VIEW)).toBe(top + turn);
    }),
    { seed: 9 },
  );
});
