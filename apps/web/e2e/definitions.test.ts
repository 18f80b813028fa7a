import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import {
  browserOnRegistry,
  button,
  byte,
  choose,
  download,
  eventually,
  marked,
  row,
  setValue,
  typeDefinition,
  valueAt,
} from "./browser.ts";

const { open } = browserOnRegistry();

async function describing(bytes, definition) {
  const page = await open("/inspect");
  await choose(page, "unknown.bin", bytes);
  await button(page, "Write a definition").click();
  await row(page, "magic").waitFor();
  await typeDefinition(page, definition);
  return page;
}

test("a wrong definition is marked where it is wrong; a right one is read at once and outlasts a reload", async () => {
  const page = await describing([1, 2, 3, 4, 5], "struct File {\n  count: u8\n  items: u8[cuont]\n}");
  await eventually(() => page.locator(".diagnostics").textContent()).toMatch(/^3:13 .*Did you mean .?count/i);
  expect(await page.locator(".cm-lintRange-error").textContent()).toBe("cuont");

  await typeDefinition(page, "struct File { count: u8; items: u8[count] }");
  await eventually(() => valueAt(page, "items[0]")).toBe("2");
  await eventually(() => marked(page, "unclaimed")).toEqual([2, 3, 4]);
  await page.reload();
  await eventually(() => page.locator(".cm-content").textContent()).toBe("struct File { count: u8; items: u8[count] }");
});

test.each([
  ["Kaitai Struct", "meta:\n  id: pair\n  endian: le\nseq:\n  - id: first\n    type: u2\n", "first"],
  ["reader rules", "reader Pair where\n  | first: 2\nend\nmain {\n  read Pair\n}\n", "Pair.first"],
])("the editor takes %s", async (_, definition, path) => {
  const page = await describing([1, 2, 3, 4], definition);
  await eventually(() => valueAt(page, path)).toContain("513");
});

test("times and addresses are shown and typed, a lazy field is set from a file, and a warning lasts as its edit does", async () => {
  const page = await describing(
    Buffer.from("65e1ca48 01 c0000201 01a4 02 4142".replaceAll(" ", ""), "hex"),
    `endian big
     struct Letter { sent: u32 show time; signed: u8; sender: u8[4] show ip; mode: u16 show octal; body: Body
       on body { warn "this voids the signature" if signed != 0 } }
     struct Body { size: u8; stored: bytes(size); content: bytes(size) at 12 via xor(0x20) view lazy hidden
       on content { stored = encoded(content, xor(0x20)) } }`,
  );
  await eventually(() => valueAt(page, "sent")).toBe("2024-03-01T12:30:00Z 1709296200");
  expect([await valueAt(page, "sender"), await valueAt(page, "mode")]).toEqual(["192.0.2.1", "0o644 420"]);
  await row(page, "sent").click();
  await setValue(page, "2106-02-07 06:28:16");
  expect(await page.getByRole("alert").textContent()).toContain("the last is 2106-02-07T06:28:15Z");
  await setValue(page, "2106-02-07 06:28:15");
  await eventually(() => marked(page, "changed")).toEqual([0, 1, 2, 3]);

  await row(page, "body.content").click();
  await eventually(() => page.getByLabel("Value", { exact: true }).inputValue()).toBe("61 62");
  const file = { name: "new.txt", mimeType: "text/plain", buffer: Buffer.from("xyz") };
  await page.locator(".value-form input[type=file]").setInputFiles(file);
  await eventually(() => page.locator(".notice-warning").allTextContents()).toEqual(["body: this voids the signature"]);
  expect((await download(page, "Download")).bytes.toString("hex")).toBe("ffffffff01c000020101a40358595a");
  await button(page, "Undo").click();
  await eventually(() => page.locator(".notice-warning").count()).toBe(0);
});

test("a Kaitai instance that fails is reported, and the rest is still read", async () => {
  const instances = "instances:\n  beyond:\n    pos: 99\n    type: u1\n  last:\n    pos: 3\n    type: u1\n";
  const page = await describing([1, 2, 3, 4], `meta:\n  id: lazy\n${instances}`);
  await eventually(() => valueAt(page, "last")).toBe("4");
  expect(await page.getByRole("alert").textContent()).toContain("beyond");
});

test("enums, flags, 64-bit numbers, packed items and whole arrays are edited", async () => {
  const page = await describing(
    Buffer.alloc(13),
    `endian big
     struct File { kind: Kind; mode: Mode; wide: u64; samples: packed u8[2]; list: u8[prefix u8] }
     enum Kind: u8 { none = 0, some = 7 }
     flags Mode: u8 { read = 1, write = 2 }`,
  );
  const edit = async (path, change) => {
    await row(page, path).click();
    await page.locator(".details h3", { hasText: path }).waitFor();
    await change();
    await row(page, path).and(page.locator(".changed")).waitFor();
  };
  const apply = () => button(page, "Apply").click();
  await edit("kind", () => page.getByLabel("Value", { exact: true }).selectOption("some").then(apply));
  await edit("mode", () => page.getByLabel("write").check().then(apply));
  await edit("wide", () => setValue(page, "18446744073709551614"));
  await row(page, "samples").click();
  await edit("samples[1]", () => setValue(page, "255"));
  await edit("list", () => setValue(page, "[8, 9]"));
  expect((await download(page, "Download")).bytes.toString("hex")).toBe("0702fffffffffffffffe00ff020809");
});

test("a long read can be stopped, and leaves the bytes on show", async () => {
  const slow = "struct File { sums: Sum[..] }\nstruct Sum { x: u8; let total = crc32($root.all) }";
  const page = await describing(Buffer.alloc(5_000_000, 7), slow.replace("sums:", "all: bytes(..) at 0 view; sums:"));
  await button(page, "Stop").click();
  await page.getByText("Reading was stopped").waitFor();
  expect(await byte(page, 0).textContent()).toBe("07");
  await typeDefinition(page, "struct File { first: u8 }");
  await eventually(() => valueAt(page, "first")).toBe("7");
});

test("only what is in view is drawn, of 100 MB and 100,000 items", async () => {
  const folder = mkdtempSync(join(tmpdir(), "binfmt-web-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [data, definition] = [join(folder, "large.bin"), join(folder, "large.binfmt")];
  writeFileSync(data, "");
  truncateSync(data, 100_000_000);
  writeFileSync(definition, "struct File { items: Item[100000] }\nstruct Item { id: u32le; data: bytes(996) }");

  const page = await open("/inspect");
  await page.locator("input[type=file]").setInputFiles([data, definition]);
  await row(page, "items").click();
  await row(page, "items[0]").waitFor();
  for (const view of ["tree", "application"]) {
    await page.getByRole(view).evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  }
  await row(page, "items[99999]").waitFor();
  await byte(page, 99_999_999).click();
  await eventually(() => page.locator(".details h3").textContent()).toBe("items[99999].data");
  expect(await page.locator("[role=treeitem], .hex-row").count()).toBeLessThan(200);

  await row(page, "items[99999].id").click();
  await page.getByLabel("Value", { exact: true }).fill("7");
  const start = performance.now();
  await button(page, "Apply").click();
  // A locator would look only every half second.
  await page.waitForFunction(() => document.querySelector('.hex-bytes .changed[data-offset="99999000"]'));
  // For docs/performance.md.
  console.log(`The edit took ${Math.round(performance.now() - start)} ms.`);
  expect(await valueAt(page, "items[99999].id")).toBe("7");

  await page.getByLabel("Find", { exact: true }).fill("absent");
  const searchStart = performance.now();
  await page.keyboard.press("Enter");
  await page.getByText("No match").waitFor();
  console.log(`A search of all of it took ${Math.round(performance.now() - searchStart)} ms.`);
});

test("every codec and digest that is loaded on demand works in the inspector", async () => {
  const fixtures = new URL("../../../packages/codecs/test/fixtures/", import.meta.url);
  // The block takes all that is left.
  const files =
    "brotli.default bzip2.level1 lz4.linked lzma.default snappy.default xz.x86 zstd.level19 lz4block.default";
  const codecs = files.split(" ").map((file) => file.split(".")[0]);
  const page = await describing(
    Buffer.concat(files.split(" ").map((file) => readFileSync(new URL(`short.${file}`, fixtures)))),
    `struct File { let sum = md5("abc")[0] + sha1("abc")[0] + sha256("abc")[0]
      ${codecs.map((codec) => `${codec}: bytes(..) via ${codec}`).join("; ")}
      let same = ${codecs.map((codec) => `${codec} == brotli`).join(" && ")} }`,
  );
  await eventually(() => valueAt(page, "same")).toBe("true");
  expect(await valueAt(page, "sum")).toContain(String(0x90 + 0xa9 + 0xba));
});
