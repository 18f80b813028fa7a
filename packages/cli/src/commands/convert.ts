import { print } from "@binfmt/core/language";
import { Command } from "commander";
import { type LoadOptions, loadDefinition } from "../definitions/load.ts";
import { definitionPath } from "../definitions/resolve.ts";
import { examples } from "../help.ts";
import { writeOutput } from "../io/output.ts";
import { addDefinitionOptions } from "../options.ts";
import { safeLines } from "../terminal/text.ts";

export default (): Command =>
  addDefinitionOptions(
    new Command("convert")
      .description("Print a definition as .binfmt, with its imports bundled.")
      .argument("<definition>", "a C header, a .ksy, reader-rules or .binfmt file, or a format's name")
      .option("-o, --output <file>", "the file to write (default: standard output)"),
  )
    .addHelpText(
      "after",
      examples({
        "binfmt convert ogg.ksy -o ogg.binfmt": "Leave Kaitai Struct's notation behind",
        "binfmt convert log.h --type entry": "Start from a C struct, with its padding spelled out",
        "binfmt convert png": "Read the definition of a format",
      }),
    )
    .action(convert);

async function convert(
  definition: string,
  { output = "-", ...options }: LoadOptions & { output?: string },
): Promise<void> {
  const text = print(await loadDefinition(await definitionPath(definition), options));
  // Comments have no escapes, so only the copy for a terminal may differ.
  await writeOutput(output, output === "-" && process.stdout.isTTY ? safeLines(text) : text);
}
