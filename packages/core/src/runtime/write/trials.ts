/** Going on to the next way of writing a part: another `oneof` arm, or a fresh spelling in place of the old one. */
import type { Step } from "../path.ts";
import type { WriteNode } from "./node.ts";

/** Gives up the innermost trial around each of `blamed` that has another way. Returns whether there was any. */
export function revise(blamed: readonly (WriteNode | undefined)[]): boolean {
  const depthOf = (node: WriteNode) => node.steps.length;
  const nodes = [...new Set(blamed)].filter((node) => node !== undefined);
  // A part gets its next chance before what encloses it is given up.
  const revised = new Set<WriteNode>();
  for (const { node } of nodes.map((node) => ({ node, depth: depthOf(node) })).sort((a, b) => b.depth - a.depth)) {
    let each: WriteNode | undefined = node;
    while (each && !revised.has(each) && !advance(each)) each = each.parent;
    for (; each && !revised.has(each); each = each.parent) revised.add(each);
  }
  return revised.size > 0;
}

function advance(node: WriteNode): boolean {
  const trials = node.trials ?? [];
  const failures = (site: number) => (node.recalled?.failedWays?.get(site) ?? 0) + 1;
  const index = trials.findLastIndex(({ site, count }) => failures(site) < count());
  if (index < 0) return false;
  const { memo } = node;
  const { site } = trials[index];
  memo.failedWays = (memo.failedWays ?? new Map()).set(site, failures(site));
  for (const inner of trials.slice(index + 1)) memo.failedWays.delete(inner.site);
  memo.children = undefined;
  return true;
}

/** The innermost of the nodes that lies on a path. */
export function innermostOn(nodes: readonly WriteNode[], path: readonly Step[]): WriteNode | undefined {
  return nodes.findLast((node) => node.steps.every((step, index) => step === path[index]));
}
