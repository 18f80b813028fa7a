import { batch } from "@preact/signals";
import { fetchSample } from "../api.ts";
import { Stopped } from "../engine.ts";
import type { Address, Revision } from "../protocol.ts";
import { fileSize } from "../text.ts";
import { choose, detected, fromRegistry, isDefinitionFile, openDefinitionFiles } from "./definition-actions.ts";
import { fileNameOf } from "./nesting.ts";
import { refresh } from "./read.ts";
import { saveAs } from "./save-as.ts";
import {
  activity,
  currentRevision,
  cursor,
  definition,
  engine,
  file,
  halted,
  hasUnsavedEdits,
  manner,
  type OpenFile,
  overview,
  problem,
  report,
  STRICT,
  selection,
  summary,
  trail,
  wanted,
  working,
} from "./state.ts";

/** The worker holds the file in one buffer, and again for each edit. */
const MAX_FILE_SIZE = 1e9;

let lastRevisionId = 0;

const mayDiscardEdits = () =>
  !hasUnsavedEdits.value || confirm(`Your edits to ${file.value?.name} have not been downloaded. Discard them?`);

function replaceFile(opened: (Pick<OpenFile, "name" | "sample"> & { blob: Blob }) | undefined): void {
  if (activity.value) engine.stop();
  const id = ++lastRevisionId;
  batch(() => {
    file.value = opened && {
      name: opened.name,
      sample: opened.sample,
      revisions: [{ id, blob: opened.blob }],
      at: 0,
      savedId: id,
    };
    for (const part of [summary, overview, selection, cursor, problem]) part.value = undefined;
    wanted.value = {};
    halted.value = false;
    manner.value = STRICT;
    trail.value = [];
  });
}

/** A copy, because a `File` stops being readable when it changes on disk, as when the download replaces it. */
export async function snapshot(picked: File): Promise<Blob> {
  if (picked.size > MAX_FILE_SIZE) {
    const sizes = `${fileSize(picked.size)}, and the inspector opens files of up to ${fileSize(MAX_FILE_SIZE)}`;
    throw new Error(`${picked.name} is ${sizes}. Use “binfmt read” for larger ones.`);
  }
  return working("Opening", () => new Response(picked.stream()).blob()).catch(() => {
    throw new Error(`${picked.name} could not be read. It may be a folder, or have been moved.`);
  });
}

/** `keepDefinition` is for a user who chose the format first. */
async function openFile(picked: File, keepDefinition: boolean): Promise<void> {
  if (!mayDiscardEdits()) return;
  const blob = await snapshot(picked);
  replaceFile({ name: picked.name, blob });
  await (keepDefinition ? refresh() : detectFormat());
}

/** Without the registry, the bytes are still shown. */
export function detectFormat(): Promise<void> {
  const [name, blob] = [file.value?.name, currentRevision.value?.blob];
  return choose(async () => {
    if (name === undefined || !blob) return undefined;
    return detected(blob, name).catch((error) => {
      if (!(error instanceof Stopped)) return report(error);
      if (currentRevision.value?.blob === blob) definition.value = undefined;
      throw error;
    });
  });
}

/** What the user dropped or picked: a file, a definition with its imports, or both. */
export async function openFiles(picked: readonly File[]): Promise<void> {
  const [sources, data] = [picked.filter(isDefinitionFile), picked.filter((each) => !isDefinitionFile(each))];
  if (data.length > 1) throw new Error("Open one file at a time, or a file and its definition.");
  if (sources[0]) await openDefinitionFiles(sources);
  const chosenFirst = definition.value?.origin === "draft" || (definition.value !== undefined && !file.value);
  if (data[0]) await openFile(data[0], chosenFirst);
}

/** `draft` keeps the current definition in place of the sample's own. */
export async function openSample(format: string, version: string | undefined, name: string, draft = false) {
  if (!mayDiscardEdits()) return;
  const [own, blob] = await working("Opening", async () => {
    const own = await fromRegistry(format, version);
    return [own, await fetchSample(format, own.version as string, name)] as const;
  });
  replaceFile({ name, blob, sample: { format, version: own.version as string, name } });
  await (draft ? refresh() : choose(async () => own));
}

export async function closeFile(): Promise<void> {
  if (!mayDiscardEdits()) return;
  replaceFile(undefined);
  // This frees the worker's copy.
  engine.stop();
  await choose(async () => undefined);
}

/** Rejects with the reason if the value does not fit. Resolves to whether any byte changed. */
export const editField = (address: Address, typed: string | Blob): Promise<boolean> =>
  revise((id) => engine.call("edit", address, typed, id));

/** Of the file that is shown. It is an edit like any other. */
export const repairChecksums = (): Promise<boolean> => revise((id) => engine.call("repair", id));

async function revise(edit: (id: number) => Promise<Revision | undefined>): Promise<boolean> {
  const before = currentRevision.value;
  const edited = await working("Editing", () => edit(++lastRevisionId));
  const open = file.value;
  if (!edited || !open || currentRevision.value !== before) return false;
  const revisions = [...open.revisions.slice(0, open.at + 1), edited];
  file.value = { ...open, revisions, at: open.at + 1 };
  await refresh();
  return true;
}

/** `-1` undoes an edit and `1` redoes it. */
export async function stepHistory(by: -1 | 1): Promise<void> {
  const open = file.value;
  if (!open?.revisions[open.at + by]) return;
  file.value = { ...open, at: open.at + by };
  await refresh();
}

export function downloadFile(): void {
  const [open, current] = [file.value, currentRevision.value];
  if (!open || !current) return;
  saveAs(current.blob, open.name);
  file.value = { ...open, savedId: current.id };
}

export async function exportJson(): Promise<void> {
  const nested = summary.value?.trail.at(-1);
  const name = `${nested ? fileNameOf(nested) : file.value?.name}.json`;
  saveAs(await working("Exporting", () => engine.call("exportJson")), name);
}
