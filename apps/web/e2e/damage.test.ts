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
  marked,
  row,
  sample,
  selected,
} from "./browser.ts";
import { album, shell } from "./tools.ts";

const { open } = browserOnRegistry();
const png = sample("png", "palette.png");
const problems = (page) => page.getByRole("list", { name: "Problems" }).getByRole("button");

/** The checksums of the first chunk and of the last are wrong. */
function withWrongChecksums() {
  const damaged = Buffer.from(png);
  damaged[29] ^= 1;
  damaged[png.length - 1] ^= 1;
  return damaged;
}

test("all problems are listed and marked, and a repair gives the file back", async () => {
  const page = await open("/inspect");
  await choose(page, "a.png", withWrongChecksums());
  await button(page, "Find all problems").click();
  await eventually(() => problems(page).count()).toBe(2);
  await problems(page).last().click();
  await eventually(() => marked(page, "cursor")).toEqual([png.length - 4]);
  expect(await marked(page, "failing")).toContain(png.length - 4);
  expect(await page.locator(".map-error").count()).toBe(2);

  await button(page, "Repair checksums").click();
  await page.getByText("No problems.").waitFor();
  expect((await download(page, "Download")).bytes).toEqual(png);
});

test("damage in a nested file is found from the outside, and repaired through the layers", async () => {
  const page = await open("/inspect");
  await choose(page, "backup.tgz", album(withWrongChecksums()));
  await row(page, "members").waitFor();
  await button(page, "Check").click();
  await page.getByText("2 problems in backup.tgz and the 5 files inside it.").waitFor();
  await button(page, "members[0].content/entries[0].data/files[2].content/chunks[0].crc").click();
  await eventually(() => selected(page)).toBe("chunks[0].crc");
  expect((await crumbs(page)).at(-1)).toBe("dots.png");
  await eventually(() => marked(page, "failing")).toContain(29);

  await button(page, "Repair checksums").click();
  await page.getByText("No problems in backup.tgz and the 5 files inside it.").waitFor();
  const files = { "a.tgz": (await download(page, "Download")).bytes };
  expect(shell("tar xzf a.tgz; unzip -q album.zip; pngcheck dots.png", files, "dots.png")).toEqual(png);
});

test("what a truncated file holds can be read, but neither changed nor repaired", async () => {
  const tar = shell("tar cf a.tar a.png b.png", { "a.png": png, "b.png": Buffer.alloc(20_000) }, "a.tar");
  const page = await open("/inspect");
  await choose(page, "a.tar", tar.subarray(0, 10_000));
  expect(await page.getByRole("alert").textContent()).toContain("entries[1]");
  await enter(page, "a.png");
  await goTo(page, "chunks[0].data.width");
  expect(await page.locator(".details-locked").textContent()).toContain("entries[0].data, which cannot be changed");
  await page.getByRole("alert").locator(".field-link").click();
  await eventually(() => selected(page)).toMatch(/^entries\[1\]/);
  expect(await crumbs(page)).toEqual(["a.tar"]);
  expect(await button(page, "Repair checksums").count()).toBe(0);
});

test("a ZIP entry that does not unpack is reported", async () => {
  const zip = shell("zip -q a.zip a.txt", { "a.txt": "a".repeat(999) }, "a.zip");
  // In the file's header, and in the directory.
  for (const at of [14, zip.indexOf("PK\x01\x02") + 16]) zip[at] ^= 1;
  const page = await open("/inspect");
  await choose(page, "a.zip", zip);
  await goTo(page, "files[0].content");
  expect(await page.getByRole("alert").textContent()).toContain("its checksum does not match");
  await button(page, "Find all problems").click();
  await eventually(() => problems(page).allTextContents()).toEqual(["files[0].content"]);
  await button(page, "Repair checksums").click();
  await page.getByText("No problems.").waitFor();
  expect(shell("unzip -p a.zip", { "a.zip": (await download(page, "Download")).bytes })).toBe("a".repeat(999));
});
