// A page's blocks run in order, in one folder. A block whose fence names a file is saved as that file. A comment after
// `console.log(…);` is what it must print, and a `console` block shows each command's output.
import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { compile } from "@binfmt/core";
import { transformSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const pages = [
  "README.md",
  "packages/c/README.md",
  "packages/core/README.md",
  "packages/kaitai/README.md",
  "packages/language-service/README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
].filter((page) => page.endsWith(".md"));
// These need a set-up of their own, and are run by the tests of the CLI and the registry.
const RUN_ELSEWHERE = ["docs/cli.md", "docs/registry.md"];

function scratchProject() {
  const folder = mkdtempSync(join(tmpdir(), "binfmt-docs-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["gif", "jpeg", "pcap", "png", "tar", "zip"])
    cpSync(join(root, "packages/formats", name, "samples"), folder, { recursive: true });
  symlinkSync(join(root, "apps/docs-check/node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}

test.each(pages.filter((page) => !RUN_ELSEWHERE.includes(page)))("the examples in %s", { timeout: 120_000 }, (page) => {
  const env = {
    ...process.env,
    NO_COLOR: "1",
    FORCE_COLOR: undefined,
    NODE: process.execPath,
    CLI: join(root, "packages/cli/bin/binfmt.js"),
  };
  const options = { cwd: scratchProject(), env, encoding: "utf8" };
  for (const [, language, file, code] of readFileSync(join(root, page), "utf8").matchAll(
    /^```(\w*) ?(\S*)\n(.*?)^```/gms,
  )) {
    if (file) writeFileSync(join(options.cwd, file), code);
    if (language === "binfmt") expect(() => compile(code)).not.toThrow();
    if (language === "js" || language === "ts") {
      const expected = Array.from(code.matchAll(/console\.log\(.*\); \/\/ (.*)/g), ([, line]) => `${line}\n`).join("");
      const input = transformSync(code, { loader: language }).code;
      expect(execFileSync(process.execPath, ["--input-type=module"], { ...options, input })).toBe(expected);
    }
    for (const example of language === "console" ? code.split(/^\$ /m).slice(1) : []) {
      const [command] = example.split("\n");
      // An example that shows an error must fail, and any other must succeed.
      const showsError = /^error: /m.test(example);
      const script = `binfmt() { "$NODE" "$CLI" "$@"; }; ${showsError ? "exec 2>&1; " : ""}${command}`;
      const { status, stdout } = spawnSync("sh", ["-c", script], options);
      expect({ failed: status !== 0, output: `${command}\n${stdout}` }).toEqual({
        failed: showsError,
        output: example,
      });
    }
  }
});

function leadsSomewhere(link) {
  const [path, anchor] = link.split("#");
  if (!existsSync(path) || !anchor) return existsSync(path);
  const headings = readFileSync(path, "utf8").match(/(?<=^#+ ).*/gm);
  return headings.some(
    (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-") === anchor,
  );
}

test.each(pages)("the links in %s lead somewhere", (page) => {
  const links = Array.from(
    readFileSync(join(root, page), "utf8").matchAll(/\]\(([\w./-]+(?:#[\w-]+)?)\)/g),
    ([, path]) => path,
  );
  expect(links.filter((link) => !leadsSomewhere(join(root, dirname(page), link)))).toEqual([]);
});
