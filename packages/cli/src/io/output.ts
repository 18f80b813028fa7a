import { fileError, UsageError } from "../errors.ts";
import { styleFor } from "../terminal/style.ts";
import { safeLines } from "../terminal/text.ts";

const BATCH_SIZE = 64 * 1024;
const MAX_WARNINGS = 10;

/** Writes a result as it is, and waits until standard output has room for more. */
export async function print(result: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(result)) await new Promise((resume) => process.stdout.once("drain", resume));
}

/** Gathers many small pieces of a result into few writes. */
export class Printer {
  #pending = "";

  /** Returns a promise when the caller has to wait for standard output. */
  write(text: string): Promise<void> | undefined {
    this.#pending += text;
    return this.#pending.length >= BATCH_SIZE ? this.flush() : undefined;
  }

  async flush(): Promise<void> {
    const text = this.#pending;
    this.#pending = "";
    if (text) await print(text);
  }
}

/** Prints what `produce` writes, also when it fails half-way. */
export async function printing(produce: (printer: Printer) => Promise<void>): Promise<void> {
  const printer = new Printer();
  try {
    await produce(printer);
  } finally {
    await printer.flush();
  }
}

export function refuseTerminal(hint: string): void {
  if (process.stdout.isTTY) throw new UsageError("binary data is not written to a terminal", hint);
}

/** Replaces a file atomically, or prints for `-`. */
export async function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  if (path === "-") {
    if (typeof content !== "string") refuseTerminal("Name a file with -o, or redirect the output.");
    return print(content);
  }
  const { replaceFile } = await import("@binfmt/core/node");
  try {
    await replaceFile(path, typeof content === "string" ? Buffer.from(content) : content);
  } catch (error) {
    throw fileError(error, "write", path);
  }
}

/** A line of status on standard error. */
export function note(message: string): void {
  process.stderr.write(`${safeLines(message)}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`${styleFor(process.stderr).yellow("warning:")} ${safeLines(message)}\n`);
}

/** The first few, and how many more there are. */
export function warnOfAll(messages: readonly string[]): void {
  for (const message of messages.slice(0, MAX_WARNINGS)) warn(message);
  if (messages.length > MAX_WARNINGS) note(`There are ${messages.length - MAX_WARNINGS} more.`);
}
