import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { executable, workspace } from "./run.ts";

const page = readFileSync(new URL("../../../docs/cli.md", import.meta.url), "utf8");
const blocks = (language) => [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map((m) => m[1]);

test.skipIf(process.platform === "win32")("the examples in docs/cli.md print what it shows", () => {
  const { path } = workspace({
    "save.binfmt": blocks("binfmt")[0],
    "logo.gif": readFileSync(new URL("../../formats/gif/samples/still.gif", import.meta.url)),
  });
  const examples = blocks("console").join("").split(/^\$ /m).slice(1);
  expect(examples.length).toBeGreaterThan(10);
  for (const example of examples) {
    const command = example.slice(0, example.indexOf("\n"));
    const { stdout } = spawnSync("sh", ["-c", `binfmt() { "$NODE" "$BINFMT" "$@" 2>&1; }; ${command}`], {
      cwd: path("."),
      encoding: "utf8",
      env: { ...process.env, NODE: process.execPath, BINFMT: executable, NO_COLOR: "1" },
    });
    expect(`${command}\n${stdout}`).toBe(example);
  }
});
