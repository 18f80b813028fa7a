/** `require`: an edit is refused if one fails in its result that did not in its input. */

import type { Draft } from "../edit/draft.ts";
import type { DecodeOptions } from "../format.ts";
import type { Step } from "../path.ts";
import { decodeTraced, type Reader } from "../read/decode.ts";
import { tracingOnlyWhatAsks } from "../read/outline.ts";
import type { Reading } from "../read/reading.ts";
import { Tracer } from "../read/tracer.ts";
import { getField, refuse } from "../values/objects.ts";
import { WriteNode } from "../write/node.ts";
import type { Engine } from "../write/read-back.ts";

interface Breach {
  key: string;
  message: string;
  steps: Step[];
}

/** The reader, with `audit` to hear of each requirement that does not hold. */
export function audited(reader: Reader, audit: Reading["audit"]): Reader {
  return (bytes, start, end, reading) => reader(bytes, start, end, Object.assign(reading, { audit }));
}

function breachesIn({ trace }: Engine, bytes: Uint8Array, options: DecodeOptions): Breach[] {
  const breaches: Breach[] = [];
  const reader = audited(trace, (key, message, node) => breaches.push({ key, message, steps: node?.steps ?? [] }));
  const tracer = new Tracer(bytes, 0);
  decodeTraced(reader, bytes, options, Object.assign(tracer, { outline: tracingOnlyWhatAsks(tracer) }));
  return breaches;
}

export function refuseNewBreaches(
  engine: Engine,
  draft: Draft,
  value: unknown,
  [input, result]: Uint8Array[],
  options: DecodeOptions,
): void {
  const placeOf = (key: string, owner: Step[] | undefined) => JSON.stringify([key, owner]);
  const known = new Set(breachesIn(engine, input, options).map(({ key, steps }) => placeOf(key, steps.slice(0, -1))));
  const top = Object.assign(new WriteNode(undefined, "", -1, { "": value }), { origin: draft.top });
  const enter = (parent: WriteNode, key: Step) =>
    draft.recognise(new WriteNode(parent, key, -1, getField(parent.value, key)));
  for (const { key, message, steps } of breachesIn(engine, result, options)) {
    const owner = ["", ...steps.slice(0, -1)].reduce(enter, top);
    if (!known.has(placeOf(key, owner.old?.steps))) refuse(steps, "refused", message);
  }
}
