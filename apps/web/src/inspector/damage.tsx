import type { Problem, Survey } from "../protocol.ts";
import { count, hex } from "../text.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAsync } from "../ui/use-async.ts";
import { repairChecksums } from "./file-actions.ts";
import { inTurn } from "./navigation.ts";
import { setManner } from "./read.ts";
import { engine, file, manner, report, selection, summary } from "./state.ts";
import { showProblem, surveyFile } from "./survey.ts";

/** What is wrong with the file, and what can be done about that. */
export function Damage() {
  const { verify, partial } = manner.value;
  const { survey, failure } = useSurvey();
  const { problems, problemCount } = allProblems(survey);
  const unreadable = survey ? undefined : selection.value?.unreadable;
  const repair = useRepair(problems) && (
    <Button label="Repair checksums" small onClick={() => repairChecksums().catch(report)} />
  );
  const actions = (
    <>
      {repair}
      {problems.some(({ code }) => code === "mismatch") && (
        <Button label="Ignore checksums" small onClick={() => setManner({ verify: false })} />
      )}
      {partial ? (
        <Button label="Stop checking" small onClick={() => setManner({ partial: false })} />
      ) : (
        <Button label="Find all problems" small onClick={() => setManner({ partial: true })} />
      )}
    </>
  );
  const isListed = partial ? problemCount > 0 || survey || failure : problemCount > 1;
  return (
    <>
      {problemCount === 1 && !partial && (
        <Notice tone="error" action={actions}>
          <ProblemLine problem={problems[0]} />
        </Notice>
      )}
      {isListed && (
        <Notice tone={problemCount > 0 ? "error" : "info"} action={actions}>
          {problemCount > 0 ? count(problemCount, "problem") : "No problems"}
          {!!survey?.fileCount && ` in ${file.value?.name} and the ${count(survey.fileCount, "file")} inside it`}.
          {problemCount > problems.length && ` The first ${problems.length.toLocaleString("en")} are listed.`}
          {survey?.isWhole === false && " It holds more than could be checked."}
          {failure && ` The files inside were not checked. ${failure}`}
        </Notice>
      )}
      {isListed && problemCount > 0 && (
        <ul class="problems notice-error" aria-label="Problems">
          {problems.map((problem, index) => (
            <li key={index}>
              <ProblemLine problem={problem} />
            </li>
          ))}
        </ul>
      )}
      {unreadable && (
        <Notice tone="error" action={problemCount === 0 && actions}>
          {selection.value?.path}: {unreadable}
        </Notice>
      )}
      {!verify && (
        <Notice
          tone="info"
          action={
            <>
              {problemCount === 0 && !unreadable && !isListed && repair}
              <Button label="Verify checksums" small onClick={() => setManner({ verify: true })} />
            </>
          }
        >
          Checksums are not being verified.
        </Notice>
      )}
    </>
  );
}

/** Of the outermost file, so the list stays while its problems are visited. */
function useSurvey(): { survey?: Survey; failure?: string } {
  const id = summary.value?.surveyId;
  const { value, error } = useAsync(async (signal) => id && { id, survey: await surveyFile(signal) }, [id]);
  if (error && id) return { failure: error.message };
  return value && value.id === id ? value : {};
}

/** The survey does not know of a file that was entered with a format of the user's choice. */
function allProblems(survey: Survey | undefined): Pick<Survey, "problems" | "problemCount"> {
  const { problems = [], problemCount = 0 } = summary.value ?? {};
  if (!survey) return { problems, problemCount };
  const keyOf = ({ path, reason }: Problem) => `${path} ${reason}`;
  const listed = new Set(survey.problems.map(keyOf));
  const isCut = survey.problemCount > survey.problems.length;
  const others = isCut ? [] : problems.filter((problem) => !listed.has(keyOf(problem)));
  return { problems: [...others, ...survey.problems], problemCount: survey.problemCount + others.length };
}

/** Whether the shown file has wrong checksums and no other damage. Finding out takes a repair, so it needs a cause. */
function useRepair(problems: Problem[]): boolean {
  const read = summary.value;
  const isHere = ({ trail }: Problem) =>
    trail.length === read?.trail.length && trail.every(({ path }, depth) => path === read.trail[depth].path);
  const here = problems.filter(isHere);
  const mayBeSums = here.length > 0 && here.every(({ code }) => code === "mismatch" || code === "check");
  const isSuspect = !!read && (mayBeSums || !manner.value.verify || !!selection.value?.unreadable);
  const repairable = useAsync(async () => isSuspect && (await engine.call("canRepair")) && read, [read, isSuspect]);
  return isSuspect && repairable.value === read;
}

function ProblemLine({ problem }: { problem: Problem }) {
  const { path, offset, reason } = problem;
  return (
    <>
      <button type="button" class="field-link" onClick={() => inTurn(() => showProblem(problem))}>
        {path || "The file"}
      </button>{" "}
      at offset {offset.toLocaleString("en")} (0x{hex(offset)}): {reason}
    </>
  );
}
