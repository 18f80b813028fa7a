import { Command } from "commander";
import { EXIT_DATA, setExitCode } from "../errors.ts";
import { candidatesFor, confirm, describeFormats } from "../files/detect.ts";
import { examples } from "../help.ts";
import { withInput } from "../io/input.ts";
import { note, print } from "../io/output.ts";
import { report } from "../terminal/report.ts";
import { styleFor } from "../terminal/style.ts";
import { safeJson, safeText } from "../terminal/text.ts";

export default (): Command =>
  new Command("detect")
    .description('Name the format of each file, or say "unknown" and exit 1.')
    .summary("Name the format of each file.")
    .argument("<file...>", "the files; - for standard input")
    .option("--json", "print a line of JSON for each file")
    .addHelpText("after", examples({ "binfmt detect downloads/*": "Each file is read to confirm its signature" }))
    .action(detect);

async function detect(paths: string[], { json }: { json?: boolean }): Promise<void> {
  const formats = await describeFormats();
  const style = styleFor(process.stdout);
  for (const path of paths) {
    try {
      const found = await withInput(path, (input) => confirm(candidatesFor(formats, input), input));
      const format = found && !found.error ? found.known.name : null;
      if (json) await print(`${safeJson(JSON.stringify({ file: path, format }))}\n`);
      else await print(`${safeText(path)}: ${format ? style.cyan(safeText(format)) : "unknown"}\n`);
      if (!format) setExitCode(EXIT_DATA);
      if (found?.error && found.evidence === "clear")
        note(`  may be a damaged ${found.known.name}: ${found.error.message}`);
    } catch (error) {
      report(error);
    }
  }
}
