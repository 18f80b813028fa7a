import { statSync } from "node:fs";
import { basename, extname } from "node:path";
import type { Format } from "@binfmt/core";
import { didYouMean } from "@binfmt/core/language";
import { UsageError } from "../errors.ts";
import { warn } from "../io/output.ts";
import { type KnownFormat, knownFormats } from "./catalog.ts";
import type { LoadOptions } from "./load.ts";

export interface NamedFormat {
  name: string;
  format: Format;
}

/** The format for `--format`: a name, or the path of a definition in any notation. */
export async function resolveFormat(nameOrPath: string, options: LoadOptions = {}): Promise<NamedFormat> {
  const known = await lookUp(nameOrPath);
  const name = options.type ?? known?.name ?? basename(nameOrPath, extname(nameOrPath));
  // Loading also holds a fetched format to its pin.
  const whole = await known?.load();
  if (whole && (options.abi ?? options.define) !== undefined)
    throw new UsageError(`--abi and --define are for C headers, and ${nameOrPath} is not one`);
  if (whole && options.type === undefined) return { name, format: whole };
  const { compileFile, compileFound } = await import("./load.ts");
  return { name, format: await (known ? compileFound(known, options) : compileFile(nameOrPath, options)) };
}

/** The file that a command's DEF argument stands for. Here a file of that name comes before a format's name. */
export async function definitionPath(nameOrPath: string): Promise<string> {
  const known = isFile(nameOrPath) ? undefined : await lookUp(nameOrPath);
  const warning = known?.pin && (await import("./pinned.ts")).checkPinned(known);
  if (warning) warn(warning);
  return known?.file ?? nameOrPath;
}

function isFile(path: string): boolean {
  return /^[^/\\]+$/.test(path) && statSync(path, { throwIfNoEntry: false })?.isDirectory() === false;
}

/** The format of that name, or `undefined` when the text is a path. */
async function lookUp(nameOrPath: string): Promise<KnownFormat | undefined> {
  const name = nameOrPath.replace(/^@formats\//, "");
  if (name === "-" || /[/\\]/.test(name)) return undefined;
  const formats = knownFormats();
  const known = formats.find((format) => format.name === name);
  if (known || isFile(name) || name.includes(".")) return known;

  const names = formats.map((format) => format.name);
  throw new UsageError(
    `there is no format or definition file named ${name}.${didYouMean(name, names)}`,
    "`binfmt list` shows the formats here, and `binfmt search` those in the registry.",
  );
}
