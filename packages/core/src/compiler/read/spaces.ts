/** The start and end of a space, for a reader. */

import { $, type Code, js } from "../code.ts";
import type { KeptKey } from "../kept.ts";
import type { Reader } from "./reader.ts";

/** `unclaimed` needs to know which bytes are covered, and so does an edit of a format with pointers. */
function tracksClaims({ unit, mode }: Reader): boolean {
  return unit.uses("unclaimed") || (mode === "trace" && unit.uses("pointers"));
}

export function openReadSpace(r: Reader, start: Code): void {
  if (!r.hasSpace) return;
  const claims = tracksClaims(r) ? js`, new ${$.Claims}(${start})` : js``;
  r.space = r.body.constant("space", js`new ${$.Space}(${r.b}, ${start}, ${r.e}${claims})`);
}

/** `beforeGaps` emits what may still claim bytes. */
export function closeReadSpace(r: Reader, site: KeptKey, start: Code, beforeGaps?: () => void): void {
  const { body, space } = r;
  if (r.hasSpace) body.line(js`${space}.stop = ${r.at()};`);
  if (tracksClaims(r)) body.line(js`${space}.claims.jump(${r.at()}, ${r.at()});`);
  r.keepLeftover(site, start, tracksClaims(r) ? js`${space}.claims` : undefined);
  beforeGaps?.();
  if (r.unit.uses("unclaimed"))
    body.line(r.pulls ? js`yield* T.fillUnclaimed(${space});` : js`${$.fillUnclaimed}(${space});`);
}
