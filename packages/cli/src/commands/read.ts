import type { DecodeError } from "@binfmt/core";
import { Place } from "@binfmt/core/language";
import { Command, Option } from "commander";
import { type BinaryFile, lazyFailure, withBinaryFile } from "../files/binary-file.ts";
import { marking } from "../files/marks.ts";
import { headingOf, type ShowOptions, showValue } from "../files/show.ts";
import { examples } from "../help.ts";
import { refuseTerminal } from "../io/output.ts";
import { addReadOptions } from "../options.ts";
import { report } from "../terminal/report.ts";
import { plainSteps, type Steps } from "../values/path.ts";

export default (): Command =>
  addReadOptions(
    new Command("read")
      .description("Show a file as a tree, as JSON, or beside its bytes.")
      .argument("<file>", "the file; - for standard input")
      .option(
        "-s, --select <path>",
        "only this part, such as chunks[0].data.width; a / enters a file, and [*] or [TEST] chooses",
      )
      .addOption(new Option("--json", "print the JSON form").conflicts(["ndjson", "hex", "raw"]))
      .addOption(new Option("--ndjson", "stream a line of JSON for each item").conflicts(["hex", "raw"]))
      .addOption(new Option("--hex", "show each field's bytes beside the tree").conflicts("raw"))
      .option("--raw", "write the selected bytes or text as they are")
      .addOption(new Option("--expand", "show nested files in place").conflicts(["json", "ndjson", "hex", "raw"]))
      .option("--partial", "go on past damage, and list every problem")
      .option("-a, --all", "do not shorten long arrays, text and bytes"),
  )
    .addHelpText(
      "after",
      examples({
        "binfmt read logo.gif": "Detect the format and show the fields",
        "binfmt read logo.gif --select width": "Print one field",
        "binfmt read photo.jpg --select 'segments[*].data.exif.tiff/model'": "Look into a nested file",
        "binfmt read broken.png --partial": "Show all that can be read of a damaged file",
        "binfmt read logo.gif --hex": "See which bytes make each field",
        "binfmt read disk.img --format boot.binfmt --offset 0x200 --json": "Use your own definition",
        "binfmt read a.zip --select 'files[0].content' --raw > first.txt": "Write a field's bytes as they are",
        "tcpdump -w - | binfmt read - --ndjson --select packets": "Stream a capture of any length",
      }),
    )
    .action(read);

async function read(path: string, options: ShowOptions): Promise<void> {
  const steps = plainSteps(options.select ?? "");
  const isPlain = steps && !options.partial && !options.expand && !options.hex;
  if (options.ndjson && isPlain) return (await import("../files/records.ts")).printRecords(path, options);
  if (options.raw) refuseTerminal("Redirect the output, or leave out --raw.");

  await withBinaryFile(path, options, async (file) => {
    if (isPlain && (await showIfWhole(file, steps, options))) return;
    await (await import("../files/show-matches.ts")).showMatches(file, options);
  });
}

/** The usual case, which loads least. False if the file is damaged, and some of it may yet be shown. */
async function showIfWhole(file: BinaryFile, steps: Steps, options: ShowOptions): Promise<boolean> {
  const failures: DecodeError[] = [];
  let value: unknown;
  try {
    value = await file.value(options.select, { onLazyError: (error) => failures.push(error) });
  } catch (error) {
    if (file.isDamage(error) && (options.select || !options.json)) return false;
    throw error;
  }
  const place = Place.ofPart(file.format.schema, steps, value);
  await showValue(file.format, { place, file: marking() }, headingOf(file, options), options);
  for (const error of failures) report(lazyFailure(error, file.input));
  return true;
}
