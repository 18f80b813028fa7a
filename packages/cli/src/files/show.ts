import type { Format } from "@binfmt/core";
import type { Place } from "@binfmt/core/language";
import { inTime } from "@binfmt/core/tooling";
import { UsageError } from "../errors.ts";
import { type Printer, print, printing } from "../io/output.ts";
import type { ReadOptions } from "../options.ts";
import { toHex } from "../terminal/bytes.ts";
import type { Look } from "../terminal/scalar.ts";
import { styleFor } from "../terminal/style.ts";
import { plural, safeText } from "../terminal/text.ts";
import { type Branch, TreePrinter } from "../terminal/tree.ts";
import { isBytes, piecesOf } from "../values/kinds.ts";
import type { BinaryFile } from "./binary-file.ts";

export interface ShowOptions extends ReadOptions {
  select?: string;
  json?: boolean;
  ndjson?: boolean;
  hex?: boolean;
  raw?: boolean;
  all?: boolean;
  partial?: boolean;
  expand?: boolean;
}

export function lookOf({ all }: ShowOptions): Look {
  return { style: styleFor(process.stdout), all: all === true };
}

export function headingOf({ input, formatName }: BinaryFile, { select }: ShowOptions): string {
  return select || `${input.name} (${formatName}, ${plural(input.size, "byte")})`;
}

/** Prints the one value that `read` was asked for: raw, as JSON, bare or as a tree. */
export async function showValue(format: Format, branch: Branch, heading: string, options: ShowOptions): Promise<void> {
  const { place } = branch;
  if (options.raw) return printRaw(place.value, options.select);
  await printing(async (printer) => {
    if (options.json) {
      const { JsonPrinter } = await import("../values/json-output.ts");
      return new JsonPrinter(printer, format, "  ").printLine(place.value, place.steps);
    }
    if (options.select && !options.expand && !branch.damage?.length && (await printBare(printer, place))) return;
    const look = lookOf(options);
    await inTime(new TreePrinter(printer, look).print(look.style.bold(safeText(heading)), branch));
  });
}

/** A single selected value is printed whole and without quotes, for `$(…)`. False for any other value. */
async function printBare(printer: Printer, { value, shape }: Place): Promise<boolean> {
  if (isBytes(value) && shape.kind !== "array") {
    for await (const piece of piecesOf(value)) await printer.write(toHex(piece));
  } else if (typeof value === "object" && value !== null) return false;
  else await printer.write(Object.is(value, -0) ? "-0" : safeText(String(value ?? null)));
  await printer.write("\n");
  return true;
}

export async function printRaw(value: unknown, path: string | undefined): Promise<void> {
  if (isBytes(value)) for await (const chunk of value instanceof Uint8Array ? [value] : value) await print(chunk);
  else if (typeof value === "string") await print(value);
  else if (path)
    throw new UsageError(`--raw writes bytes or text, and ${path} is ${value === undefined ? "absent" : "neither"}`);
  else throw new UsageError("--raw needs --select with the path of bytes or text");
}
