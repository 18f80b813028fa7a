/** The table of how fast `binfmt scan` goes through a file, with every built-in format. */
import { spawnSync } from "node:child_process";
import { createCipheriv } from "node:crypto";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { figure, heading, row } from "./table.ts";

const MEBIBYTE = 2 ** 20;
const require = createRequire(import.meta.url);
const executable = join(dirname(require.resolve("@binfmt/cli/package.json")), "bin/binfmt.js");
const REPORT_USAGE = 'process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';

const cipher = createCipheriv("aes-128-ctr", Buffer.alloc(16, 1), Buffer.alloc(16));
const repeated = (unit: Uint8Array) => () => Buffer.alloc(MEBIBYTE, unit);
/** A signature, and a chunk that reaches to the next one's chunk, so that each starts a chain to the end of the file. */
const CHAINED_PNG = Buffer.from("89504e470d0a1a0a0000000449484452", "hex");

const INPUTS: [title: string, mebibytes: number, next: () => Uint8Array][] = [
  ["Random bytes", 1024, () => cipher.update(Buffer.alloc(MEBIBYTE))],
  ["Zeros", 1024, () => Buffer.alloc(MEBIBYTE)],
  ["Text", 1024, repeated(readFileSync(new URL("../../../docs/language.md", import.meta.url)))],
  ["PNG signatures that chain to the end", 4, repeated(CHAINED_PNG)],
  ["The same", 16, repeated(CHAINED_PNG)],
];

export function reportScan(): void {
  heading("scan", "Size", "Processor time", "Speed", "Memory", "Hits");
  const folder = mkdtempSync(join(tmpdir(), "binfmt-bench-"));
  const path = join(folder, "blob");
  try {
    for (const [title, mebibytes, next] of INPUTS) {
      writeFileSync(path, "");
      for (let i = 0; i < mebibytes; i++) appendFileSync(path, next());
      const args = ["--import", `data:text/javascript,${REPORT_USAGE}`, executable, "scan", path, "--json"];
      const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
      const usage: NodeJS.ResourceUsage = JSON.parse(stderr.slice(stderr.lastIndexOf("{")));
      const microseconds = usage.userCPUTime + usage.systemCPUTime;
      row(
        title,
        `${mebibytes} MiB`,
        `${figure(microseconds / 1e6)} s`,
        `${figure((mebibytes * MEBIBYTE) / microseconds)} MB/s`,
        `${figure(usage.maxRSS / 1024)} MiB`,
        String(stdout.split("\n").length - 1),
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
