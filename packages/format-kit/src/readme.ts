import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

/** A user's project: the package installed, and its samples at hand. */
function scratchProject(packageFolder: string): string {
  const project = mkdtempSync(join(tmpdir(), "binfmt-readme-"));
  onTestFinished(() => rmSync(project, { recursive: true }));
  cpSync(join(packageFolder, "samples"), project, { recursive: true });
  mkdirSync(join(project, "node_modules/@formats"), { recursive: true });
  symlinkSync(packageFolder, join(project, "node_modules/@formats", basename(packageFolder)), "junction");
  return project;
}

/** Declares a test for each `js` block of the README. A comment after `console.log(…);` is what it must print. */
export function readmeTests(testUrl: string): void {
  const packageFolder = fileURLToPath(new URL("..", testUrl));
  const readme = readFileSync(join(packageFolder, "README.md"), "utf8");
  const examples = Array.from(readme.matchAll(/^```js\n(.*?)^```/gms), ([, code]) => code);

  test.each(examples)("README example %$", (code) => {
    const expected = Array.from(code.matchAll(/console\.log\(.*\); \/\/ (.*)/g), ([, line]) => `${line}\n`).join("");
    const printed = execFileSync(process.execPath, ["--input-type=module"], {
      input: code,
      cwd: scratchProject(packageFolder),
      env: { ...process.env, FORCE_COLOR: "0" },
      encoding: "utf8",
    });
    expect(printed).toBe(expected);
  });
}
