import { resolve } from "node:path";
import { mergeChanges, Place } from "@binfmt/core/language";
import { warnOfAll, writeOutput } from "../io/output.ts";
import { same } from "../values/differences.ts";
import { type Fields, isFields } from "../values/kinds.ts";
import type { BinaryFile } from "./binary-file.ts";

/** A file's value that the user changes by hand, and saves. */
export class Session {
  /** Refuses unknown fields and numbers out of range at once. */
  readonly value: Fields;
  readonly fieldNames: string[];
  readonly #plain: unknown;
  #saved: unknown;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly path: string,
    readonly file: BinaryFile,
  ) {
    const { format, input, options } = file;
    this.#saved = format.decode(input.bytes(), options);
    // Byte fields are views of the input, which `edit` needs unchanged.
    this.#plain = format.clone(this.#saved);
    this.value = format.guard(this.#plain) as Fields;
    const { shape } = Place.root(format.schema, this.#plain);
    const settable =
      shape.kind === "struct" ? shape.fields.filter((field) => field.settable).map(({ name }) => name) : [];
    this.fieldNames = isFields(this.#plain) ? [...new Set([...Object.keys(this.#plain), ...settable])] : [];
  }

  /** Writes the value as it is now, after any earlier writes. Resolves to the path. */
  async save(target = this.path): Promise<string> {
    const { format, input, options } = this.file;
    const snapshot = format.clone(this.#plain);
    // Those of a refused attempt no longer apply.
    this.file.takeWarnings();
    const bytes = format.edit(input.bytes(), (draft) => void mergeChanges(draft, draft, snapshot), options);
    const warnings = this.file.takeWarnings();
    const written = this.#writing.then(() => writeOutput(resolve(target), bytes));
    this.#writing = written.catch(() => {});
    await written;
    warnOfAll(warnings);
    this.#saved = snapshot;
    return target;
  }

  /** Resolves when no write is under way. */
  idle(): Promise<unknown> {
    return this.#writing;
  }

  hasUnsavedChanges(): boolean {
    return !same(this.#saved, this.#plain);
  }
}
