import { existsSync } from "node:fs";
import type { EncodeError, NestedFormat, PlanPart } from "@binfmt/core";
import { formatPath, Place } from "@binfmt/core/language";
import { pathEdit, splitAssignment } from "@binfmt/core/tooling";
import { Command, Option } from "commander";
import { CliError, DataError, UsageError } from "../errors.ts";
import { type BinaryFile, withBinaryFile } from "../files/binary-file.ts";
import { MAX_LOADED, nestedFormats } from "../files/nested.ts";
import { applyPlan, partsOfPatches, writeCopy } from "../files/write-plan.ts";
import { examples } from "../help.ts";
import { warnOfAll, writeOutput } from "../io/output.ts";
import { addReadOptions, type ReadOptions } from "../options.ts";
import { Progress } from "../terminal/progress.ts";
import { report } from "../terminal/report.ts";
import { type Assignment, parseAssignment } from "../values/assignment.ts";

interface Options extends ReadOptions {
  output?: string;
  copy: boolean;
}

export default (): Command =>
  addReadOptions(
    new Command("set")
      .description("Change fields. Lengths, offsets and checksums follow; every other byte stays as it was.")
      .summary("Change fields, and nothing else.")
      .argument("<file>", "the file, or several; - for standard input")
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
        "binfmt set a.zip 'files[path == \"a.txt\"].content=@a.txt'": "Choose items by a test",
        "binfmt set *.jpg 'segments[*].data.exif.tiff/hasGps=false'": "Change a nested file, in several files",
        "binfmt set slot1.dat -f save.binfmt class=wizard key=c0ffee": "An enum name, and bytes as hex",
      }),
    )
    .action(set);

/** What is to be done to each file. */
interface Changes {
  assignments: Assignment[];
  formats: NestedFormat[];
}

async function set(first: string, args: string[], options: Options): Promise<void> {
  const count = args.findIndex((argument) => splitAssignment(argument) || !existsSync(argument));
  const paths = [first, ...args.slice(0, Math.max(0, count))];
  const assignments = args.slice(paths.length - 1).map(parseAssignment);
  const entering = assignments.filter(({ steps }) => !steps).map(({ path }) => path);
  const changes = { assignments, formats: entering.length ? await nestedFormats(entering, options) : [] };
  if (paths.length === 1) return setIn(first, changes, options, "");
  if (options.output !== undefined) throw new UsageError("-o takes the result of one file, and there are several");
  for (const path of paths) {
    await setIn(path, changes, options, `${path}: `).catch((error: Error) => {
      if (!error.message.includes(path)) error.message = `${path}: ${error.message}`;
      report(error);
    });
  }
}

/** `label` goes before each warning. */
async function setIn(path: string, changes: Changes, options: Options, label: string): Promise<void> {
  const output = options.output ?? path;
  const isInPlace = output === path && path !== "-";
  await withBinaryFile(path, options, async (file) => {
    const { input } = file;
    if (input.large) {
      const parts = (await patched(file, changes)) ?? (await edited(file, changes));
      await (isInPlace ? applyPlan(path, input, parts, options.copy) : writeCopy(output, input, parts));
    } else {
      const bytes = editedInMemory(file, changes);
      input.close();
      if (!isInPlace || Buffer.compare(bytes, input.bytes()) !== 0) await writeOutput(output, bytes);
    }
    warnOfAll(file.takeWarnings().map((warning) => label + warning));
  }).catch((error) => {
    throw asMistake(error);
  });
}

/** A path that leads nowhere is a wrong call, whatever the data. */
function asMistake(error: unknown): unknown {
  const { name, code, message, reason, path } = error as EncodeError;
  if (error instanceof CliError || name !== "EncodeError") return error;
  if (code === "no-match" && reason === "matches nothing") return new DataError(`${path} matches nothing`);
  if (code !== "no-such-path") return error;
  return new UsageError(message, reason.endsWith("is absent") ? "Give it a whole value, as JSON." : undefined);
}

/** The quick way, for changes that move no byte. An edit can do more, and has the last word on what is refused. */
async function patched(file: BinaryFile, { assignments }: Changes): Promise<readonly PlanPart[] | undefined> {
  const opened = await file.open();
  const changes: Record<string, unknown> = Object.create(null);
  try {
    for (const { path, steps, valueAt } of assignments) {
      // What a rule stores is never patched, and reading it may take a pass over the whole file.
      if (!steps || Place.ofPart(file.format.schema, steps, undefined).field?.settable) return undefined;
      changes[formatPath(steps)] = valueAt(Place.ofPart(file.format.schema, steps, await opened.read(path)));
    }
    return partsOfPatches(file.input, await opened.patches(changes));
  } catch (error) {
    const { name, code } = error as EncodeError;
    if (name === "EncodeError" || code === "no-such-path") return undefined;
    throw error;
  }
}

function editedInMemory({ format, input, options }: BinaryFile, { assignments, formats }: Changes): Uint8Array {
  const edit = pathEdit(format, assignments, { ...options, formats });
  return format.edit(input.bytes(), edit.change, edit.options);
}

async function edited(file: BinaryFile, changes: Changes): Promise<readonly PlanPart[]> {
  const { format, input, options } = file;
  if (input.size <= MAX_LOADED) return [editedInMemory(file, changes)];
  const progress = new Progress(input.size, false);
  try {
    const edit = pathEdit(format, changes.assignments, { ...options, formats: changes.formats });
    return (await file.plan(edit.change, edit.options, (offset) => progress.update(offset))).parts;
  } catch (error) {
    // Some part may be needed whole, such as one that is compressed, and too large for that way of editing.
    if ((error as EncodeError).code !== "limit" || !input.loadable) throw error;
    return [editedInMemory(file, changes)];
  } finally {
    progress.clear();
  }
}
