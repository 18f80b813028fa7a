import { batch } from "@preact/signals";
import { Stopped } from "../engine.ts";
import { gatherSources, ownName } from "./imports.ts";
import {
  activity,
  checked,
  currentRevision,
  cursor,
  definition,
  engine,
  file,
  halted,
  outline,
  overview,
  report,
  selection,
  summary,
  verify,
  wanted,
  working,
  workingText,
} from "./state.ts";

/** A read that has run this long is not waited for once its result is of no use. */
const PATIENCE_MS = 400;

let latestRun = 0;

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
      const read = await ifLatest(engine.call("read", { original, current, source, verify: verify.value }));
      const selected = await ifLatest(engine.call("select", selection.value?.address));
      const shown = await ifLatest(engine.call("overview", overview.value?.space ?? []));
      const newFailure = shown.errorOffset !== undefined && shown.errorOffset !== overview.value?.errorOffset;
      batch(() => {
        summary.value = read;
        outline.value = { rowCount: selected?.rowCount ?? read.rowCount };
        selection.value = selected;
        overview.value = shown;
        if ((cursor.value ?? 0) >= shown.size) cursor.value = undefined;
        if (newFailure) wanted.value = { offset: shown.errorOffset, row: read.error?.row };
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
  return label === "Editing" || label === "Exporting" ? refresh() : showBytesOnly();
}

export function resume(): Promise<void> {
  halted.value = false;
  return refresh();
}

export function setVerify(on: boolean): Promise<void> {
  verify.value = on;
  return refresh();
}
