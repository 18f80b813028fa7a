/** The table of what large files cost. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { figure, heading, ratio, row } from "../table.ts";
import { bytesOf, largeFiles } from "./inputs.ts";
import type { Cost } from "./measure.ts";

const PEERS: Record<string, { peer: string; ours: string }> = {
  zip: { peer: "adm-zip", ours: "edit" },
  tar: { peer: "tar-stream", ours: "stream" },
};

function measure(name: string, operation: string, path: string): Cost {
  const script = fileURLToPath(new URL("measure.js", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ["--expose-gc", script, name, operation, path]).toString());
}

const timeOver = (cost: Cost, other: Cost) => ratio(cost.milliseconds / other.milliseconds);

function reportFile(name: string, path: string): void {
  const file = largeFiles[name];
  const bytes = bytesOf(file);
  writeFileSync(path, bytes);
  const [decode, edit, encode, copy] = ["decode", "edit", "encode", "copy"].map((operation) =>
    measure(name, operation, path),
  );
  const { peer, ours } = PEERS[name] ?? {};
  const rival = peer && `${ours}: ${timeOver(measure(name, ours, path), measure(name, peer, path))} ${peer}'s time`;
  if (file.make) writeFileSync(path, bytesOf(file, 0.1));
  row(
    `${file.title}, ${figure(bytes.length / 1e6)} MB`,
    `${figure(decode.milliseconds)} ms`,
    timeOver(edit, decode),
    ratio(edit.mebibytes / decode.mebibytes),
    file.make ? timeOver(edit, measure(name, "edit", path)) : "",
    timeOver(encode, decode),
    timeOver(copy, decode),
    rival ?? "",
  );
}

export function reportLargeFiles(): void {
  heading("File", "decode", "edit", "Its memory", "Over a tenth of the records", "encode", "One copy", "Peer");
  const folder = mkdtempSync(join(tmpdir(), "binfmt-bench-"));
  try {
    // The ELF file is this very program, which elsewhere is of another format.
    for (const name of Object.keys(largeFiles))
      if (name !== "elf" || process.platform === "linux") reportFile(name, join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
