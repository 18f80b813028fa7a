import type { Problem, Survey } from "../protocol.ts";
import { fromRegistry } from "./definition-actions.ts";
import { selectProblem } from "./navigation.ts";
import { refresh } from "./read.ts";
import { engine, trail, working } from "./state.ts";

/** Checks the outermost file and all that it holds. The worker cannot fetch, so it asks for each definition. */
export function surveyFile(signal: AbortSignal): Promise<Survey> {
  return working("Checking", async () => {
    let step = await engine.call("survey", undefined);
    while (typeof step === "string") {
      const { text } = await fromRegistry(step);
      signal.throwIfAborted();
      step = await engine.call("survey", text);
    }
    return step;
  });
}

/** Goes to the file that has the problem, and to its place there. */
export async function showProblem(problem: Problem): Promise<void> {
  const before = trail.value;
  const differs = problem.trail.findIndex(({ path }, depth) => path !== before[depth]?.path);
  const kept = before.slice(0, differs < 0 ? problem.trail.length : differs);
  const added = await Promise.all(
    problem.trail.slice(kept.length).map(async ({ address, path, format }) => {
      return { address, path, definition: format === undefined ? undefined : await fromRegistry(format) };
    }),
  );
  if (trail.value !== before) return;
  if (added.length > 0 || kept.length < before.length) {
    trail.value = [...kept, ...added];
    await refresh();
  }
  await selectProblem(problem);
}
