import { resolve } from "node:path";
import { writeOutput } from "../io/output.ts";
import { namesOf, own, same, sharedEnds } from "../values/differences.ts";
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
    this.fieldNames = isFields(this.#plain) ? Object.keys(this.#plain) : [];
  }

  /** Writes the value as it is now, after any earlier writes. Resolves to the path. */
  async save(target = this.path): Promise<string> {
    const { format, input, options } = this.file;
    const snapshot = format.clone(this.#plain);
    const bytes = format.edit(input.bytes(), (draft) => void update(draft, snapshot), options);
    const written = this.#writing.then(() => writeOutput(resolve(target), bytes));
    this.#writing = written.catch(() => {});
    await written;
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

/** Makes `draft` equal `wanted`, touching only what differs, so that `edit` keeps the rest. Returns what to store. */
function update(draft: unknown, wanted: unknown): unknown {
  if (same(draft, wanted)) return draft;
  if (Array.isArray(draft) && Array.isArray(wanted)) {
    const { head, tail } = sharedEnds(draft, wanted);
    const end = draft.splice(draft.length - tail);
    const inPlace = draft.length + tail === wanted.length;
    for (let index = head; index < wanted.length - tail; index++) {
      draft[index] = inPlace ? update(draft[index], wanted[index]) : wanted[index];
    }
    draft.length = wanted.length - tail;
    for (const item of end) draft.push(item);
    return draft;
  }
  if (!isFields(draft) || !isFields(wanted)) return wanted;
  for (const name of namesOf(draft, wanted)) {
    if (own(wanted, name) === undefined) delete draft[name];
    else draft[name] = update(own(draft, name), wanted[name]);
  }
  return draft;
}
