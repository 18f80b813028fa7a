import type { EncodeWarning } from "@binfmt/core";
import { Command } from "commander";
import { UsageError } from "../errors.ts";
import { namedFormat, withBinaryFile } from "../files/binary-file.ts";
import { examples } from "../help.ts";
import { nameOf, readInput } from "../io/input.ts";
import { note, warnOfAll, writeOutput } from "../io/output.ts";
import { addReadOptions, type ReadOptions } from "../options.ts";
import { readJson } from "../values/json-input.ts";

interface Options extends ReadOptions {
  base?: string;
  output?: string;
}

export default (): Command =>
  addReadOptions(
    new Command("write")
      .description("Turn the JSON form into a file.")
      .argument("<json>", "a JSON file; - for standard input")
      .option("-o, --output <file>", "the file to write (default: standard output)")
      .option("--base <file>", "the file that the JSON was read from: apply only what differs, as an edit"),
    "a format's name or a definition file (with --base, it can be detected)",
  )
    .addHelpText(
      "after",
      examples({
        "binfmt write logo.json --format gif -o logo.gif": "Lengths, offsets and checksums may be left out",
        "binfmt write changed.json --base song.wav -o new.wav": "Apply the changes that were made in a text editor",
        "binfmt read a.gif --json | binfmt write - --format gif -o b.gif": "Copy a file through its JSON form",
      }),
    )
    .action(write);

async function write(path: string, options: Options): Promise<void> {
  const { base, output = "-" } = options;
  if (base === "-" && path === "-") throw new UsageError("standard input cannot hold both the JSON and the base");
  const readValue = async () => readJson(nameOf(path), await readInput(path));
  if (base !== undefined) {
    if (options.format === "-" && path === "-") throw new UsageError("standard input cannot hold the definition too");
    const json = await readValue();
    const edited = await withBinaryFile(base, options, async (file) =>
      file.format.editJson(file.input.bytes(), json, file.options),
    );
    return writeOutput(output, edited);
  }
  if (options.format === undefined)
    throw new UsageError("the format is not known", "Name it with --format, or name the original file with --base.");
  if (options.offset !== undefined || !options.verify) throw new UsageError("--offset and --no-verify need --base");
  const { format } = await namedFormat(options.format, path, options);
  const warnings: EncodeWarning[] = [];
  const onWarning = (warning: EncodeWarning) => warnings.push(warning);
  const bytes = format.encode(format.fromJson(await readValue()), { limits: options.limit, check: true, onWarning });
  warnOfAll(warnings.map(({ message }) => message));
  if (warnings.length) note("If you changed the JSON of a file, add --base FILE, so that such fields follow.");
  await writeOutput(output, bytes);
}
