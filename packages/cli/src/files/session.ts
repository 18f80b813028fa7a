import { resolve } from "node:path";
import type { NestedFormat } from "@binfmt/core";
import { mergeChanges, Place } from "@binfmt/core/language";
import { Layer, type Match, Nesting, type PathChange, pathEdit, Search } from "@binfmt/core/tooling";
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
  /** The bytes from which `#plain` is an edit. */
  #base: Uint8Array;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly path: string,
    readonly file: BinaryFile,
  ) {
    const { format, input, options } = file;
    this.#base = input.bytes();
    this.#saved = format.decode(this.#base, options);
    // Byte fields are views of the input, which `edit` needs unchanged.
    this.#plain = format.clone(this.#saved);
    this.value = format.guard(this.#plain) as Fields;
    const { shape } = Place.root(format.schema, this.#plain);
    const settable =
      shape.kind === "struct" ? shape.fields.filter((field) => field.settable).map(({ name }) => name) : [];
    this.fieldNames = isFields(this.#plain) ? [...new Set([...Object.keys(this.#plain), ...settable])] : [];
  }

  /** The file with the changes so far. */
  #bytes(): Uint8Array {
    const { format, options } = this.file;
    const snapshot = format.clone(this.#plain);
    // Those of a refused attempt no longer apply.
    this.file.takeWarnings();
    return format.edit(this.#base, (draft) => void mergeChanges(draft, draft, snapshot), options);
  }

  /** What `path` leads to in the file as it would be saved now. */
  find(path: string, formats: NestedFormat[]): { matches: Match[]; chooses: boolean } {
    const { format, options } = this.file;
    const search = new Search();
    const layer = new Layer(new Nesting({ ...options, formats }), format, this.#bytes());
    const matches = [...search.matches(layer, path)] as Match[];
    return { matches, chooses: search.chooses };
  }

  /** Makes a change as `binfmt set` would, and brings the value up to date with all that followed from it. */
  change(change: PathChange, formats: NestedFormat[]): void {
    const { format, options } = this.file;
    const edit = pathEdit(format, [change], { ...options, formats });
    this.#base = format.edit(this.#bytes(), edit.change, edit.options);
    warnOfAll(this.file.takeWarnings());
    mergeChanges(this.#plain, this.#plain, format.clone(format.decode(this.#base, options)));
  }

  /** Writes the value as it is now, after any earlier writes. Resolves to the path. */
  async save(target = this.path): Promise<string> {
    const snapshot = this.file.format.clone(this.#plain);
    const bytes = this.#bytes();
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
