/** npm run bench [-- WORKLOAD… files scan]: prints the tables of docs/performance.md. */
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { crc32 } from "@binfmt/core/runtime";
import { bundle, DECODE_ONLY } from "./bundle-size.ts";
import { reportLargeFiles } from "./files/report.ts";
import type { Measurement } from "./measure.ts";
import { reportScan } from "./scan.ts";
import { figure, heading, ratio, row } from "./table.ts";
import { HAND } from "./workload.ts";
import { workloads } from "./workloads/index.ts";

const OPERATIONS = ["decode", "encode"] as const;
const only = process.argv.slice(2);
const chosen = Object.entries(workloads).filter(([name]) => !only.length || only.includes(name));

/** Now and then one process runs ten times slower than the others, whoever the contender is. */
const PROCESSES = 3;

function measure(workload: string, contender: string, scale = 1): Measurement {
  const args = [
    "--expose-gc",
    fileURLToPath(new URL("measure.js", import.meta.url)),
    workload,
    contender,
    String(scale),
  ];
  const runs = Array.from(
    { length: PROCESSES },
    (): Measurement => JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })),
  );
  const best = (what: keyof Measurement) => Math.min(...runs.map((run) => run[what] ?? 0));
  return { decode: best("decode"), encode: best("encode") || undefined, memory: best("memory") };
}

const geometricMean = (values: number[]) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. Microseconds a call.`);
if (chosen.length) heading("Workload", "", "binfmt", "Fastest peer", "Speed-up", "Hand-written", "Time over it");
const headline = { decode: [] as number[][], encode: [] as number[][] };
for (const [name, { title, group, contenders }] of chosen) {
  const results = Object.keys(contenders).map((contender) => ({ contender, ...measure(name, contender) }));
  for (const operation of OPERATIONS) {
    const timeOf = (wanted: string) => results.find(({ contender }) => contender === wanted)?.[operation];
    const peers = results.flatMap(({ contender, [operation]: time }) =>
      time && contender !== "binfmt" && contender !== HAND ? { contender, time } : [],
    );
    const [[peer], ours, hand] = [peers.sort((a, b) => a.time - b.time), timeOf("binfmt") as number, timeOf(HAND)];
    const fastest = peer ? `${figure(peer.time)} (${peer.contender})` : "";
    row(
      operation === "decode" ? title : "",
      operation,
      figure(ours),
      fastest,
      ratio(peer && peer.time / ours),
      figure(hand),
      ratio(hand && ours / hand),
    );
    if (group === "headline") headline[operation].push([peer.time / ours, ours / (hand as number)]);
  }
}

if (!only.length || only.includes("files")) reportLargeFiles();
if (!only.length || only.includes("scan")) reportScan();

if (!only.length) {
  console.log();
  for (const operation of OPERATIONS) {
    const [overPeer, overHand] = [0, 1].map((column) =>
      ratio(geometricMean(headline[operation].map((ratios) => ratios[column]))),
    );
    console.log(
      `Geometric mean of the first four, ${operation}: ${overPeer} as fast as the fastest peer, ${overHand} the hand-written time.`,
    );
  }

  heading("Ten times the items", "decode", "encode", "The value's memory", "Hand-written, the same");
  for (const name of ["points", "records", "samples"]) {
    const [ours, hand] = [measure(name, "binfmt", 10), measure(name, HAND, 10)];
    const kibibytes = ({ memory }: Measurement) => `${figure(memory / 1024)} KiB`;
    row(
      workloads[name].title,
      figure(ours.decode),
      figure(ours.encode),
      kibibytes(ours),
      `${figure(hand.decode)}, ${figure(hand.encode)}, ${kibibytes(hand)}`,
    );
  }

  const data = new Uint8Array(2 ** 26).fill(7);
  const start = performance.now();
  crc32(data);
  console.log(`\nCRC-32: ${figure(data.length / (performance.now() - start) / 1e6)} GB/s.`);
  for (const [what, source] of [
    ["decode only", DECODE_ONLY],
    ["the whole Format", 'export { default } from "@formats/gif";'],
  ]) {
    console.log(
      `GIF in a minified browser bundle, ${what}: ${(await bundle(source)).gzipped.toLocaleString("en")} bytes gzipped.`,
    );
  }
}
