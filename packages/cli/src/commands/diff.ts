import { Place } from "@binfmt/core/language";
import { inTime } from "@binfmt/core/tooling";
import { Command } from "commander";
import { DataError, EXIT_DATA, setExitCode, UsageError } from "../errors.ts";
import { type BinaryFile, lazyFailure, withBinaryFile } from "../files/binary-file.ts";
import { examples } from "../help.ts";
import type { Input } from "../io/input.ts";
import { type Printer, printing } from "../io/output.ts";
import { addReadOptions, type ReadOptions } from "../options.ts";
import { report } from "../terminal/report.ts";
import { formatBytes, formatScalar, isScalar, type Look } from "../terminal/scalar.ts";
import { styleFor } from "../terminal/style.ts";
import { safeText } from "../terminal/text.ts";
import { TreePrinter } from "../terminal/tree.ts";
import { type Difference, differences, firstDifference, type Side } from "../values/differences.ts";
import { type ByteSource, isBytes, sliceBytes } from "../values/kinds.ts";

interface Options extends ReadOptions {
  expand?: boolean;
}

const SHOWN_BYTES = 8;

export default (): Command =>
  addReadOptions(
    new Command("diff")
      .description("Compare two files field by field. Exits 1 when they differ.")
      .summary("Compare two files field by field.")
      .argument("<before>", "the first file; - for standard input")
      .argument("<after>", "the second file")
      .option("--expand", "compare nested files field by field too"),
  )
    .addHelpText(
      "after",
      examples({
        "binfmt diff old.png new.png": "See what an editor changed",
        "binfmt diff old.tgz new.tgz --expand": "Go on into the files that they hold",
        "binfmt diff slot1.dat slot2.dat --format save.binfmt": "Compare with your own definition",
      }),
    )
    .action(diff);

async function diff(pathA: string, pathB: string, options: Options): Promise<void> {
  if ([pathA, pathB, options.format].filter((path) => path === "-").length > 1) {
    throw new UsageError("standard input can be read only once");
  }
  await withBinaryFile(pathA, options, async (a) => {
    const nested = options.expand ? await import("../files/nested-diff.ts") : undefined;
    const sideOf = nested ? (file: BinaryFile) => nested.expandingSide(file, options) : plainSide;
    const before = await sideOf(a);
    await withBinaryFile(pathB, options, async (b) => {
      if (a.formatName !== b.formatName) {
        throw new DataError(
          `the formats differ: ${a.input.name} is ${a.formatName}, ${b.input.name} is ${b.formatName}`,
        );
      }
      const after = await sideOf(b);
      const offset = await firstDifference(bytesOf(a.input), bytesOf(b.input));
      if (offset === undefined) return;
      setExitCode(EXIT_DATA);
      const look = { style: styleFor(process.stdout), all: false };
      await printing(async (printer) => {
        let found = false;
        for await (const difference of differences(before, after, nested?.descent)) {
          found = true;
          await printDifference(difference, printer, look);
        }
        if (!found) await printer.write(`Every field is equal, but the bytes differ from offset ${offset}.\n`);
      });
    });
  });
}

async function plainSide(file: BinaryFile): Promise<Side> {
  const value = await file.value("", { onLazyError: (error) => report(lazyFailure(error, file.input)) });
  return { value, place: Place.root(file.format.schema, value) };
}

function bytesOf(input: Input): ByteSource {
  return { length: input.size, read: async (start, end) => input.read(start, end - start) };
}

async function printDifference(
  { path: where, before, after, firstByte }: Difference,
  printer: Printer,
  look: Look,
): Promise<void> {
  const { style } = look;
  const path = style.cyan(safeText(where || "the value"));
  const changed = `${style.yellow("~")} ${path}`;
  if (firstByte !== undefined && isBytes(before.value) && isBytes(after.value)) {
    const start = Math.max(before.value.length, after.value.length) > SHOWN_BYTES ? firstByte : 0;
    const excerpt = async (bytes: ByteSource) =>
      formatBytes(await sliceBytes(bytes, start, start + SHOWN_BYTES), bytes.length, style, start);
    const from = start ? style.dim(` from byte ${start}`) : "";
    return printer.write(`${changed}${from}: ${await excerpt(before.value)} → ${await excerpt(after.value)}\n`);
  }
  if ([before, after].every(({ value, place }) => value !== undefined && isScalar(value, place))) {
    const [a, b] = [before, after].map(({ value, place }) => formatScalar(value, place, { style, all: true }));
    return printer.write(`${changed}: ${a} → ${b}\n`);
  }
  const tree = new TreePrinter(printer, look);
  if (before.value !== undefined) await inTime(tree.print(`${style.red("-")} ${path}`, before, "  ", true));
  if (after.value !== undefined) await inTime(tree.print(`${style.green("+")} ${path}`, after, "  ", true));
}
