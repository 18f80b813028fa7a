import { delimiter } from "node:path";
import type { DecodeOptions, Limits } from "@binfmt/core";
import { type Command, InvalidArgumentError, Option } from "commander";
import { UsageError } from "./errors.ts";

/** What `addDefinitionOptions` gives a command. */
export interface LoadOptions {
  /** Folders that serve absolute imports and `#include`. */
  importPath?: string[];
  type?: string;
  abi?: string;
  define?: Record<string, string>;
}

/** What `addReadOptions` gives a command. */
export interface ReadOptions extends LoadOptions {
  format?: string;
  offset?: number;
  verify: boolean;
  limit?: Partial<Limits>;
}

const LIMIT_NAMES = ["depth", "decompressedSize", "work"] satisfies (keyof Limits)[];

export function importPathOption(): Option {
  return new Option(
    "-I, --import-path <dir>",
    "a folder that serves absolute imports or #include; may repeat",
  ).argParser((folders, earlier: string[] = []) => [...earlier, ...folders.split(delimiter)]);
}

/** The options that say how to take a definition. */
export function addDefinitionOptions(command: Command): Command {
  return command
    .option("-t, --type <type>", "the definition's type to use, such as entry, or entry[] for a file of them")
    .option("--abi <abi>", "for a C header: x86-64 (default), i386, arm, arm-none-eabi, aarch64, windows, …")
    .option("-D, --define <name[=text]>", "for a C header: define a macro; may repeat", parseDefine)
    .addOption(importPathOption());
}

function parseDefine(text: string, earlier?: Record<string, string>): Record<string, string> {
  const [, name, value = "1"] = /^([A-Za-z_]\w*(?:\([\w\s,.]*\))?)(?:=(.*))?$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Give NAME or NAME=TEXT.");
  return { ...earlier, [name]: value };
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
  return addDefinitionOptions(command.option("-f, --format <format>", formatHelp))
    .hook("preAction", () => {
      const { format, type, abi, define } = command.opts<ReadOptions>();
      if (format === undefined && (type ?? abi ?? define) !== undefined)
        throw new UsageError(
          "--type, --abi and --define need --format",
          "Name the definition or the C header with it.",
        );
    })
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
