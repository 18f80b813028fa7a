import { styleFor } from "../terminal/style.ts";
import { safeLines } from "../terminal/text.ts";

/** Writes a result as it is, and waits until standard output has room for more. */
export async function print(result: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(result)) await new Promise((resume) => process.stdout.once("drain", resume));
}

/** A line of status on standard error. */
export function note(message: string): void {
  process.stderr.write(`${safeLines(message)}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`${styleFor(process.stderr).yellow("warning:")} ${safeLines(message)}\n`);
}
