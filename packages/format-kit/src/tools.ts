/** For the `*.tools.ts` tests, which show our output to programs that `npm test` does not require. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Format } from "@binfmt/core";
import { expect } from "vitest";

/** Runs a command with a file of these bytes as its last argument. A warning fails the test, as an error does. */
export function runTool([command, ...options]: string[], bytes: Uint8Array): string {
  const folder = mkdtempSync(join(tmpdir(), "binfmt-tool-"));
  try {
    const file = join(folder, "input");
    writeFileSync(file, bytes);
    const { error, status, stdout, stderr } = spawnSync(command, [...options, file], { encoding: "utf8" });
    if (error) throw error;
    expect({ status, stderr }, stdout).toEqual({ status: 0, stderr: "" });
    return stdout.trimEnd();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs a script in the system's Python, with `file` naming a file of these bytes. */
export function python(script: string, bytes: Uint8Array): string {
  return runTool(["/usr/bin/python3", "-c", `import sys; file = sys.argv[1]; ${script}`], bytes);
}

/** The same change of size, made with `edit` and made between `decode` and `encode`. */
export function editedBothWays<Value extends In, In>(
  format: Format<Value, In>,
  bytes: Uint8Array,
  change: (draft: Value) => void,
): Uint8Array[] {
  const value = format.decode(bytes);
  change(value);
  const results = [format.edit(bytes, change), format.encode(value)];
  for (const result of results) expect(result.length).not.toBe(bytes.length);
  return results;
}
