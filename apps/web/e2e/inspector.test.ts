import { crc32, gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  browserOnRegistry,
  button,
  byte,
  choose,
  download,
  eventually,
  marked,
  row,
  sample,
  selected,
  setValue,
} from "./browser.ts";

const { open } = browserOnRegistry();

/** A chunk as section 5.3 of the PNG specification lays it out. */
function pngChunk(content) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(content), Buffer.alloc(4)]);
  chunk.writeUInt32BE(content.length - 4);
  chunk.writeUInt32BE(crc32(content), chunk.length - 4);
  return chunk;
}

test("search, format page, sample, select, edit, download and undo", async () => {
  const original = sample("png", "text.png");
  const before = pngChunk("tEXtTitle\0Sunrise");
  const at = original.indexOf(before);
  const after = pngChunk("tEXtTitle\0Sunrise at sea");
  const expected = Buffer.concat([original.subarray(0, at), after, original.subarray(at + before.length)]);

  const page = await open("/");
  await page.getByRole("searchbox").fill("png");
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "text.png" }).click();
  await row(page, "chunks[2].data").click();
  await row(page, "chunks[2].data.text").click();
  await eventually(() => marked(page, "selected")).toEqual([14, 15, 16, 17, 18, 19, 20].map((n) => at + n));

  await setValue(page, "Sunrise at sea");
  await eventually(() => page.locator(".changed-fields button").allTextContents()).toEqual([
    "chunks[2].length",
    "chunks[2].data.text",
    "chunks[2].crc",
  ]);
  await eventually(() => marked(page, "changed")).toEqual(
    expect.arrayContaining([at + 3, at + 21, at + after.length - 1]),
  );
  expect(await download(page, "Download")).toEqual({ name: "text.png", bytes: expected });
  const json = JSON.parse((await download(page, "Export JSON")).bytes);
  expect(json.chunks[2].data).toEqual({ keyword: "Title", text: "Sunrise at sea" });

  await button(page, "Undo").click();
  await eventually(() => marked(page, "changed")).toEqual([]);
  expect((await download(page, "Download")).bytes).toEqual(original);
});

test("a dropped file is detected by its content, and a byte finds its field and its docs", async () => {
  const page = await open("/inspect");
  await page.getByText("Drop a file to see inside it").waitFor();
  await page.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], "mystery"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [...sample("gif", "still.gif")],
  );
  await row(page, "width").waitFor();
  await byte(page, 9).click();
  await eventually(() => selected(page)).toBe("height");
  await byte(page, 12).hover();
  expect(await page.getByRole("tooltip").textContent()).toMatch(/^pixelAspectRatio u8.{10}/);
});

test("a sample is opened, walked and edited by keyboard, and a value that does not fit is refused", async () => {
  const page = await open("/inspect");
  await button(page, "animated.gif").press("Enter");
  await row(page, "width").waitFor();
  await page.getByRole("tree").focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await page.locator(".value-form input:focus").waitFor();
  await page.keyboard.type("65536\n");
  expect(await page.getByRole("alert").textContent()).toMatch(/width.*65535/);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("0x1234\n");
  await eventually(() => marked(page, "changed")).toEqual([6, 7]);
  const expected = sample("gif", "animated.gif");
  expected.writeUInt16LE(0x1234, 6);
  expect((await download(page, "Download")).bytes).toEqual(expected);

  await page.getByRole("application").focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await eventually(() => selected(page)).toBe("height");
  await page.keyboard.press("ControlOrMeta+z");
  await eventually(() => marked(page, "changed")).toEqual([]);
});

test("a damaged file shows the tree so far and the failing byte, and can be read past a checksum", async () => {
  const damaged = sample("png", "palette.png");
  damaged[29] ^= 1;
  const page = await open("/inspect");
  await choose(page, "damaged.png", damaged);
  expect(await page.getByRole("alert").textContent()).toContain("chunks[0].crc at offset 29");
  await eventually(() => marked(page, "failing")).toEqual([29]);
  expect(await row(page, "chunks[0].type").textContent()).toContain("IHDR");
  await button(page, "Ignore checksums").click();
  await row(page, "chunks[1]").waitFor();
});

test("compressed content is shown decoded, and is compressed again when it is edited", async () => {
  const page = await open("/inspect");
  await choose(page, "a.gz", gzipSync("hi"));
  await row(page, "members").waitFor();
  await byte(page, 10).click();
  await setValue(page, "68 65 79");
  await page.locator(".changed-fields").waitFor();
  expect(gunzipSync((await download(page, "Download")).bytes).toString()).toBe("hey");
  await page.getByRole("button", { name: /Show the decoded bytes/ }).click();
  await eventually(() => page.locator(".hex-text").allTextContents()).toEqual(["hey"]);
});
