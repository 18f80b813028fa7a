import { readFileSync } from "node:fs";
import { fileError } from "../errors.ts";

export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** All of a file, or of standard input for `-`. */
export async function readInput(path: string): Promise<Uint8Array> {
  try {
    if (path !== "-") return readFileSync(path);
    const chunks: Uint8Array[] = [];
    for await (const chunk of process.stdin) chunks.push(chunk);
    return Buffer.concat(chunks);
  } catch (error) {
    throw fileError(error, "read", nameOf(path));
  }
}
