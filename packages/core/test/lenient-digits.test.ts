import { expect, test } from "vitest";
import { compile } from "../src/index.ts";

const Header = compile("struct Header { device: digits(4, lenient: true) verbatim; n: u8 }");
const file = (text) => new TextEncoder().encode(text);

test("junk reads as 0, and stays until the number changes", () => {
  expect(Header.decode(file("0012a")).device).toBe(12);
  const value = Header.decode(file("nonea"));
  expect(value.device).toBe(0);
  expect(Header.encode(value)).toEqual(file("nonea"));
  expect(Header.edit(file("nonea"), (draft) => draft.n++)).toEqual(file("noneb"));
  expect(Header.edit(file("nonea"), (draft) => draft.device++)).toEqual(file("0001a"));
});
