import type { DecodeError } from "@binfmt/core";
import { Place } from "@binfmt/core/language";
import { Command, Option } from "commander";
import { UsageError } from "../errors.ts";
import { lazyFailure, withBinaryFile } from "../files/binary-file.ts";
import { examples } from "../help.ts";
import { type Printer, print, printing, refuseTerminal } from "../io/output.ts";
import { addReadOptions, type ReadOptions } from "../options.ts";
import { toHex } from "../terminal/bytes.ts";
import { report } from "../terminal/report.ts";
import { styleFor } from "../terminal/style.ts";
import { plural, safeText } from "../terminal/text.ts";
import { TreePrinter } from "../terminal/tree.ts";
import { isBytes, piecesOf } from "../values/kinds.ts";
import { stepsOf } from "../values/path.ts";

interface Options extends ReadOptions {
  select?: string;
  json?: boolean;
  ndjson?: boolean;
  hex?: boolean;
  raw?: boolean;
  all?: boolean;
}

export default (): Command =>
  addReadOptions(
    new Command("read")
      .description("Show a file as a tree, as JSON, or beside its bytes.")
      .argument("<file>", "the file; - for standard input")
      .option("-s, --select <path>", "only this part, such as chunks[0].data.width")
      .addOption(new Option("--json", "print the JSON form").conflicts(["ndjson", "hex", "raw"]))
      .addOption(new Option("--ndjson", "stream a line of JSON for each item").conflicts(["hex", "raw"]))
      .addOption(new Option("--hex", "show each field's bytes beside the tree").conflicts("raw"))
      .option("--raw", "write the selected bytes or text as they are")
      .option("-a, --all", "do not shorten long arrays, text and bytes"),
  )
    .addHelpText(
      "after",
      examples({
        "binfmt read logo.gif": "Detect the format and show the fields",
        "binfmt read logo.gif --select width": "Print one field",
        "binfmt read logo.gif --hex": "See which bytes make each field",
        "binfmt read disk.img --format boot.binfmt --offset 0x200 --json": "Use your own definition",
        "binfmt read a.zip --select 'files[0].content' --raw > first.txt": "Write a field's bytes as they are",
        "tcpdump -w - | binfmt read - --ndjson --select packets": "Stream a capture of any length",
      }),
    )
    .action(read);

async function read(path: string, options: Options): Promise<void> {
  const steps = stepsOf(options.select ?? "");
  if (options.ndjson) return (await import("../files/records.ts")).printRecords(path, options);
  if (options.raw) refuseTerminal("Redirect the output, or leave out --raw.");

  await withBinaryFile(path, options, async (file) => {
    const look = { style: styleFor(process.stdout), all: options.all === true };
    const heading = options.select || `${file.input.name} (${file.formatName}, ${plural(file.input.size, "byte")})`;
    if (options.hex) return (await import("../files/hex-view.ts")).printHexView(file, heading, steps, look);

    const failures: DecodeError[] = [];
    const value = await file.value(options.select, { onLazyError: (error) => failures.push(error) });
    if (options.raw) await printRaw(value, options.select);
    else {
      await printing(async (printer) => {
        if (options.json) {
          const { JsonPrinter } = await import("../values/json-output.ts");
          return new JsonPrinter(printer, file.format, "  ").printLine(value, steps);
        }
        const place = Place.ofPart(file.format.schema, steps, value);
        if (options.select && (await printBare(printer, value, place))) return;
        await new TreePrinter(printer, look).print(look.style.bold(safeText(heading)), value, place);
      });
    }
    for (const error of failures) report(lazyFailure(error, file.input));
  });
}

/** A single selected value is printed whole and without quotes, for `$(…)`. False for any other value. */
async function printBare(printer: Printer, value: unknown, place: Place): Promise<boolean> {
  if (isBytes(value) && place.shape.kind !== "array") {
    for await (const piece of piecesOf(value)) await printer.write(toHex(piece));
  } else if (typeof value === "object" && value !== null) return false;
  else await printer.write(Object.is(value, -0) ? "-0" : safeText(String(value ?? null)));
  await printer.write("\n");
  return true;
}

async function printRaw(value: unknown, path: string | undefined): Promise<void> {
  if (isBytes(value)) for await (const chunk of value instanceof Uint8Array ? [value] : value) await print(chunk);
  else if (typeof value === "string") await print(value);
  else if (path)
    throw new UsageError(`--raw writes bytes or text, and ${path} is ${value === undefined ? "absent" : "neither"}`);
  else throw new UsageError("--raw needs --select with the path of bytes or text");
}
