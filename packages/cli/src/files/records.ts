import { statSync } from "node:fs";
import type { DecodeError } from "@binfmt/core";
import { signatureReach } from "@binfmt/core/tooling";
import { DataError, isDecodeError } from "../errors.ts";
import { memoryInput, nameOf, openChunks } from "../io/input.ts";
import { keepMemoryLow } from "../io/memory.ts";
import { type Printer, printing } from "../io/output.ts";
import { decodeOptions, type ReadOptions } from "../options.ts";
import { Progress } from "../terminal/progress.ts";
import { report } from "../terminal/report.ts";
import { JsonPrinter } from "../values/json-output.ts";
import { plainSteps } from "../values/path.ts";
import {
  type ChosenFormat,
  explainDecodeError,
  lazyFailure,
  namedFormat,
  unknownFormat,
  withBinaryFile,
} from "./binary-file.ts";
import { candidatesFor, describeFormats } from "./detect.ts";

type Options = ReadOptions & { select?: string };

/** How much of a stream is kept, to show the bytes around an error. */
const KEPT_BYTES = 2 ** 18;

/** `read --ndjson`: a line of JSON for each item of the selected array, or else for each whole value. */
export function printRecords(path: string, options: Options): Promise<void> {
  const seekable = path !== "-" && statSync(path, { throwIfNoEntry: false })?.isFile();
  return printing((printer) => (seekable && options.select ? fromFile : fromStream)(path, options, printer));
}

/** A file can be read in any order, so this also serves formats that cannot stream. */
function fromFile(path: string, options: Options, printer: Printer): Promise<void> {
  return withBinaryFile(path, options, async (file) => {
    const progress = new Progress(file.input.size);
    const onLazyError = (error: DecodeError) => report(lazyFailure(error, file.input));
    try {
      const opened = await file.open({ onLazyError }, (offset) => progress.update(offset));
      await printEach(opened.items(options.select ?? ""), new JsonPrinter(printer, file.format, ""), options.select);
    } finally {
      progress.clear();
    }
  });
}

async function fromStream(path: string, options: Options, printer: Printer): Promise<void> {
  const named = options.format === undefined ? undefined : await namedFormat(options.format, path, options);
  const { size, chunks } = openChunks(path);
  const stream = new Recorded(nameOf(path), skipping(options.offset ?? 0, chunks));
  const progress = new Progress(size);
  try {
    const chosen = named ?? (await detectStream(stream));
    const passed = keepMemoryLow();
    async function* watched() {
      for await (const chunk of stream) {
        progress.update(stream.size);
        passed(chunk.length);
        yield chunk;
        // The next chunk of a live capture may be long in coming.
        await printer.flush();
      }
    }
    const { verify, limits } = decodeOptions(options);
    const streamOptions = { verify, limits, onLazyError: (error: DecodeError) => report(lazyFailure(error, stream)) };
    try {
      const records = options.select
        ? chosen.format.stream(watched(), options.select, streamOptions)
        : chosen.format.stream(watched(), undefined, streamOptions);
      await printEach(records, new JsonPrinter(printer, chosen.format, ""), options.select);
    } catch (error) {
      throw isDecodeError(error) ? explainDecodeError(error, stream, chosen) : error;
    }
  } finally {
    progress.clear();
    await chunks.return(undefined);
  }
}

async function printEach(records: AsyncIterable<unknown>, json: JsonPrinter, path: string | undefined): Promise<void> {
  const steps = path ? [...(plainSteps(path) ?? []), 0] : [];
  for await (const record of records) {
    const waiting = json.printLine(record, steps);
    if (waiting) await waiting;
  }
}

/** A stream cannot be read twice, so its signature alone decides. */
async function detectStream(stream: Recorded): Promise<ChosenFormat> {
  const { name } = stream;
  const formats = await describeFormats();
  const reach = Math.min(KEPT_BYTES, signatureReach(formats));
  while (stream.size <= reach && (await stream.readAhead())) {
    const [best] = candidatesFor(formats, memoryInput(name, stream.read(0, reach)));
    if (best && best.evidence !== "extension") return { name: best.known.name, format: await best.known.load() };
  }
  throw stream.size === 0 ? new DataError(`${name} is empty`) : unknownFormat(name);
}

async function* skipping(count: number, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let left = count;
  for await (const chunk of chunks) {
    if (left < chunk.length) yield chunk.subarray(left);
    left = Math.max(0, left - chunk.length);
  }
}

/** A stream that can be read ahead of its consumer, and remembers its latest bytes. */
class Recorded {
  /** Bytes so far. */
  size = 0;
  readonly #ahead: Uint8Array[] = [];
  readonly #kept: Uint8Array[] = [];
  #keptFrom = 0;

  constructor(
    readonly name: string,
    private readonly chunks: AsyncIterator<Uint8Array>,
  ) {}

  /** False at the end. */
  async readAhead(): Promise<boolean> {
    const { done, value } = await this.chunks.next();
    if (done) return false;
    while (this.#kept.length && this.size - this.#keptFrom - this.#kept[0].length >= KEPT_BYTES) {
      this.#keptFrom += this.#kept.shift()?.length ?? 0;
    }
    this.#ahead.push(value);
    this.#kept.push(value);
    this.size += value.length;
    return true;
  }

  /** No bytes, if they are no longer kept. */
  readonly read = (offset: number, length: number): Uint8Array => {
    const start = offset - this.#keptFrom;
    return start < 0 ? new Uint8Array() : Buffer.concat(this.#kept).subarray(start, start + length);
  };

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    while (this.#ahead.length || (await this.readAhead())) yield* this.#ahead.splice(0);
  }
}
