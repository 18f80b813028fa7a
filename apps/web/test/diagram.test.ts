import { expect, test } from "vitest";
import { diagramOf } from "../src/gallery/diagram.ts";

const bytes = (offset, length) => ({
  bitOffset: offset === undefined ? undefined : offset * 8,
  bitLength: length === undefined ? undefined : length * 8,
  optional: false,
});

/** Each row as `offset: field×bits …`. */
const sketch = (fields, narrow = false) =>
  diagramOf(fields, narrow).rows.map(
    ({ offset, cells }) =>
      `${offset ?? "?"}: ${cells.map(({ field, bits, stretched }) => `${field ?? "-"}×${stretched ?? bits}`).join(" ")}`,
  );

test("a field that does not fit its row goes on in the next", () => {
  const fields = [bytes(0, 2), bytes(2, 4), bytes(6, 4), bytes(10, 1)];
  expect(sketch(fields)).toEqual(["0: 0×16 1×32 2×16", "8: 2×16 3×8"]);
  expect(sketch(fields, true)).toEqual(["0: 0×16 1×16", "4: 1×16 2×16", "8: 2×16 3×8"]);
});

test("a long field takes one row, however long it is", () => {
  expect(sketch([bytes(0, 32_770), bytes(32_770, 2)])).toEqual(["0: 0×long", "32768: 0×16 1×16"]);
});

test("offsets are unknown after a field of variable size", () => {
  const chunk = [bytes(0, 4), bytes(4, 4), bytes(8, undefined), bytes(undefined, 4)];
  expect(sketch(chunk)).toEqual(["0: 0×32 1×32", "8: 2×variable", "?: 3×32"]);
});

test("skipped bytes leave a gap, and a field with no bytes has no cell", () => {
  expect(sketch([bytes(0, 1), bytes(1, 0), bytes(4, 4)])).toEqual(["0: 0×8 -×24 2×32"]);
});

test("bit fields get shorter rows", () => {
  const bits = (bitOffset, bitLength) => ({ bitOffset, bitLength, optional: false });
  expect(sketch([bits(0, 1), bits(1, 7), bits(8, 16)])).toEqual(["0: 0×1 1×7 2×8", "2: 2×8"]);
});
