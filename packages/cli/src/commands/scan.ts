import { type ScanHit, type Source, scan } from "@binfmt/core";
import { Command } from "commander";
import { resolveFormat } from "../definitions/resolve.ts";
import { EXIT_DATA, setExitCode, UsageError } from "../errors.ts";
import { describeFormats } from "../files/detect.ts";
import { extract } from "../files/extract.ts";
import { examples } from "../help.ts";
import type { Input } from "../io/input.ts";
import { note, print, warn } from "../io/output.ts";
import { withSpooledInput } from "../io/spool.ts";
import { importPathOption } from "../options.ts";
import { styleFor } from "../terminal/style.ts";
import { safeJson, safeText } from "../terminal/text.ts";

interface Options {
  json?: boolean;
  extract?: string;
  format?: string[];
  importPath?: string[];
  verify: boolean;
}

export default (): Command =>
  new Command("scan")
    .description("List the files of known formats that lie anywhere in a file, or exit 1 if there are none.")
    .summary("Find files inside a blob, such as firmware.")
    .argument("<file>", "the blob; - for standard input")
    .option("--json", "print a line of JSON for each hit")
    .option("--extract <dir>", "also save each hit in this folder, named by its offset")
    .option(
      "-f, --format <format>",
      "look only for this format, a name or a definition file; may repeat",
      (name, earlier: string[] = []) => [...earlier, name],
    )
    .addOption(importPathOption())
    .option("--no-verify", "accept wrong checksums")
    .addHelpText(
      "after",
      examples({
        "binfmt scan firmware.bin": "List the outermost files in it",
        "binfmt scan firmware.bin --extract parts": "Save them too; no file is overwritten",
        "binfmt scan card.img -f jpeg --json": "Find the photos, even those inside archives",
      }),
    )
    .action(scanFile);

async function formatsFor({ format: names, importPath }: Options) {
  if (!names) return (await describeFormats()).map(({ known, info }) => ({ name: known.name, info, load: known.load }));
  const formats = [];
  for (const given of names) {
    const { name, format } = await resolveFormat(given, { importPath });
    if (!format.info.signatures.length)
      throw new UsageError(`${name} has no signature to look for`, "A definition gives one in a `detect` line.");
    formats.push({ name, info: format.info, load: async () => format });
  }
  return formats;
}

async function scanFile(path: string, options: Options): Promise<void> {
  const formats = await formatsFor(options);
  await withSpooledInput(path, async (input) => {
    const skipped = new Map<string, { count: number; offset: number; reason: string }>();
    const hits = scan(sourceOf(input), formats, {
      verify: options.verify,
      onSkipped({ format: { name }, offset, reason }) {
        const earlier = skipped.get(name);
        if (earlier) earlier.count++;
        else skipped.set(name, { count: 1, offset, reason });
      },
    });
    let count = 0;
    for await (const hit of hits) {
      const saved = options.extract === undefined ? undefined : await extract(input, hit, options.extract);
      await print(options.json ? jsonLine(hit, saved) : tableLines(hit, saved, input, count === 0));
      count++;
    }
    for (const [name, { count, offset, reason }] of skipped)
      warn(`gave up on ${name} at offset ${offset}${count > 1 ? ` and at ${count - 1} more` : ""}: ${reason}`);
    if (count) return;
    note(`No known format was found in ${input.name}.`);
    setExitCode(EXIT_DATA);
  });
}

/** `scan` copies what it is given, so one buffer serves every read. */
function sourceOf(input: Input): Source {
  let buffer = new Uint8Array();
  const read = (offset: number, length: number) => {
    if (length > buffer.length) buffer = new Uint8Array(length);
    const bytes = buffer.subarray(0, length);
    input.readInto(bytes, offset);
    return bytes;
  };
  return { size: input.size, read };
}

type Hit = ScanHit<{ name: string }>;

function jsonLine({ offset, size, format }: Hit, file: string | undefined): string {
  return `${safeJson(JSON.stringify({ offset, size, format: format.name, file }))}\n`;
}

/** The columns are as wide as the input's size, so that each line can be printed at once. */
function tableLines({ offset, size, format }: Hit, file: string | undefined, input: Input, isFirst: boolean): string {
  const width = Math.max("offset".length, String(input.size).length);
  const hexWidth = Math.max("hex".length, `0x${input.size.toString(16)}`.length);
  const line = (start: string, hex: string, length: string, rest: string) =>
    `${start.padStart(width)}  ${hex.padStart(hexWidth)}  ${length.padStart(width)}  ${rest}\n`;
  const name = styleFor(process.stdout).cyan(safeText(format.name));
  const row = line(`${offset}`, `0x${offset.toString(16)}`, `${size}`, file ? `${name}  ${safeText(file)}` : name);
  return isFirst ? line("offset", "hex", "size", "format") + row : row;
}
