/** The same code follows a path in memory and in a file that is not loaded. It yields what it has to wait for. */

export type Waiting<Result> = Generator<Promise<unknown>, Result, unknown>;

export function* wait<Result>(promise: Promise<Result>): Waiting<Result> {
  return (yield promise) as Result;
}

/** For work on bytes that are in memory, which never waits. */
export function atOnce<Result>(work: Waiting<Result>): Result {
  const step = work.next();
  if (!step.done) throw new TypeError("This needs bytes that are not in memory.");
  return step.value;
}

/** All that `work` yields besides promises, and then its result. */
export async function* whenReady<Item, Result>(
  work: Generator<Item | Promise<unknown>, Result, unknown>,
): AsyncGenerator<Item, Result> {
  let step = work.next();
  while (!step.done) {
    if (step.value instanceof Promise) {
      step = await step.value.then(
        (answer) => work.next(answer),
        (error) => work.throw(error),
      );
    } else {
      yield step.value;
      step = work.next();
    }
  }
  return step.value;
}

export async function inTime<Result>(work: Waiting<Result>): Promise<Result> {
  return (await whenReady<never, Result>(work).next()).value;
}
