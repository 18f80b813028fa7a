import type { EncodeError, Patch } from "@binfmt/core";
import { Command, Option } from "commander";
import { DataError, UsageError } from "../errors.ts";
import { type BinaryFile, withBinaryFile } from "../files/binary-file.ts";
import { asOneSector, overwrite, patchedReader, writePatchedCopy } from "../files/patch.ts";
import { examples } from "../help.ts";
import { writeOutput } from "../io/output.ts";
import { addReadOptions, type ReadOptions } from "../options.ts";
import { type Assignment, assign, parseAssignment, valueFor } from "../values/assignment.ts";
import { Place } from "../values/place.ts";

interface Options extends ReadOptions {
  output?: string;
  copy: boolean;
}

/** The values that were given, by path. */
type Changes = Map<string, { place: Place; value: unknown }>;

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
    if (!patches) return writeOutput(output, await edit(file, assignments));
    if (output !== path || path === "-") return writePatchedCopy(output, file.input, patches);
    if (patches.length === 0) return;
    const single = asOneSector(file.input, patches);
    if (single || !options.copy) return overwrite(path, single ? [single] : patches);
    return writePatchedCopy(path, file.input, patches);
  });
}

async function edit({ format, input, options }: BinaryFile, assignments: Assignment[]): Promise<Uint8Array> {
  const changes: Changes = new Map();
  const change = (draft: unknown) => {
    for (const assignment of assignments) changes.set(assignment.path, assign(format, draft, assignment));
  };
  const bytes = format.edit(input.bytes(), change, options);
  await refuseOverruled(changes, (path) => format.select(bytes, path, options));
  return bytes;
}

/** The ranges to overwrite in a large file, or `undefined` if the changes would move other bytes. */
async function patchesFor(file: BinaryFile, assignments: Assignment[]): Promise<Patch[] | undefined> {
  const { format, input, options } = file;
  const opened = await file.open();
  const changes: Changes = new Map();
  try {
    for (const assignment of assignments) {
      const place = Place.at(format.schema, assignment.steps, await opened.read(assignment.path));
      changes.set(assignment.path, { place, value: valueFor(format, assignment, place) });
    }
    const patches = await opened.patches(Object.fromEntries([...changes].map(([path, { value }]) => [path, value])));
    const patched = await format.open({ size: input.size, read: patchedReader(input, patches) }, options);
    await refuseOverruled(changes, (path) => patched.read(path));
    return patches;
  } catch (error) {
    if ((error as EncodeError).code !== "layout") throw error;
    if (input.loadable) return undefined;
    throw new UsageError((error as Error).message, "Above 2 GiB, only changes that keep every size are possible.");
  }
}

/** A derived field is recomputed whatever it is given, and success must not be claimed for a change that was not made. */
async function refuseOverruled(changes: Changes, readBack: (path: string) => unknown): Promise<void> {
  for (const [path, { place, value }] of changes) {
    if (place.field?.supplied !== "derived" || value === undefined) continue;
    const actual = await readBack(path);
    if (String(actual) === String(value)) continue;
    throw new DataError(
      `${path} follows from other fields, which make it ${actual}`,
      "Change what it measures instead.",
    );
  }
}
