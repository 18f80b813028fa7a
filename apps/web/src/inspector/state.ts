/** The inspector's state. It outlives the page's components, so a look at the gallery does not close the file. */

import type { Diagnostic } from "@binfmt/core/language";
import { computed, signal } from "@preact/signals";
import { Engine, Stopped } from "../engine.ts";
import type {
  ByteMatch,
  FieldLink,
  Manner,
  Notation,
  Overview,
  Range,
  Revision,
  Selection,
  SpaceId,
  Summary,
} from "../protocol.ts";
import { messageOf } from "../text.ts";

export const engine = new Engine();

export interface OpenFile {
  name: string;
  /** The file as it was opened, and then after each edit. */
  revisions: Revision[];
  at: number;
  /** The revision that the user has on disk. */
  savedId: number;
  /** Set when the file is a sample from the registry. */
  sample?: { format: string; version: string; name: string };
}

export interface ChosenDefinition {
  origin: "registry" | "draft";
  name: string;
  version?: string;
  text: string;
}

export const file = signal<OpenFile | undefined>(undefined);
export const currentRevision = computed(() => file.value?.revisions[file.value.at]);
/** Of the edits that are in force. */
export const warnings = computed(() => [
  ...new Set(file.value?.revisions.slice(0, file.value.at + 1).flatMap((revision) => revision.warnings ?? [])),
]);
export const hasUnsavedEdits = computed(() => !!file.value?.at && currentRevision.value?.id !== file.value.savedId);

export const definition = signal<ChosenDefinition | undefined>(undefined);
/** The last text of this definition that compiled. The tree stays while the user is in the middle of a line. */
export const workingText = signal<string | undefined>(undefined);
export const checked = signal<{ text: string; notation: Notation; diagnostics: readonly Diagnostic[] } | undefined>(
  undefined,
);
export const editorOpen = signal(false);
export const STRICT: Manner = { verify: true, partial: false };
export const manner = signal(STRICT);
/** The nested files that were entered, outermost first. */
export const trail = signal<readonly (FieldLink & { definition: ChosenDefinition | undefined })[]>([]);
/** Counts the moves from one of them to another, at which the views start afresh. */
export const arrivals = signal(0);
/** Reading was stopped, and only the bytes are shown. */
export const halted = signal(false);

export const summary = signal<Summary | undefined>(undefined);
/** A new object whenever the rows change. */
export const outline = signal({ rowCount: 0 });
/** The space that the hex view shows. */
export const overview = signal<Overview | undefined>(undefined);
export const selection = signal<Selection | undefined>(undefined);
export const cursor = signal<number | undefined>(undefined);
/** What a search has found, for as long as the cursor is at its start. */
export const match = signal<ByteMatch | undefined>(undefined);
export const hovered = signal<(Range & { space: SpaceId }) | undefined>(undefined);
/** What the two views are asked to scroll to, and what the hex view has in sight. */
export const wanted = signal<{ row?: number; offset?: number }>({});
export const inSight = signal<Range>({ start: 0, end: 0 });

export type Activity = "Opening" | "Detecting" | "Reading" | "Checking" | "Searching" | "Editing" | "Exporting";
export const activity = signal<{ label: Activity; since: number } | undefined>(undefined);
/** What went wrong last, until it is dismissed. */
export const problem = signal<string | undefined>(undefined);

/** Shows `label`, with a way to stop, for as long as `task` runs. */
export async function working<T>(label: Activity, task: () => Promise<T>): Promise<T> {
  const mine = { label, since: performance.now() };
  activity.value = mine;
  try {
    return await task();
  } finally {
    if (activity.value === mine) activity.value = undefined;
  }
}

/** The end of every action's promise. */
export function report(error: unknown): undefined {
  if (!(error instanceof Stopped)) problem.value = messageOf(error);
}
