/** What the offsets of a result really count from. A layout only supposes that a base moves with the field it lay in. */

import type { DecodeOptions } from "../format.ts";
import { formatPath } from "../path.ts";
import { decodeTraced, type Reader } from "../read/decode.ts";
import { REFERENCE } from "../read/kept.ts";
import { tracingOnlyWhatAsks } from "../read/outline.ts";
import { type TraceNode, Tracer } from "../read/tracer.ts";
import { refuse } from "../values/objects.ts";

/** What a reader notes of a `follows offset` field. `base` is a position in the field's source. */
export interface Reference {
  base: number;
  otherwise: unknown;
}

class BaseTracer extends Tracer {
  override editing = true;
  readonly references: { node: TraceNode; base: number }[] = [];

  keep(site: number | string, kept: Reference, node = this.node): void {
    if (site === REFERENCE) this.references.push({ node, base: kept.base });
  }

  expect(): void {}

  readonly outline = tracingOnlyWhatAsks(this);
}

/** `supposed` has the bases by the paths of their fields. */
export function confirmBases(
  trace: Reader,
  result: Uint8Array,
  supposed: ReadonlyMap<string, number>,
  options: DecodeOptions,
): void {
  const tracer = new BaseTracer(result, 0);
  decodeTraced(trace, result, options, tracer);
  // A later one with the same path comes from the alternative that read.
  const found = new Map(tracer.references.map((each) => [formatPath(each.node.steps), each]));
  for (const [path, { node, base }] of found) {
    if (base !== (supposed.get(path) ?? base))
      refuse(node.steps, "refused", "cannot follow, since this edit changes what it counts from; set this too");
  }
}
