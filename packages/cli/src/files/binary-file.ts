import type { DecodeError, DecodeOptions, EditOptions, EditPlan, Format, OpenFile } from "@binfmt/core";
import { whyLeftOut } from "../definitions/catalog.ts";
import { resolveFormat } from "../definitions/resolve.ts";
import { DataError, FileDecodeError, isDecodeError, UsageError } from "../errors.ts";
import { type Input, withInput } from "../io/input.ts";
import { warnOfAll } from "../io/output.ts";
import { decodeOptions, type LoadOptions, type ReadOptions } from "../options.ts";
import { plural } from "../terminal/text.ts";
import { candidatesFor, confirm, describeFormats } from "./detect.ts";

export interface ChosenFormat {
  name: string;
  format: Format;
  /** Chosen by a signature so short that it may match by chance. */
  doubtful?: boolean;
}

/** An input together with its format. */
export class BinaryFile {
  readonly format: Format;
  readonly formatName: string;
  /** For reading and for editing. */
  readonly options: EditOptions;
  /** A set, since an edit may be tried in more than one way. */
  readonly #warnings = new Set<string>();

  constructor(
    readonly input: Input,
    private readonly chosen: ChosenFormat,
    options: Omit<DecodeOptions, "exact">,
  ) {
    this.options = { ...options, onWarning: ({ message }) => this.#warnings.add(message) };
    this.format = chosen.format;
    this.formatName = chosen.name;
  }

  /** `onRead` is told of each range that is fetched. */
  async open(more?: DecodeOptions, onRead?: (offset: number) => void): Promise<OpenFile<unknown>> {
    const passed = (await import("../io/memory.ts")).keepMemoryLow();
    const read = (offset: number, length: number) => {
      onRead?.(offset);
      passed(length);
      return this.input.read(offset, length);
    };
    return this.format.open({ size: this.input.size, read }, { ...this.options, ...more });
  }

  /** The plan of an edit that does not load the file. */
  async plan(
    change: (draft: unknown) => void,
    options: EditOptions,
    onRead: (offset: number) => void,
  ): Promise<EditPlan> {
    const { input } = this;
    (await import("../io/memory.ts")).collectEagerly();
    // What is read is copied at once, so one buffer serves for all.
    const memory = new Uint8Array(2 ** 20);
    const read = (offset: number, length: number) => {
      const bytes = memory.subarray(0, Math.min(length, input.size - offset));
      onRead(offset);
      input.readInto(bytes, offset);
      return bytes;
    };
    return (await this.format.open({ size: input.size, read }, options)).edit(change);
  }

  /** The value, or its part at `path`. In that of a large file, big byte fields and arrays are handles. */
  async value(path = "", more?: DecodeOptions): Promise<unknown> {
    if (this.input.large) {
      const opened = await this.open(more);
      return path ? opened.read(path) : opened.read();
    }
    const options = { ...this.options, ...more };
    const bytes = this.input.bytes();
    return path ? this.format.select(bytes, path, options) : this.format.decode(bytes, options);
  }

  /** What the format's rules have said of edits since the last call. */
  takeWarnings(): string[] {
    const warnings = [...this.#warnings];
    this.#warnings.clear();
    return warnings;
  }

  /** Whether the error suggests a damaged file of this format, rather than a wrong call or another kind of file. */
  isDamage(error: unknown): boolean {
    if (!isDecodeError(error) || error.code === "no-such-path" || error.code === "limit") return false;
    return !this.chosen.doubtful || error.code === "mismatch";
  }

  /** Gives a `DecodeError` the file that it is about. Any other error is returned as it is. */
  explain(error: unknown): unknown {
    return isDecodeError(error) ? explainDecodeError(error, this.input, this.chosen) : error;
  }
}

/** Opens a file with the format that the options name, or else the detected one, for as long as `use` runs. */
export async function withBinaryFile<T>(
  path: string,
  options: ReadOptions,
  use: (file: BinaryFile) => Promise<T>,
): Promise<T> {
  const named = options.format === undefined ? undefined : await namedFormat(options.format, path, options);
  return withInput(path, async (input) => {
    if ((options.offset ?? 0) > input.size) {
      throw new DataError(`offset ${options.offset} is past the end of ${input.name} (${plural(input.size, "byte")})`);
    }
    const file = new BinaryFile(input, named ?? (await detectFormat(input, options.offset)), decodeOptions(options));
    try {
      const result = await use(file);
      warnOfAll(file.takeWarnings());
      return result;
    } catch (error) {
      throw file.explain(error);
    }
  });
}

/** The format that `--format` gives for the input at `path`. */
export function namedFormat(format: string, path: string, options: LoadOptions): Promise<ChosenFormat> {
  if (format === "-" && path === "-") throw new UsageError("standard input cannot hold the definition too");
  return resolveFormat(format, options);
}

async function detectFormat(input: Input, offset = 0): Promise<ChosenFormat> {
  if (input.size === 0) throw new DataError(`${input.name} is empty`);
  const candidates = candidatesFor(await describeFormats(), input, offset);
  // The caller is about to decode, which confirms a lone candidate for free.
  const lone = candidates.length === 1 && candidates[0].evidence !== "extension";
  const found = lone ? candidates[0] : await confirm(candidates, input, offset);
  if (!found) throw unknownFormat(input.name);
  return { name: found.known.name, format: await found.known.load(), doubtful: found.evidence === "weak" };
}

export function unknownFormat(name: string): Error {
  const cause = whyLeftOut();
  if (cause) return new UsageError(`the format of ${name} cannot be told: ${cause.message}`, cause.hint);
  return new DataError(
    `the format of ${name} is unknown`,
    "Name a format or a definition file with --format. `binfmt list` shows the formats here.",
  );
}

export function explainDecodeError(
  error: DecodeError,
  input: Pick<Input, "name" | "size" | "read">,
  { name, doubtful }: ChosenFormat,
): Error {
  if (error.code === "no-such-path" || error.code === "not-streamable") {
    // The library's advice names its own options.
    const reason = error.reason
      .replace("`verify: false`", "--no-verify")
      .replace("Use `open` on a file.", "Name a file, and an array in it with --select.");
    return new UsageError(error.path ? `${error.path}: ${reason}` : reason);
  }
  if (error.within) return new FileDecodeError(`a file within ${input.name} does not read`, error, input.read);
  const heading =
    input.size === 0
      ? `${input.name} is empty, so it does not read as ${name}`
      : doubtful && error.code !== "mismatch" && error.code !== "limit"
        ? `the format of ${input.name} is unknown: it starts like ${name}, but does not read as that`
        : `${input.name} does not read as ${name}`;
  return new FileDecodeError(heading, error, input.read);
}

/** A `lazy` field that failed, while the rest of the value was read. */
export function lazyFailure(error: DecodeError, input: Pick<Input, "name" | "read">): Error {
  return new FileDecodeError(`a field of ${input.name} cannot be read and is left out`, error, input.read);
}
