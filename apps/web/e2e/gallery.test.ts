import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { definitionOf } from "../../../registry/test/client.ts";
import { browserOnRegistry, button, eventually, row } from "./browser.ts";

const { registry, open } = browserOnRegistry();

test("search finds a format by its MIME type as one types, and keeps the query across a reload", async () => {
  const page = await open("/");
  const names = () => page.locator(".card h2").allTextContents();
  await eventually(names).toContain("iso9660");
  await page.keyboard.type("image/jpeg");
  await eventually(names).toEqual(["jpeg"]);
  await page.reload();
  await eventually(names).toEqual(["jpeg"]);
  await page.getByRole("searchbox").fill("qqqqq");
  await page.getByText("No format matches “qqqqq”").waitFor();
});

test("a format's page has its facts, a diagram of each struct and its definition", async () => {
  const definition = (version) =>
    definitionOf("beacon", version, { metadata: 'license "ISC"', fields: "id: u16; level: bits(4); mode: bits(4)" });
  for (const version of ["1.0.0", "1.1.0"]) {
    const samples = { "one.bin": Buffer.of(0, 1, 0x23) };
    await registry.ada.publish("beacon", version, { definition: definition(version), readme: "**Bold**", samples });
  }
  await registry.ada.call("PUT", "/v1/formats/beacon/1.0.0/deprecation", { message: "Wrong byte order" });

  const page = await open("/formats/beacon");
  expect(await page.locator(".readme strong").textContent()).toBe("Bold");
  const facts = await page.getByRole("complementary").textContent();
  for (const fact of [
    "ISC",
    "ada",
    "1.1.0",
    "1.0.0",
    "reads and round-trips",
    `binfmt fetch beacon --registry ${registry.ada.url}`,
  ]) {
    expect(facts).toContain(fact);
  }
  expect(facts).not.toContain("npm install");

  await page.getByRole("tab", { name: "Readme" }).press("ArrowRight");
  await eventually(() => page.locator(".diagram-cell b").allTextContents()).toEqual(["id", "level", "mode"]);
  const widths = await page.locator(".diagram-cell").evaluateAll((cells) => cells.map((cell) => cell.offsetWidth));
  expect(widths[0] / widths[1]).toBeCloseTo(4, 0);

  await page.getByRole("tab", { name: "Definition" }).click();
  expect(await page.locator(".source").textContent()).toBe(definition("1.1.0"));
  expect(await page.locator(".source .token-type").allTextContents()).toContain("u16");

  await page.getByRole("link", { name: "1.0.0" }).click();
  expect(await page.getByRole("alert").textContent()).toContain("Wrong byte order");
});

test("a format with imports shows them and its own text, and opens in the inspector", async () => {
  const part = definitionOf("part", "1.2.0", { fields: "depth: u8" });
  await registry.ada.publish("part", "1.2.0", { definition: part });
  const definition = `import "part@^1.0.0" as part\n${definitionOf("whole", "1.0.0", { fields: "inner: part" })}`;
  await registry.ada.publish("whole", "1.0.0", { definition, samples: { "one.bin": Buffer.of(42) } });

  const page = await open("/formats/whole#definition");
  expect(await page.locator(".source").textContent()).toBe(definition);
  expect(await page.getByRole("complementary").textContent()).toContain("part^1.0.0, verified with 1.2.0");
  await page.getByRole("tab", { name: "Layout" }).click();
  await eventually(() => page.locator(".diagram-cell b").allTextContents()).toContain("depth");
  await page.getByRole("link", { name: "Open a sample in the inspector" }).click();
  expect(await row(page, "inner.depth").textContent()).toContain("42");
});

test("a version's page lists how its values changed, and warns if its number hides a break", async () => {
  for (const [version, fields] of [
    ["1.0.0", "level: u8; score: u16"],
    ["1.1.0", "level: u8; points: u16; lives: u8"],
  ]) {
    await registry.ada.publish("shaped", version, { definition: definitionOf("shaped", version, { fields }) });
  }
  const page = await open("/formats/shaped#changes");
  await eventually(() => page.locator(".changes li").allTextContents()).toEqual([
    "renamedscorescore → points",
    "addedlivesu8",
  ]);
  expect(await page.locator(".notice").textContent()).toContain("calls for version 2.0.0");
  await page.locator(".changes").getByRole("link", { name: "1.0.0" }).click();
  await page.getByText("This version has no README.").waitFor();
  expect(await page.getByRole("tab").allTextContents()).not.toContain("Changes");
});

test("an imported format says so, and one that is taken down says why", async () => {
  const folder = join(registry.deployment().folder, "collection");
  mkdirSync(folder);
  writeFileSync(join(folder, "relic.ksy"), "meta: { id: relic, license: MIT }\nseq: [{ id: age, type: u1 }]\n");
  await registry.deployment().run("import", folder, "--owner", "ada");
  const page = await open("/?q=relic");
  await eventually(() => page.locator(".card .badge").allTextContents()).toEqual(["imported", "no samples"]);
  await page.locator(".card").click();
  expect(await page.locator(".notice").textContent()).toMatch(/Imported from relic.ksy.*no samples/);

  await registry.deployment().run("take-down", "relic", "--reason", "Disputed");
  await page.reload();
  await page.getByText("relic was taken down: Disputed").waitFor();
});

test("a hostile publisher's text stays text", async () => {
  const payload = "<img src=x onerror=window.owned=1>";
  const readme = [
    "# Title",
    "<script>window.owned = 1</script>",
    payload,
    "<svg onload='window.owned=1'></svg> <style>body{display:none}</style> <iframe src='/inspect'></iframe>",
    '<form action="/v1/users"><input name=password></form>',
    "[script](javascript:window.owned=1) [data](data:text/html,x) [local](/inspect) [fine](https://example.invalid/)",
    "![pixel](/healthz?tracked)",
    '```binfmt" onmouseover="window.owned=1\nx\n```',
  ].join("\n\n");
  const definition = definitionOf("hostile", "1.0.0", { doc: payload, fields: `\n/// ${payload}\nx: u8\n` });
  expect((await registry.grace.publish("hostile", "1.0.0", { definition, readme })).status).toBe(201);

  const page = await open("/?q=hostile");
  expect(await page.locator(".card p").textContent()).toBe(payload);
  await page.locator(".card").click();
  const article = page.locator(".readme");
  expect(await article.textContent()).toContain("<script>window.owned = 1</script>");
  const elements = await article.evaluate((top) =>
    [...top.querySelectorAll("*")].map((each) => [each.localName, ...each.getAttributeNames().sort()].join(" ")),
  );
  expect(new Set(elements)).toEqual(new Set(["p", "pre", "code", "a href rel target"]));
  expect(await article.locator("a").getAttribute("href")).toBe("https://example.invalid/");

  await page.getByRole("tab", { name: "Layout" }).click();
  expect(await page.locator(".struct td p").textContent()).toBe(payload);
  expect(await page.locator("main img").count()).toBe(0);
  expect(await page.evaluate(() => window.owned)).toBeUndefined();
});

test("the code in a README is coloured, and stays text", async () => {
  const payload = "</span></code><img src=x onerror=window.owned=1>";
  const blocks = { js: `const a = "${payload}";`, sh: `binfmt read '${payload}'`, binfmt: `a: u8 // ${payload}` };
  const fenced = Object.entries(blocks).map(([language, code]) => `\`\`\`${language}\n${code}\n\`\`\``);
  const readme = [...fenced, '<span class="token-keyword">forged</span>'].join("\n\n");
  await registry.grace.publish("coloured", "1.0.0", { readme });

  const page = await open("/formats/coloured");
  await eventually(() => page.locator(".readme pre").allTextContents()).toEqual(Object.values(blocks));
  expect(await page.locator(".readme .token-string").allTextContents()).toEqual([`"${payload}"`, `'${payload}'`]);
  expect(await page.locator(".readme .token-keyword").allTextContents()).toEqual(["const"]);
  const colourOf = (selector) => page.locator(selector).evaluate((element) => getComputedStyle(element).color);
  expect(await colourOf(".readme .token-keyword")).not.toBe(await colourOf(".readme"));
  expect(await page.locator("main img").count()).toBe(0);
});

test("more results come a page at a time", async () => {
  for (let n = 10; n < 42; n++) await registry.ada.publish(`paged-${n}`, "1.0.0");
  const page = await open("/?q=paged");
  await button(page, "Show more").click();
  await eventually(async () => new Set(await page.locator(".card h2").allTextContents()).size).toBe(32);
});

test("an unknown format has a page that says so", async () => {
  const page = await open("/formats/nonesuch");
  expect(await page.getByRole("heading").textContent()).toContain("There is no format nonesuch");
});

test.each([
  "/",
  "/formats/elf",
  "/formats/elf#layout",
  "/formats/elf#definition",
  "/inspect",
  "/inspect?format=gif&sample=still.gif",
])("%s fits a narrow screen", async (path) => {
  const page = await open(path, { viewport: { width: 360, height: 740 } });
  await page.locator(".card, .readme p, .struct, .source, .samples button, [role=treeitem]").first().waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("the theme follows the system until it is switched, and then lasts", async () => {
  const page = await open("/", { colorScheme: "dark" });
  const isDark = () =>
    page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]) < 128);
  expect(await isDark()).toBe(true);
  await button(page, "Switch between light and dark").click();
  await page.reload();
  await eventually(isDark).toBe(false);
});
