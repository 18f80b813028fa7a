/** node measure.js WORKLOAD CONTENDER SCALE: times one contender in a process of its own, and prints JSON. */
import { checkResults } from "./check.ts";
import { workloads } from "./workloads/index.ts";

export interface Measurement {
  /** Microseconds a call. */
  decode: number;
  encode?: number;
  /** Bytes that one decoded value holds on to. */
  memory: number;
}

const WARM_UP_MS = 250;
const BATCH_MS = 10;
const BATCHES = 31;

/** Every result is stored, so that the optimiser cannot drop the work. */
const sink: unknown[] = [];

function timeBatch(run: () => unknown, calls: number): number {
  const start = performance.now();
  for (let i = 0; i < calls; i++) sink[0] = run();
  return performance.now() - start;
}

/** The lower quartile of the batches: what else the machine does can only slow one down. */
function microseconds(run: () => unknown): number {
  let calls = 1;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
    if (timeBatch(run, calls) < BATCH_MS) calls *= 2;
  }
  const batches = Array.from({ length: BATCHES }, () => timeBatch(run, calls)).sort((a, b) => a - b);
  return (batches[BATCHES >> 2] * 1000) / calls;
}

function retained(make: () => unknown): number {
  const used = () => {
    globalThis.gc?.();
    return process.memoryUsage().heapUsed;
  };
  const before = used();
  sink[1] = Array.from({ length: 20 }, make);
  return (used() - before) / 20;
}

const [name, contenderName, scale] = process.argv.slice(2);
// A program uses several formats, and what they share must stay fast when it has seen them all.
for (const other of contenderName === "binfmt"
  ? Object.values(workloads).filter(({ group }) => group !== "formats")
  : []) {
  const [contender, { value, bytes }] = [await other.contenders.binfmt(), other.make(1)];
  for (let i = 0; i < 20; i++) sink[0] = [contender.decode(bytes), contender.encode?.(value as never)];
}
const contender = await workloads[name].contenders[contenderName]();
const { value, bytes } = workloads[name].make(Number(scale));
const prepared = checkResults(contender, value, bytes);
const { decode, encode } = contender;
const result: Measurement = {
  decode: microseconds(() => decode(bytes)),
  encode: encode && microseconds(() => encode(prepared)),
  memory: retained(() => decode(bytes)),
};
console.log(JSON.stringify(result));
