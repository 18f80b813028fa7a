import { delimiter } from "node:path";
import type { DecodeOptions, Limits } from "@binfmt/core";
import { type Command, InvalidArgumentError, Option } from "commander";

/** What `addReadOptions` gives a command. */
export interface ReadOptions {
  format?: string;
  importPath?: string[];
  offset?: number;
  verify: boolean;
  limit?: Partial<Limits>;
}

const LIMIT_NAMES = ["depth", "decompressedSize", "work"] satisfies (keyof Limits)[];

export function importPathOption(): Option {
  return new Option("-I, --import-path <dir>", "a folder that serves absolute imports; may repeat").argParser(
    (folders, earlier: string[] = []) => [...earlier, ...folders.split(delimiter)],
  );
}

export function limitOption(): Option {
  const names = LIMIT_NAMES.join(", ");
  return new Option("--limit <name=n>", `change a limit: ${names}`).argParser((text, earlier?: Partial<Limits>) => {
    const [name, value = ""] = text.split("=");
    if (!LIMIT_NAMES.some((known) => known === name)) throw new InvalidArgumentError(`The limits are ${names}.`);
    return { ...earlier, [name]: parseCount(value) };
  });
}

/** The options of every command that reads a binary file. */
export function addReadOptions(
  command: Command,
  formatHelp = "a format's name or a definition file (default: detect it)",
): Command {
  return command
    .option("-f, --format <format>", formatHelp)
    .addOption(importPathOption())
    .option("--offset <n>", "where in the file the value starts", parseCount)
    .option("--no-verify", "accept wrong checksums")
    .addOption(limitOption());
}

export function decodeOptions({ offset, verify, limit }: ReadOptions): Omit<DecodeOptions, "exact"> {
  return { offset, verify, limits: limit };
}

function parseCount(text: string): number {
  const count = /^(\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : Number.NaN;
  if (!Number.isSafeInteger(count)) throw new InvalidArgumentError("Give a whole number, such as 512 or 0x200.");
  return count;
}
