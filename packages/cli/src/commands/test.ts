import { join } from "node:path";
import { compile } from "@binfmt/core";
import { Command } from "commander";
import { loadProject, projectArgument } from "../authoring/project.ts";
import { runSample } from "../authoring/samples.ts";
import type { LoadOptions } from "../definitions/load.ts";
import { EXIT_DATA, FileDecodeError, setExitCode, UsageError } from "../errors.ts";
import { examples } from "../help.ts";
import { print } from "../io/output.ts";
import { importPathOption } from "../options.ts";
import { report } from "../terminal/report.ts";
import { styleFor } from "../terminal/style.ts";
import { plural, safeText } from "../terminal/text.ts";

export default (): Command =>
  new Command("test")
    .description("Check that each file in samples/ reads, and writes back byte for byte.")
    .summary("Check that a format's samples read and round-trip.")
    .addArgument(projectArgument())
    .option("--no-round-trip", "only require that they read, for a definition that skips bytes")
    .addOption(importPathOption())
    .addHelpText(
      "after",
      examples({ "binfmt test": "In a format's folder", "binfmt test ogg.ksy --no-round-trip": "A Kaitai definition" }),
    )
    .action(test);

async function test(path: string, options: LoadOptions & { roundTrip: boolean }): Promise<void> {
  const { folder, definition, samples } = await loadProject(path, options);
  if (!samples.length) {
    throw new UsageError(`there are no samples in ${join(folder, "samples")}`, "Put some files of this format there.");
  }
  const format = compile(definition);
  const { green, red } = styleFor(process.stdout);
  let passed = 0;
  for (const sample of samples) {
    const show = (passes: boolean, outcome: string) =>
      print(`${passes ? green("ok  ") : red("FAIL")}  ${safeText(`${sample.name} ${outcome}`)}\n`);
    try {
      const { problem } = runSample(format, sample);
      const passes = !problem || !options.roundTrip;
      if (passes) passed++;
      await show(passes, problem ? `reads, but does not round-trip: ${problem}` : "reads and round-trips");
    } catch (error) {
      if (!(error instanceof FileDecodeError)) throw error;
      await show(false, "does not read");
      report(error);
    }
  }
  await print(`${passed} of ${plural(samples.length, "sample")} passed\n`);
  if (passed < samples.length) setExitCode(EXIT_DATA);
}
