/** npm --prefix apps/bench run bench:editor: how long the language service takes over mp4.binfmt, just after a key. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { LanguageService, type Position } from "@binfmt/language-service";
import { figure, heading, row } from "./table.ts";

const EDITS = 60;
/** The first few run while Node is still compiling the service. */
const WARM_UP = 10;

const original = readFileSync(createRequire(import.meta.url).resolve("@formats/mp4/mp4.binfmt"), "utf8");
let text = original;
const service = new LanguageService({ read: () => text, resolve: (path) => path });

/** Just after the first match of `before`. */
function after(before: RegExp): Position {
  const { index, 0: found } = before.exec(text) as RegExpExecArray;
  const lines = text.slice(0, index + found.length).split("\n");
  return { line: lines.length - 1, character: lines[lines.length - 1].length };
}

interface Request {
  /** A line for the start of `Box`, the struct that uses all others. */
  typed?: string;
  at?: RegExp;
  /** How many things the answer has, which must not be none. */
  ask(at: Position): number;
}

const completion = (at: Position) => service.completions("mp4", at).items.length;
const hover = (at: Position) => service.hover("mp4", at)?.layout?.length ?? 0;

const REQUESTS: Record<string, Request> = {
  "Errors, of syntax": { typed: "next: bytes(", ask: () => service.problems("mp4").length },
  "Errors, of all kinds": { typed: "next: bytes(nowhere)", ask: () => service.problems("mp4").length },
  "Completion of a type": { typed: "next: ", at: /next: /, ask: completion },
  "Completion of an expression": { typed: "next: bytes(", at: /next: bytes\(/, ask: completion },
  "Completion after a dot": { typed: "let next = body.", at: /next = body\./, ask: completion },
  "Hover, in a small struct": { at: /^struct Asset \{[^:]*/m, ask: hover },
  "Hover, in the largest struct": { at: /^ {2}declaredSize/m, ask: hover },
  "Go to definition": { at: /\.body\.boxes/, ask: (at) => service.definitions("mp4", at).length },
  References: { at: /\.body\.boxes/, ask: (at) => service.references("mp4", at).length },
  Outline: { ask: () => service.outline("mp4").length },
  Formatting: { typed: "next:u8", ask: () => service.format("mp4").length },
  Rename: { at: /\.body\.boxes/, ask: (at) => service.rename("mp4", at, "children").size },
};

/** The time on a CPU of the thread that answers, so that a busy machine does not count; without Linux, of the clock. */
function now(): number {
  if (process.platform !== "linux") return performance.now();
  // This brings the kernel's count up to date.
  process.cpuUsage();
  return Number(readFileSync("/proc/thread-self/schedstat", "utf8").split(" ")[0]) / 1e6;
}

function measure({ typed = "", at = /^/, ask }: Request): number[] {
  return Array.from({ length: EDITS }, (_, edit) => {
    text = original.replace(/^struct Box\(.*\n/m, `$&  // ${edit}\n  ${typed}\n`);
    const position = after(at);
    const start = now();
    if (!ask(position)) throw new Error("The answer is empty.");
    return now() - start;
  });
}

const [, , only] = process.argv;
if (only) console.log(JSON.stringify(measure(REQUESTS[only])));
else {
  console.log(`Node ${process.version}, ${cpus()[0].model}. Milliseconds, each request in a process of its own.`);
  heading("Request", "Median", "95th percentile", "First in a new process");
  for (const name of Object.keys(REQUESTS)) {
    const output = execFileSync(process.execPath, [fileURLToPath(import.meta.url), name], { encoding: "utf8" });
    const times: number[] = JSON.parse(output);
    const warm = times.slice(WARM_UP).sort((a, b) => a - b);
    row(name, ...[warm[warm.length >> 1], warm[Math.floor(warm.length * 0.95)], times[0]].map(figure));
  }
}
