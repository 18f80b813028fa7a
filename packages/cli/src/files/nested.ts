import type { NestedFormat, PathOptions } from "@binfmt/core";
import type { Place } from "@binfmt/core/language";
import { enterIfThere, Layer, Nesting, partsOfPath, type Waiting } from "@binfmt/core/tooling";
import { resolveFormat } from "../definitions/resolve.ts";
import { isDecodeError } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import type { Branch, TreeFile } from "../terminal/tree.ts";
import { same } from "../values/differences.ts";
import type { Fields } from "../values/kinds.ts";
import type { BinaryFile } from "./binary-file.ts";
import { describeFormats } from "./detect.ts";
import { marking } from "./marks.ts";

/** Up to this size, loading a file is worth its memory: tables that point to each other are gone through much faster. */
export const MAX_LOADED = 256 * 2 ** 20;

/** The formats that a `/` can enter: those here, and the definition files that the paths name. */
export async function nestedFormats(
  paths: readonly string[],
  { importPath }: Pick<ReadOptions, "importPath">,
): Promise<NestedFormat[]> {
  const formats: NestedFormat[] = [];
  for (const { known, info } of await describeFormats(() => {})) {
    formats.push({ info: { ...info, name: known.name }, load: await known.prepare() });
  }
  const named = paths.flatMap(partsOfPath).flatMap((part) => (part.kind === "enter" && part.format) || []);
  for (const name of new Set(named)) {
    if (formats.some(({ info }) => info.name === name)) continue;
    const info = { name, extensions: [], mime: [], signatures: [] };
    // It may yet turn out to be part of a field's name, so a failure waits until the format is wanted.
    const load = await resolveFormat(name, { importPath }).then(
      ({ format }) =>
        () =>
          format,
      (error) => () => {
        throw error;
      },
    );
    formats.push({ info, load });
  }
  return formats;
}

export function outermostLayer(
  file: BinaryFile,
  options: PathOptions,
  isLoaded = file.input.size <= MAX_LOADED,
): Layer {
  const { input, format } = file;
  const bytes = isLoaded ? input.bytes() : { size: input.size, read: input.read };
  return new Layer(new Nesting({ ...file.options, ...options }), format, bytes);
}

/** A place of a layer for the tree. With `expands`, the files within it are shown in place. */
export function branchOf(layer: Layer, place: Place, expands: boolean): Branch {
  const { steps } = place;
  const below = layer.damage.filter((each) => steps.every((step, index) => step === each.steps[index]));
  const damage = below.map((each) => ({ ...each, steps: each.steps.slice(steps.length) }));
  const file = marking(layer.nesting.formats);
  return { place, damage, file: expands ? { ...file, ...expanding(layer) } : file };
}

function expanding(layer: Layer): Pick<TreeFile, "enter" | "hidden"> {
  return {
    *enter(place) {
      const root = yield* rootWithin(layer, place);
      return root && branchOf(root.layer, root.place, true);
    },
    *hidden(holder, name) {
      const bytes = yield* layer.hidden(holder, name);
      const branch = branchOf(layer, holder.child(name, bytes), true);
      return (bytes && !isAmong(bytes, holder.value)) || branch.damage?.length ? branch : undefined;
    },
  };
}

/** The whole value of the file that lies at `place`, as far as it reads. */
export function* rootWithin(outer: Layer, place: Place): Waiting<{ layer: Layer; place: Place } | undefined> {
  let layer: Layer | undefined;
  try {
    layer = yield* enterIfThere(outer, place);
  } catch (error) {
    if (!isDecodeError(error)) throw error;
    outer.nesting.options.onProblem?.(error);
  }
  if (!layer) return undefined;
  const root = yield* layer.read([]);
  layer.rely([], root.value);
  return { layer, place: root };
}

/** Whether hidden bytes are just another look at one of the struct's fields. */
export function isAmong(bytes: unknown, fields: unknown): boolean {
  return Object.values(fields as Fields).some((other) => other instanceof Uint8Array && same(other, bytes));
}
