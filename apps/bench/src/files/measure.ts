/** node measure.js FORMAT OPERATION FILE: times one operation in a process of its own, and prints JSON. */
import { createReadStream, readFileSync } from "node:fs";
import { peakMebibytes } from "../peak-memory.ts";
import { load } from "../peers.ts";
import { largeFiles, RENAMED } from "./inputs.ts";

export interface Cost {
  milliseconds: number;
  /** The process's peak after the first run. */
  mebibytes: number;
}

const RUNS = 3;

const [name, operation, path] = process.argv.slice(2);
const { format, edit } = largeFiles[name];
const bytes = readFileSync(path);
const value = operation === "encode" ? format.decode(bytes) : undefined;

const operations: Record<string, () => unknown> = {
  decode: () => format.decode(bytes),
  encode: () => format.encode(value as never),
  edit: () => edit(bytes),
  copy: () => new Uint8Array(bytes),
  async stream() {
    for await (const _ of format.stream(createReadStream(path), "entries"));
  },
  "adm-zip"() {
    const archive = new (load("adm-zip"))(bytes);
    archive.getEntries()[RENAMED.index].entryName = RENAMED.name;
    return archive.toBuffer();
  },
  async "tar-stream"() {
    for await (const entry of createReadStream(path).pipe(load("tar-stream").extract())) entry.resume();
  },
};

const cost: Cost = { milliseconds: Number.POSITIVE_INFINITY, mebibytes: 0 };
for (let run = 0; run < RUNS; run++) {
  const start = performance.now();
  await operations[operation]();
  cost.milliseconds = Math.min(cost.milliseconds, performance.now() - start);
  cost.mebibytes ||= peakMebibytes();
  globalThis.gc?.();
}
console.log(JSON.stringify(cost));
