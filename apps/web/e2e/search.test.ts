import { expect, test } from "vitest";
import { browserOnRegistry, button, byte, choose, eventually, find, marked, sample, selected } from "./browser.ts";

const { open } = browserOnRegistry();
const said = (page) => page.locator(".search-bar output").textContent();

test("text is found in UTF-8 and UTF-16, and bytes by their hex digits, forwards and backwards", async () => {
  const page = await open("/inspect");
  const utf16 = Buffer.from("CAFÉ", "utf16le");
  await choose(
    page,
    "a.bin",
    Buffer.concat([Buffer.from("Café\0\0\0"), utf16, Buffer.alloc(9000), Buffer.from(utf16).swap16()]),
  );
  await find(page, "Text", "café");
  await eventually(() => marked(page, "found")).toEqual([0, 1, 2, 3, 4]);
  for (const [key, expected] of [
    ["Enter", "0x8, UTF-16LE"],
    ["Enter", "0x2338, UTF-16BE"],
    ["Enter", "0x0, UTF-8, from the start"],
    ["Shift+Enter", "0x2338, UTF-16BE, from the end"],
  ]) {
    await page.keyboard.press(key);
    await eventually(() => said(page)).toBe(expected);
  }
  await eventually(() => marked(page, "found")).toContain(0x2338);
  await button(page, "Previous match").click();
  await eventually(() => said(page)).toBe("0x8, UTF-16LE");

  await find(page, "Bytes", "C3a9");
  await eventually(() => marked(page, "found")).toEqual([3, 4]);
  await find(page, "Bytes", "c3 a");
  await eventually(() => said(page)).toContain("two hex digits");
  await find(page, "Bytes", "ff");
  await eventually(() => said(page)).toBe("No match");
});

test("a field is found by its name", async () => {
  const page = await open("/inspect");
  await choose(page, "a.png", sample("png", "palette.png"));
  await find(page, "Field", "CRC");
  await eventually(() => selected(page)).toBe("chunks[0].crc");
  await button(page, "Next match").click();
  await eventually(() => selected(page)).toBe("chunks[1].crc");
  await button(page, "Previous match").click();
  await eventually(() => selected(page)).toBe("chunks[0].crc");
});

test("the bytes at the cursor are read as each number type", async () => {
  const bytes = Buffer.from("00 db0f49c0 182d4454".replaceAll(" ", ""), "hex");
  const page = await open("/inspect");
  await choose(page, "a.bin", bytes);
  const values = (type) =>
    page
      .locator("tr", { has: page.getByRole("rowheader", { name: type, exact: true }) })
      .locator("td")
      .allTextContents();
  await byte(page, 1).click();
  await eventually(() => values("i32")).toEqual([bytes.readInt32LE(1), bytes.readInt32BE(1)].map(String));
  expect(await values("u64")).toEqual([bytes.readBigUInt64LE(1), bytes.readBigUInt64BE(1)].map(String));
  expect((await values("f32"))[0]).toBe("-3.1415927");
  expect(await values("uleb128")).toEqual([String(0x5b + 0x0f * 128), ""]);
  await byte(page, 8).click();
  await eventually(() => values("u8")).toEqual(["84", "84"]);
  expect(await values("u16")).toEqual(["–", "–"]);
});
