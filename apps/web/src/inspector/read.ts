import { batch } from "@preact/signals";
import { Stopped } from "../engine.ts";
import type { FieldLink, Manner } from "../protocol.ts";
import { gatherSources, ownName } from "./imports.ts";
import { knownFormats } from "./known-formats.ts";
import {
  activity,
  arrivals,
  checked,
  currentRevision,
  cursor,
  definition,
  engine,
  file,
  halted,
  hovered,
  manner,
  outline,
  overview,
  report,
  selection,
  summary,
  trail,
  wanted,
  working,
  workingText,
} from "./state.ts";

/** A read that has run this long is not waited for once its result is of no use. */
const PATIENCE_MS = 400;

let latestRun = 0;
/** The end of the trail, as the views have it. */
let shownEntrance: FieldLink | undefined;

/** Brings all that is shown up to date with the file and the definition. */
export async function refresh(): Promise<void> {
  const run = ++latestRun;
  const running = activity.value;
  if (running?.label === "Reading" && performance.now() - running.since > PATIENCE_MS) engine.stop();

  async function ifLatest<T>(reply: Promise<T>): Promise<T> {
    const value = await reply;
    if (run !== latestRun) throw new Stopped();
    return value;
  }

  try {
    await working("Reading", async () => {
      const text = halted.value ? undefined : definition.value?.text;
      if (text !== undefined && text !== checked.value?.text) {
        const sources = await ifLatest(gatherSources(engine, ownName(), text));
        const { bundled, ...found } = await ifLatest(engine.call("diagnose", sources));
        checked.value = { text, ...found };
        workingText.value = bundled ?? workingText.value;
      }

      const [original, current] = [file.value?.revisions[0], currentRevision.value];
      if (!original || !current) return;
      const source = halted.value ? undefined : workingText.value;
      const entered = source === undefined ? [] : trail.value;
      const entrances = entered.map(({ definition, ...link }) => ({ ...link, source: definition?.text }));
      const known = await ifLatest(knownFormats());
      const request = { original, current, source, trail: entrances, known, manner: manner.value };
      const read = await ifLatest(engine.call("read", request));
      const reached = entered.slice(0, read.trail.length);
      const hasMoved = reached.at(-1) !== shownEntrance;
      // Coming out of a file selects the field that holds it.
      const address = hasMoved ? summary.value?.trail[reached.length]?.address : selection.value?.address;
      const selected = await ifLatest(engine.call("select", address));
      const shown = await ifLatest(engine.call("overview", (hasMoved ? selected : overview.value)?.space ?? []));
      const [failure] = shown.damage;
      const isNewFailure = failure !== undefined && (hasMoved ? !selected : failure !== overview.value?.damage[0]);
      shownEntrance = reached.at(-1);
      batch(() => {
        trail.value = reached;
        summary.value = read;
        outline.value = { rowCount: selected?.rowCount ?? read.rowCount };
        selection.value = selected;
        overview.value = shown;
        if (hasMoved) {
          arrivals.value++;
          hovered.value = undefined;
          cursor.value = selected?.span.bitLength ? selected.span.offset : undefined;
          wanted.value = { row: selected?.row, offset: cursor.value };
        }
        if ((cursor.value ?? 0) >= shown.size) cursor.value = undefined;
        if (isNewFailure) wanted.value = { offset: failure, row: read.failedRow };
      });
    });
  } catch (error) {
    report(error);
    if (!(error instanceof Stopped) && !halted.value) await showBytesOnly();
  }
}

function showBytesOnly(): Promise<void> {
  halted.value = true;
  return refresh();
}

/** Ends the worker. The page holds the file and its edits, and hands them to a new one. */
export function stop(): Promise<void> {
  const label = activity.value?.label;
  engine.stop();
  if (label === "Checking") return setManner({ partial: false });
  return label === "Reading" || label === "Detecting" ? showBytesOnly() : refresh();
}

export function resume(): Promise<void> {
  halted.value = false;
  return refresh();
}

export function setManner(change: Partial<Manner>): Promise<void> {
  manner.value = { ...manner.value, ...change };
  return refresh();
}
