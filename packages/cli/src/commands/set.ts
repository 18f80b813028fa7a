import type { EncodeError, Patch } from "@binfmt/core";
import { Place } from "@binfmt/core/language";
import { Command, Option } from "commander";
import { UsageError } from "../errors.ts";
import { type BinaryFile, withBinaryFile } from "../files/binary-file.ts";
import { asOneSector, overwrite, writePatchedCopy } from "../files/patch.ts";
import { examples } from "../help.ts";
import { writeOutput } from "../io/output.ts";
import { addReadOptions, type ReadOptions } from "../options.ts";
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
    const patches = file.input.large ? await patchesFor(file, assignments) : undefined;
    if (!patches) return writeOutput(output, edit(file, assignments));
    if (output !== path || path === "-") return writePatchedCopy(output, file.input, patches);
    if (patches.length === 0) return;
    const single = asOneSector(file.input, patches);
    if (single || !options.copy) return overwrite(path, single ? [single] : patches);
    return writePatchedCopy(path, file.input, patches);
  });
}

function edit({ format, input, options }: BinaryFile, assignments: Assignment[]): Uint8Array {
  const change = (draft: unknown) => {
    for (const assignment of assignments) assign(format, draft, assignment);
  };
  return format.edit(input.bytes(), change, options);
}

/** The ranges to overwrite in a large file, or `undefined` if the changes need an edit. */
async function patchesFor(file: BinaryFile, assignments: Assignment[]): Promise<Patch[] | undefined> {
  const opened = await file.open();
  const changes: Record<string, unknown> = Object.create(null);
  try {
    for (const assignment of assignments) {
      const current = await opened.read(assignment.path);
      changes[assignment.path] = valueFor(assignment, Place.ofPart(file.format.schema, assignment.steps, current));
    }
    return await opened.patches(changes);
  } catch (error) {
    const { name, code, message } = error as EncodeError;
    // An edit can do more, such as add an item or take another arm. It has the last word wherever it can run.
    if (file.input.loadable && (name === "EncodeError" || code === "no-such-path")) return undefined;
    if (code !== "layout") throw error;
    throw new UsageError(message, "Above 2 GiB, only changes that keep every size are possible.");
  }
}
