import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { decodeText } from "@binfmt/core/language";
import { UsageError } from "../errors.ts";
import { readInput } from "../io/input.ts";

const EXIT_INTERRUPTED = 130;

let pipedLines: string[] | undefined;

/** Asks at the terminal. Without one, the answer is the next line of standard input. */
export async function ask(what: string, { hidden = false } = {}): Promise<string> {
  const answer = await (process.stdin.isTTY ? askAtTerminal(what, hidden) : nextPipedLine());
  if (answer) return answer;
  const hint = "Without a terminal, each answer is a line of standard input: see --help.";
  throw new UsageError(`no ${what.toLowerCase()} was given`, process.stdin.isTTY ? undefined : hint);
}

/** At a terminal it is typed twice, since nobody can see a slip. */
export async function askNewPassword(what: string): Promise<string> {
  const password = await ask(what, { hidden: true });
  if (process.stdin.isTTY && password !== (await askAtTerminal(`${what} again`, true))) {
    throw new UsageError("the passwords differ");
  }
  return password;
}

async function nextPipedLine(): Promise<string | undefined> {
  pipedLines ??= decodeText(await readInput("-"), "<stdin>").split(/\r?\n/);
  return pipedLines.shift();
}

async function askAtTerminal(what: string, hidden: boolean): Promise<string> {
  const output = hidden ? new Writable({ write: (_chunk, _encoding, done) => done() }) : process.stderr;
  const lines = createInterface({ input: process.stdin, output, terminal: true, historySize: 0 });
  lines.on("SIGINT", () => {
    process.stderr.write("\n");
    process.exit(EXIT_INTERRUPTED);
  });
  if (hidden) process.stderr.write(`${what}: `);
  const answer = await new Promise<string>((resolve) => {
    lines.on("close", () => resolve(""));
    lines.question(`${what}: `).then(resolve, () => resolve(""));
  });
  lines.close();
  if (hidden) process.stderr.write("\n");
  return answer;
}
