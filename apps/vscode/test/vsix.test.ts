import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { editorWith, token } from "./stand-in.ts";

// Far from any node_modules, so that only what was packed can be found.
const folder = realpathSync(mkdtempSync(join(tmpdir(), "binfmt-vsix-")));
const packed = (path) => join(folder, "extension", path);
const json = (path) => JSON.parse(readFileSync(packed(path), "utf8"));

beforeAll(() => {
  execFileSync(process.execPath, [fileURLToPath(new URL("../pack.mjs", import.meta.url)), join(folder, "a.vsix")]);
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(join(folder, "a.vsix"))))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true, maxRetries: 10 }));

test("it holds what its manifest names, and the licences", () => {
  const { languages, grammars } = json("package.json").contributes;
  expect(json(grammars[0].path).scopeName).toBe(grammars[0].scopeName);
  const { pattern, flags } = json(languages[0].configuration).wordPattern;
  expect("$it.größe+0x1f".match(new RegExp(pattern, `${flags}g`))).toEqual(["$it", "größe", "0x1f"]);
  expect(existsSync(packed("LICENSE.txt"))).toBe(true);
  expect(readFileSync(packed("dist/THIRD-PARTY-LICENSES.txt"), "utf8")).toMatch(/^vscode-languageserver \d/m);
});

test("activating it starts its server, which answers", { timeout: 120_000 }, async () => {
  const path = join(folder, "a.binfmt");
  const text = 'import "gif" as gif\nstruct A { a:gif.Color; b: Nope }\n';
  writeFileSync(path, text);
  const { vscode, document, diagnostics, providers, complaints } = editorWith(path, text);

  const main = packed(json("package.json").main);
  const module = { exports: {} };
  const require = (name) => (name === "vscode" ? vscode : createRequire(main)(name));
  compileFunction(readFileSync(main, "utf8"), ["module", "exports", "require"])(module, module.exports, require);
  await module.exports.activate({ asAbsolutePath: packed });
  onTestFinished(() => module.exports.deactivate());

  await expect
    .poll(() => diagnostics.get(path), { timeout: 60_000 })
    .toMatchObject([
      { message: expect.stringContaining("no type `Nope`"), range: { startLine: 1, startCharacter: 27 } },
    ]);

  const places = await providers.get("Definition").provideDefinition(document, new vscode.Position(1, 19), token);
  expect(places.map(({ uri }) => uri.fsPath)).toEqual([packed("dist/formats/gif.binfmt")]);

  const edits = await providers.get("DocumentFormattingEdit").provideDocumentFormattingEdits(document, {}, token);
  const offsetOf = (line, character) => text.split(/^/m).slice(0, line).join("").length + character;
  const apply = (before, { range, newText }) =>
    before.slice(0, offsetOf(range.startLine, range.startCharacter)) +
    newText +
    before.slice(offsetOf(range.endLine, range.endCharacter));
  expect(edits.reduceRight(apply, text)).toBe(text.replace("a:gif", "a: gif"));
  expect(complaints).toEqual([]);
});
