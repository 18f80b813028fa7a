import { expect, test } from "vitest";
import { browserOnRegistry, button, choose, eventually, row, sample, typeDefinition } from "./browser.ts";

const { open } = browserOnRegistry();
const valueAt = (page, path) => row(page, path).locator(".tree-value").textContent();
const problems = (page) => eventually(() => page.locator(".diagnostics").textContent());
const textOf = (page) => page.locator(".cm-line").allTextContents();
const picture = (page, name) => process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });

async function describing(bytes, definition) {
  const page = await open("/inspect");
  await choose(page, "unknown.bin", bytes);
  await button(page, "Write a definition").click();
  await row(page, "magic").waitFor();
  await typeDefinition(page, definition);
  return page;
}

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, text] of entries) transfer.items.add(new File([text], name));
    return transfer;
  }, Object.entries(files));
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

/** The middle of the first such word in the editor. */
function pointOf(page, word) {
  return page.locator(".cm-content").evaluate((content, wanted) => {
    const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && !walker.currentNode.data.includes(wanted));
    const range = document.createRange();
    const start = walker.currentNode.data.indexOf(wanted);
    range.setStart(walker.currentNode, start);
    range.setEnd(walker.currentNode, start + wanted.length);
    const { x, y, width, height } = range.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  }, word);
}

async function pressOn(page, word, key) {
  await page.mouse.click(...(await pointOf(page, word)));
  await page.keyboard.press(key);
}

test("a format of the registry is imported, completed, explained and gone to", async () => {
  // The header of a PNG of 3 by 2 pixels, after two bytes of our own.
  const bytes = Buffer.from("ffff 00000003 00000002 08 02 00 00 00".replaceAll(" ", ""), "hex");
  const page = await describing(bytes, 'import "png@^1" as png\nstruct Icon {\n  tag: u16be\n  header: png.Header\n}');
  await problems(page).toContain("Compiles");
  await row(page, "header").waitFor();

  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("  let area = header.wi");
  await eventually(() => page.getByRole("option").first().textContent()).toMatch(/^width/);
  await picture(page, "completion");
  await page.getByRole("option", { name: /^width/ }).click();
  await page.keyboard.insertText(" * header.height\n");
  await eventually(() => valueAt(page, "area")).toBe("6");

  await page.mouse.move(...(await pointOf(page, "height")));
  await eventually(() => page.locator(".cm-layout").textContent()).toBe("4 bytes, at offset 4 in Header");
  await picture(page, "hover");
  await pressOn(page, "height", "F12");
  await eventually(() => page.locator(".cm-activeLine").textContent()).toMatch(/^\s*height: u32/);
  expect(await page.locator(".definition .legend").textContent()).toMatch(/^png 1\./);
});

test("a format imported without a name reads its files; a wrong import says why", async () => {
  const page = await describing([1, 2, 3, 4], 'import "no-such-format"\nimport "png@^99"\nimport "./lost.binfmt"\nstruct A {}');
  await problems(page).toMatch(/^1:1 .*no format “no-such-format”.*2:1 .*no version of png.*3:1 .*no draft is named “lost”/);
  await typeDefinition(page, 'import "gzip"\nstruct Wrapped { inner: Gzip }');
  await choose(page, "a.bin", sample("gzip", "hello.txt.gz"));
  await problems(page).toContain("Compiles");
  await row(page, "inner").waitFor();
  expect(await page.locator(".unclaimed[data-offset]").count()).toBe(0);
});

test("dropped files serve imports, and an earlier draft of that name is kept", async () => {
  const page = await describing([1, 2, 3, 4], 'import "./part.binfmt"\nstruct A { p: Part; let sum = p.x }');
  await problems(page).toContain("Drop that file here");
  await drop(page, { "part.binfmt": "struct Part {\n  x u8\n}" });
  await problems(page).toMatch(/^1:1 In part.binfmt:2: Expected a field/);
  await drop(page, { "part.binfmt": "\ufeffstruct Part {\r\n  x: u16be\r\n}" });
  await eventually(() => valueAt(page, "sum")).toContain("258");
  expect(await page.evaluate(() => localStorage.getItem("binfmt.draft.v1.part-2"))).toBe("struct Part {\n  x u8\n}");

  await drop(page, {
    "inner.ksy": "meta:\n  id: inner\nseq:\n  - id: x\n    type: u1\n",
    "outer.ksy": "meta:\n  id: outer\n  imports: [inner]\nseq:\n  - id: first\n    type: inner\ninstances:\n  next:\n    value: first.x + 1\n",
  });
  await eventually(() => valueAt(page, "next")).toBe("2");
  await problems(page).toContain("Compiles as Kaitai Struct");
});

test("the keys rename and format, and a refusal is shown", async () => {
  const page = await describing([1, 2, 3, 4], "struct A {\nsize:u8\ndata: bytes(..) size size\n}\n");
  await problems(page).toContain("Compiles");
  page.once("dialog", (dialog) => dialog.accept("length"));
  await pressOn(page, "size", "F2");
  await eventually(() => textOf(page)).toContain("data: bytes(..) size length");
  await page.keyboard.press("Shift+Alt+KeyF");
  await eventually(() => textOf(page)).toEqual(["struct A {", "  length: u8", "  data: bytes(..) size length", "}", ""]);
  await pressOn(page, "length", "Shift+F12");
  await eventually(() => page.locator(".cm-selectionBackground").count()).toBe(2);
  page.once("dialog", (dialog) => dialog.accept("data"));
  await pressOn(page, "length", "F2");
  await page.getByText("there is a `data` already").waitFor();
});
