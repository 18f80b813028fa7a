import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { executable, workspace } from "../../packages/cli/test/run.ts";
import { options } from "../src/settings.ts";
import { ownRegistry } from "./client.ts";
import { packageFolder } from "./service.ts";

const manual = readFileSync(join(packageFolder, "../docs/registry.md"), "utf8");
const operatorManual = readFileSync(join(packageFolder, "../docs/running-a-registry.md"), "utf8");

test.skipIf(process.platform === "win32")("the manual's sessions run, and print what it shows", async () => {
  const { server } = await ownRegistry();
  const { path } = workspace();
  const env = { ...process.env, XDG_CONFIG_HOME: path("config"), BINFMT_REGISTRY: server.url, BINFMT_TOKEN: "" };
  const steps = [...manual.matchAll(/^\$ (.*)\n((?:[^$`].*\n)*)/gm)];
  expect(steps.length).toBeGreaterThan(5);
  for (const [, command, shown] of steps) {
    const script = `binfmt() { "$0" "$CLI" "$@"; }; ${command} 2>&1`;
    const { status, stdout } = spawnSync("sh", ["-c", script, process.execPath], {
      cwd: path("."),
      env: { ...env, CLI: executable },
      encoding: "utf8",
    });
    const anyRelease = (text) => text.replace(/gif@1\.\d+\.\d+/, "gif@1");
    expect([command, status, anyRelease(stdout)]).toEqual([command, 0, expect.stringContaining(anyRelease(shown))]);
  }
});

test("the manual gives every option with its default", () => {
  const documented = [...operatorManual.matchAll(/^\| `(--[\w-]+)` +\| (?:`(.*?)`)? *\|/gm)];
  expect(documented.map(([, flag, value]) => [flag, value])).toEqual(
    options().map(({ long, defaultValue }) => [long, defaultValue?.toString()]),
  );
});
