export type Step = string | number;

const PLAIN_NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** `chunks[2].data.width`. A name that is no identifier is written `["like this"]`. */
export function formatPath(steps: readonly Step[]): string {
  let path = "";
  for (const step of steps) {
    if (typeof step === "string" && PLAIN_NAME.test(step)) path += path ? `.${step}` : step;
    else path += `[${JSON.stringify(step)}]`;
  }
  return path;
}

/** For an error. Of more than 64 steps, only the first and last 8 are given. */
export function shortPath(steps: readonly Step[]): string {
  if (steps.length <= 64) return formatPath(steps);
  return formatPath([...steps.slice(0, 8), "…", ...steps.slice(-8)]).replace('["…"]', ".…");
}

/** The reverse of `formatPath`; `a.0` is accepted for `a[0]`. Throws a `SyntaxError`. */
export function parsePath(path: string): Step[] {
  const step = /(?:^\.?|\.)([^.[\]\s]+)|\[(\d+)\]|\[("(?:[^"\\]|\\.)*")\]/y;
  const steps: Step[] = [];
  while (step.lastIndex < path.length) {
    const match = step.exec(path);
    if (!match) throw new SyntaxError(`${JSON.stringify(path)} is not a path such as chunks[2].data.width`);
    const [, name, index, quoted] = match;
    if (quoted) steps.push(JSON.parse(quoted));
    else steps.push(index || /^\d+$/.test(name) ? Number(index ?? name) : name);
  }
  return steps;
}
