/** An edit of a file that is open. It is the usual edit, on bytes that are read only as they are looked at. */
import { farBytes } from "../edit/far-bytes.ts";
import { Pages } from "../edit/pages.ts";
import { planOf } from "../edit/plan.ts";
import { EncodeError } from "../errors.ts";
import type { EditPlan, OpenOptions, PlanPart } from "../format.ts";
import { FileBytes } from "./handles.ts";
import type { RandomSource } from "./source.ts";

/** For the tests, which compare both ways on small files: the file is never loaded, nor any field above this size. */
export const FAR_ABOVE = Symbol();

/** Up to this size a file is simply loaded, which is quicker. */
const SMALL_FILE = 67_108_864;
const SMALL_FIELD = 1024;
const MAX_LOADED = 2 ** 31 - 1;

export async function editFile(
  source: RandomSource,
  edit: (input: Uint8Array) => Uint8Array,
  options: OpenOptions & { [FAR_ABOVE]?: number },
): Promise<EditPlan> {
  const { size } = source;
  const readNow = size > SMALL_FILE || FAR_ABOVE in options ? await source.withoutWaiting() : undefined;
  if (!readNow && size > MAX_LOADED) {
    const reason = "above 2 GiB, an edit needs a path, a file handle, or a function that returns bytes and no promise";
    throw new EncodeError("limit", reason, "");
  }
  const input = readNow
    ? farBytes(new Pages(size, readNow), options[FAR_ABOVE] ?? SMALL_FIELD)
    : await source.read(0, size);
  const result = edit(input);
  const parts = planOf(input, result);
  return { size: result.length, parts, [Symbol.asyncIterator]: () => chunksOf(parts, source) };
}

async function* chunksOf(parts: PlanPart[], { read }: RandomSource): AsyncGenerator<Uint8Array> {
  for (const part of parts) yield* "offset" in part ? new FileBytes(part.offset, part.length, read) : [part];
}
