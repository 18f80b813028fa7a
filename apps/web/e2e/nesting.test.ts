import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  browserOnRegistry,
  button,
  choose,
  crumbs,
  download,
  enter,
  eventually,
  goTo,
  row,
  sample,
  selected,
  setValue,
  valueAt,
} from "./browser.ts";
import { album, shell, tagged } from "./tools.ts";

const { open } = browserOnRegistry();

async function inspecting(name, bytes) {
  const page = await open("/inspect");
  await choose(page, name, bytes);
  return page;
}

const pictureSize = (page) => page.locator(".picture figcaption").textContent();
const sizeOf = (picture) => shell("exiftool -p '$ImageWidth × $ImageHeight' picture", { picture }).trim();

test.each([
  ["jpeg", "baseline.jpg"],
  ["png", "palette.png"],
  ["webp", "lossy.webp"],
])("one click shows the camera and date of a %s photo, and they can be changed", async (format, name) => {
  const photo = tagged(name, sample(format, name));
  const page = await inspecting(name, photo);
  await eventually(() => pictureSize(page)).toBe(sizeOf(photo));
  await enter(page, "tiff");
  const facts = await page.getByLabel("At a glance").locator("dd").allTextContents();
  expect(facts).toEqual(expect.arrayContaining(["Acme", "Snap 3", "2024:03:01 12:30:00"]));

  await button(page, "model").first().click();
  await setValue(page, "A much longer name");
  await page.locator(".changed-fields").waitFor();
  const saved = await download(page, "Download");
  expect(saved.name).toBe(name);
  const tags = "exiftool -s3 -Make -Model -Warning -ImageDataHash photo";
  expect(shell(tags, { photo: saved.bytes })).toBe(shell(tags, { photo }).replace("Snap 3", "A much longer name"));
});

test("an edit goes back through five layers, and is undone and redone from any of them", async () => {
  const original = album();
  const page = await inspecting("backup.tgz", original);
  await enter(page, "tar", "album.zip", "photo.jpg", "tiff");
  expect(await crumbs(page)).toEqual([
    "backup.tgz",
    "members[0].content",
    "album.zip",
    "photo.jpg",
    expect.stringMatching(/exif\.tiff$/),
  ]);
  await goTo(page, "make");
  await setValue(page, "Another maker");
  await eventually(() => valueAt(page, "make")).toBe('"Another maker"');
  const edited = (await download(page, "Download")).bytes;
  const unpack =
    "gzip -t a.tgz; tar xzf a.tgz; unzip -q album.zip; exiftool -s3 -Make photo.jpg; cksum note.txt dots.png";
  expect(shell(unpack, { "a.tgz": edited })).toBe(
    shell(unpack, { "a.tgz": original }).replace("Acme", "Another maker"),
  );

  await button(page, "Undo").click();
  await eventually(() => valueAt(page, "make")).toBe('"Acme"');
  expect((await download(page, "Download")).bytes).toEqual(original);
  await page.locator(".breadcrumb").getByText("album.zip").click();
  await eventually(() => selected(page)).toBe("files[0].content");
  await button(page, "Redo").click();
  await row(page, "files[0].crc").and(page.locator(".changed")).waitFor();
  expect((await download(page, "Download")).bytes).toEqual(edited);
});

test("a marked field is entered by click and by key, and its bytes can be saved", async () => {
  const png = sample("png", "palette.png");
  const page = await inspecting("a.zip", shell("zip -q a.zip nameless", { nameless: png }, "a.zip"));
  await goTo(page, "files[0].content");
  await eventually(() => pictureSize(page)).toBe(sizeOf(png));
  expect(await download(page, "Save these bytes")).toEqual({ name: "nameless", bytes: png });
  await row(page, "files[0].content").getByTitle("Open as png").click();
  await row(page, "chunks").waitFor();
  await page.getByRole("tree").press("Backspace");
  await eventually(() => selected(page)).toBe("files[0].content");
  await page.keyboard.press("ArrowRight");
  await eventually(() => crumbs(page)).toEqual(["a.zip", "nameless"]);
});

test("any bytes open as a format that the user picks, and a refusal further out changes nothing", async () => {
  // MessagePack's "hi", in a BGZF block, which holds at most 64 KiB.
  const original = shell("bgzip data", { data: Buffer.from("a26869", "hex") }, "data.gz");
  const page = await inspecting("data.gz", original);
  await goTo(page, "members[0].content");
  await page.getByLabel("Open as", { exact: true }).selectOption("Plain bytes");
  await eventually(() => page.locator(".hex-text").allTextContents()).toEqual(["·hi"]);
  await page.getByLabel("Nested format").selectOption("msgpack");
  await row(page, "values[0].string").click();

  await setValue(page, "x".repeat(70_000));
  expect(await page.getByRole("alert").textContent()).toMatch(/^members\[0\].*a BGZF block holds at most 64 KiB/);
  expect(await button(page, "Undo").isDisabled()).toBe(true);
  expect((await download(page, "Download")).bytes).toEqual(original);
  await setValue(page, "hey");
  await page.locator(".changed-fields").waitFor();
  expect(shell("bgzip -dc a.gz | od -An -tx1", { "a.gz": (await download(page, "Download")).bytes })).toBe(
    " a3 68 65 79\n",
  );
});

test("the picture follows an edit, and SVG is never drawn", async () => {
  const page = await inspecting("a.gz", gzipSync(sample("gif", "still.gif")));
  await enter(page, "gif");
  await row(page, "width").click();
  await setValue(page, "321");
  await eventually(() => pictureSize(page)).toMatch(/^321 × /);
  await button(page, "Undo").click();
  await eventually(() => pictureSize(page)).toBe(sizeOf(sample("gif", "still.gif")));

  await choose(page, "a.png", '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>');
  await page.getByText("Choose a byte to read it").waitFor();
  expect(await page.locator(".inspector img").count()).toBe(0);
});
