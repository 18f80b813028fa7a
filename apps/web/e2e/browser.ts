/** Chromium, on the built registry. A page that throws, breaks its policy or asks another host fails its test. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { sharedRegistry } from "../../../registry/test/client.ts";

const FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"];

export const sample = (format, name) =>
  readFileSync(new URL(`../../../packages/formats/${format}/samples/${name}`, import.meta.url));

export const eventually = (look) => expect.poll(look, { timeout: 30_000 });

export function browserOnRegistry() {
  const registry = sharedRegistry();
  let browser: Browser;
  beforeAll(async () => {
    const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"]).toString().trim();
    browser = await chromium.launch({ executablePath, args: FLAGS });
  });
  afterAll(() => browser?.close());

  async function open(path, options = {}) {
    const baseURL = registry.anyone.url;
    const context = await browser.newContext({ baseURL, viewport: { width: 1360, height: 900 }, ...options });
    const page = await context.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
    await context.route("**", (route) => {
      const request = route.request();
      if (request.url().startsWith(`${baseURL}/`) && request.method() === "GET") return route.continue();
      faults.push(`${request.method()} ${request.url()}`);
      return route.abort();
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(path);
    return page;
  }
  return { registry, open };
}

export const row = (page, path) => page.locator(`[role=treeitem][data-path="${path}"]`);
export const valueAt = (page, path) => row(page, path).locator(".tree-value").textContent();
export const selected = (page) => page.locator(".details h3").textContent();
export const byte = (page, offset) => page.locator(`.hex-bytes [data-offset="${offset}"]`);
export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** The offsets of the bytes in view that have this class. */
export const marked = (page, mark) =>
  page.locator(`.hex-bytes .${mark}`).evaluateAll((cells) => cells.map((cell) => Number(cell.dataset.offset)));

export function choose(page, name, content) {
  const buffer = Buffer.from(content);
  return page.locator("input[type=file]").first().setInputFiles({ name, mimeType: "application/octet-stream", buffer });
}

export async function download(page, label) {
  const [saved] = await Promise.all([page.waitForEvent("download"), button(page, label).click()]);
  return { name: saved.suggestedFilename(), bytes: readFileSync(await saved.path()) };
}

export async function typeDefinition(page, text) {
  await page.getByRole("textbox", { name: "Definition" }).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export async function setValue(page, text) {
  await page.getByLabel("Value", { exact: true }).fill(text);
  await button(page, "Apply").click();
}

export const crumbs = (page) => page.locator(".breadcrumb button").allTextContents();

/** Clicks each of `names` in the list of the files inside. */
export async function enter(page, ...names) {
  for (const name of names) {
    const depth = (await crumbs(page)).length || 1;
    await page.getByRole("navigation", { name: "Files inside" }).getByRole("button", { name }).click();
    await page.locator(".breadcrumb button").nth(depth).waitFor();
  }
}

export async function find(page, kind, text) {
  await page.getByLabel("Search for").selectOption(kind);
  await page.getByLabel("Find", { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

/** Chooses the next field with this name, and waits until that is the one at `path`. */
export async function goTo(page, path) {
  await find(page, "Field", path.split(".").at(-1));
  await eventually(() => selected(page)).toBe(path);
}
