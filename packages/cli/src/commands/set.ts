import type { EncodeError, PlanPart } from "@binfmt/core";
import { Place } from "@binfmt/core/language";
import { Command, Option } from "commander";
import { type BinaryFile, withBinaryFile } from "../files/binary-file.ts";
import { applyPlan, partsOfPatches, writeCopy } from "../files/write-plan.ts";
import { examples } from "../help.ts";
import { writeOutput } from "../io/output.ts";
import { addReadOptions, type ReadOptions } from "../options.ts";
import { Progress } from "../terminal/progress.ts";
import { type Assignment, assign, parseAssignment, valueFor } from "../values/assignment.ts";

interface Options extends ReadOptions {
  output?: string;
  copy: boolean;
}

export default (): Command =>
  addReadOptions(
    new Command("set")
      .description("Change fields. Lengths, offsets and checksums follow; every other byte stays as it was.")
      .summary("Change fields, and nothing else.")
      .argument("<file>", "the file; - for standard input")
      .argument("<path=value...>", "a number, text, an enum name, hex or @FILE for bytes, JSON, or null to remove")
      .option("-o, --output <file>", "write the result there (default: replace the file atomically)")
      .addOption(
        new Option("--no-copy", "patch a large file where it is, even if that is not atomic").conflicts("output"),
      ),
  )
    .addHelpText(
      "after",
      examples({
        "binfmt set logo.gif width=64 height=0x40": "Change two fields in place",
        "binfmt set logo.gif 'blocks[0]=null' -o smaller.gif": "Remove an item, and keep the original",
        "binfmt set slot1.dat -f save.binfmt class=wizard key=c0ffee": "An enum name, and bytes as hex",
      }),
    )
    .action(set);

async function set(path: string, args: string[], options: Options): Promise<void> {
  const assignments = args.map(parseAssignment);
  const output = options.output ?? path;
  await withBinaryFile(path, options, async (file) => {
    const { format, input } = file;
    const change = (draft: unknown) => {
      for (const assignment of assignments) assign(format, draft, assignment);
    };
    if (!input.large) {
      const bytes = format.edit(input.bytes(), change, file.options);
      input.close();
      return writeOutput(output, bytes);
    }
    const parts = (await patched(file, assignments)) ?? (await edited(file, change));
    if (output !== path || path === "-") return writeCopy(output, input, parts);
    return applyPlan(path, input, parts, options.copy);
  });
}

/** The quick way, for changes that move no byte. An edit can do more, and has the last word on what is refused. */
async function patched(file: BinaryFile, assignments: Assignment[]): Promise<readonly PlanPart[] | undefined> {
  const opened = await file.open();
  const changes: Record<string, unknown> = Object.create(null);
  try {
    for (const assignment of assignments) {
      const current = await opened.read(assignment.path);
      changes[assignment.path] = valueFor(assignment, Place.ofPart(file.format.schema, assignment.steps, current));
    }
    return partsOfPatches(file.input, await opened.patches(changes));
  } catch (error) {
    const { name, code } = error as EncodeError;
    if (name === "EncodeError" || code === "no-such-path") return undefined;
    throw error;
  }
}

/** Up to this size, loading the file is worth its memory: tables that point to each other are edited much faster. */
const MAX_LOADED = 256 * 2 ** 20;

async function edited(file: BinaryFile, change: (draft: unknown) => void): Promise<readonly PlanPart[]> {
  const { format, input, options } = file;
  if (input.size <= MAX_LOADED) return [format.edit(input.bytes(), change, options)];
  const progress = new Progress(input.size, false);
  try {
    return (await file.plan(change, (offset) => progress.update(offset))).parts;
  } catch (error) {
    // Some part may be needed whole, such as one that is compressed, and too large for that way of editing.
    if ((error as EncodeError).code !== "limit" || !input.loadable) throw error;
    return [format.edit(input.bytes(), change, options)];
  } finally {
    progress.clear();
  }
}
