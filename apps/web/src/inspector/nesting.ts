/** Going into the files that a file holds, and back out. */
import type { Address, NestedFile } from "../protocol.ts";
import { visible } from "../text.ts";
import { detected, fromRegistry } from "./definition-actions.ts";
import { gatherSources } from "./imports.ts";
import { refresh } from "./read.ts";
import { saveAs } from "./save-as.ts";
import { type ChosenDefinition, engine, file, summary, trail, working } from "./state.ts";

type Finder = (nested: NestedFile) => Promise<ChosenDefinition | undefined>;

/** Bytes that have no mark may still be of a format with a short signature. */
const heldOrDetected: Finder = async ({ address, name = "", format }) =>
  format ? fromRegistry(format) : detected(await engine.call("extract", address), name);

/** A draft may have been left with errors, and may have imports. */
async function usable(definition: ChosenDefinition | undefined): Promise<ChosenDefinition | undefined> {
  if (definition?.origin !== "draft") return definition;
  const { name, text } = definition;
  const { diagnostics, bundled } = await engine.call("diagnose", await gatherSources(engine, name, text));
  if (bundled === undefined) throw new Error(`The draft “${name}” does not compile: ${diagnostics[0].message}`);
  return { ...definition, text: bundled };
}

/** Shows the bytes of a field as a file, of the format that `find` comes up with. */
export async function enter(address: Address, find: Finder = heldOrDetected): Promise<void> {
  const before = summary.value;
  const [nested, definition] = await working("Opening", async () => {
    const nested = await engine.call("nestedFile", address);
    return [nested, await usable(await find(nested))] as const;
  });
  // The address means nothing in any other reading.
  if (summary.value !== before) return;
  trail.value = [...trail.value, { address, path: nested.path, definition }];
  await refresh();
}

/** Back to the file that lies `depth` deep; 0 is the outermost. */
export async function leaveTo(depth: number): Promise<void> {
  if (depth < 0 || depth >= trail.value.length) return;
  trail.value = trail.value.slice(0, depth);
  await refresh();
}

export const leave = (): Promise<void> => leaveTo(trail.value.length - 1);

export async function setNestedFormat(found: Promise<ChosenDefinition | undefined>): Promise<void> {
  const before = trail.value;
  const definition = await usable(await found);
  if (trail.value !== before || before.length === 0) return;
  trail.value = before.with(-1, { ...before[before.length - 1], definition });
  await refresh();
}

export const labelOf = ({ name, path }: NestedFile): string => (name === undefined ? path : visible(name));

/** For a download. An archive's folders are left out. */
export function fileNameOf({ name, path, format }: NestedFile): string {
  return name?.split(/[/\\]/).at(-1) || `${file.value?.name}-${path.replace(/\W+/g, "-")}.${format ?? "bin"}`;
}

export async function saveField(address: Address): Promise<void> {
  const [nested, blob] = await Promise.all([engine.call("nestedFile", address), engine.call("extract", address)]);
  saveAs(blob, fileNameOf(nested));
}
