import { Place, parsePath } from "@binfmt/core/language";
import { Command, Option } from "commander";
import { EXIT_DATA, setExitCode } from "../errors.ts";
import { withBinaryFile } from "../files/binary-file.ts";
import { examples } from "../help.ts";
import { note, print, writeOutput } from "../io/output.ts";
import { addReadOptions, type ReadOptions } from "../options.ts";
import { formatBytes, formatScalar, isScalar, SHOWN_BYTES } from "../terminal/scalar.ts";
import { styleFor } from "../terminal/style.ts";
import { safeText } from "../terminal/text.ts";
import { isList } from "../values/kinds.ts";

interface Options extends ReadOptions {
  output?: string;
  dryRun?: boolean;
}

export default (): Command =>
  addReadOptions(
    new Command("repair")
      .description("Rewrite wrong checksums to suit the data, and list what changed. Damaged data stays damaged.")
      .summary("Rewrite wrong checksums.")
      .argument("<file>", "the file; - for standard input")
      .option("-o, --output <file>", "write the result there (default: replace the file atomically)")
      .addOption(new Option("-n, --dry-run", "only list the changes, and exit 1 if there are any").conflicts("output")),
  )
    .addHelpText(
      "after",
      examples({
        "binfmt repair patched.png": "Make a file valid again after a change in a hex editor",
        "binfmt repair backup.tar --dry-run": "See which checksums are wrong",
      }),
    )
    .action(repair);

async function repair(path: string, options: Options): Promise<void> {
  const output = options.output ?? path;
  await withBinaryFile(path, options, async ({ format, input, options: editOptions }) => {
    const { bytes, changes } = format.repair(input.bytes(), editOptions);
    input.close();
    if (options.dryRun) setExitCode(changes.length ? EXIT_DATA : 0);
    else if (changes.length || output !== path || path === "-") await writeOutput(output, bytes);
    if (!changes.length) note(`Found nothing to repair in ${input.name}.`);

    const listsOnStderr = output === "-" && !options.dryRun;
    const style = styleFor(listsOnStderr ? process.stderr : process.stdout);
    const shown = (where: string, value: unknown) => {
      const place = Place.ofPart(format.schema, parsePath(where), value);
      if (isScalar(value, place)) return formatScalar(value, place, { style, all: true });
      if (value instanceof Uint8Array) return formatBytes(value.subarray(0, SHOWN_BYTES), value.length, style);
      return isList(value) ? "[…]" : "{…}";
    };
    for (const { path: where, before, after } of changes) {
      const line = `${style.yellow("~")} ${style.cyan(safeText(where))}: ${shown(where, before)} → ${shown(where, after)}\n`;
      if (listsOnStderr) process.stderr.write(line);
      else await print(line);
    }
  });
}
