import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const executable = fileURLToPath(new URL("../bin/binfmt.js", import.meta.url));

export interface Result {
  code: number | null;
  stdout: string;
  stderr: string;
  /** Standard output as it came. */
  bytes: Buffer;
}

export interface RunOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

/** Runs the built CLI. */
export function binfmt(args: string[], { cwd, input, env }: RunOptions = {}): Promise<Result> {
  const child = spawn(process.execPath, [executable, ...args], {
    cwd,
    env: {
      ...process.env,
      FORCE_COLOR: "",
      NO_COLOR: "",
      http_proxy: "",
      HTTP_PROXY: "",
      no_proxy: "",
      NO_PROXY: "",
      ...env,
    },
  });
  const [out, err]: Buffer[][] = [[], []];
  child.stdout.on("data", (chunk) => out.push(chunk));
  child.stderr.on("data", (chunk) => err.push(chunk));
  // The CLI may rightly stop before it has read all its input.
  child.stdin.on("error", () => {}).end(input);
  return new Promise((done) =>
    child.on("close", (code) => {
      const bytes = Buffer.concat(out);
      done({ code, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() });
    }),
  );
}

/** A folder with these files, removed after the test, and a way to run the CLI in it. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "binfmt-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return {
    path: (name: string) => join(cwd, name),
    /** A string is split at its spaces. */
    run: (args: string | string[], options?: RunOptions) =>
      binfmt(typeof args === "string" ? args.split(" ") : args, { cwd, ...options }),
  };
}

export function hex(digits: string): Buffer {
  return Buffer.from(digits.replace(/\s/g, ""), "hex");
}

/** Options under which renames fail as on Windows. `held` is NAME:TIMES, for a file that another program holds. */
export function likeWindows(held = ""): RunOptions {
  const preload = fileURLToPath(new URL("like-windows.cjs", import.meta.url));
  return { env: { NODE_OPTIONS: `--require ${JSON.stringify(preload)}`, HELD: held } };
}
