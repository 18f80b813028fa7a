import { fail } from "../errors.ts";
import type { Budget } from "../limits.ts";
import { formatPath } from "../path.ts";
import type { TraceNode } from "./tracer.ts";

/** Where a field holds itself, read from the same bytes, the error is put at the first repeat and not at the limit. */
export function tooDeep(budget: Budget & { tracer?: { node: object } }): never {
  const { tracer } = budget;
  const limit = `limits.depth is ${budget.limits.depth}`;
  const chain: TraceNode[] = [];
  for (let node = tracer?.node as TraceNode | undefined; node?.source; node = node.parent) chain.unshift(node);
  const placeOf = ({ site, start, startBit }: TraceNode) => `${site}@${start}.${startBit}`;
  const seen = new Map<string, TraceNode>();
  // A parameter may still have ended the repeats, unless they go on to the end.
  const last = chain.at(-1);
  const repeats =
    last && chain.some((node) => node !== last && node.source === last.source && placeOf(node) === placeOf(last));
  for (const node of repeats ? chain : []) {
    const first = seen.get(placeOf(node));
    if (tracer && first && first.source === node.source) {
      tracer.node = node;
      const lap = chain.slice(chain.indexOf(first), chain.indexOf(node) + 1);
      const isPointed = lap.some(({ isTarget, start }) => isTarget || start !== node.start);
      const cause = isPointed ? "a pointer cycle" : "endless recursion";
      fail("limit", `${cause}: this is \`${formatPath(first.steps)}\` again, at the same offset (${limit})`);
    }
    seen.set(placeOf(node), node);
  }
  fail("limit", `structs nest too deeply (${limit})`);
}
