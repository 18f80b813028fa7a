import { Command } from "commander";
import { namedFormat } from "../files/binary-file.ts";
import { examples } from "../help.ts";
import { nameOf, readInput } from "../io/input.ts";
import { writeOutput } from "../io/output.ts";
import { importPathOption, limitOption, type ReadOptions } from "../options.ts";
import { readJson } from "../values/json-input.ts";

interface Options extends Pick<ReadOptions, "importPath" | "limit"> {
  format: string;
  output?: string;
}

export default (): Command =>
  new Command("write")
    .description("Turn the JSON form into a file.")
    .argument("<json>", "a JSON file; - for standard input")
    .requiredOption("-f, --format <format>", "a format's name or a definition file")
    .option("-o, --output <file>", "the file to write (default: standard output)")
    .addOption(importPathOption())
    .addOption(limitOption())
    .addHelpText(
      "after",
      examples({
        "binfmt write logo.json --format gif -o logo.gif": "Lengths, offsets and checksums may be left out",
        "binfmt read a.gif --json | binfmt write - --format gif -o b.gif": "Copy a file through its JSON form",
      }),
    )
    .action(write);

async function write(path: string, options: Options): Promise<void> {
  const { format } = await namedFormat(options.format, path, options);
  const value = format.fromJson(readJson(nameOf(path), await readInput(path)));
  await writeOutput(options.output ?? "-", format.encode(value, { limits: options.limit }));
}
