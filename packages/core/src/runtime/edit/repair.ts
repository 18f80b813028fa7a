/** Rewrites the fields that do not have the value that their definition gives them. It is an edit like any other. */
import { copyOf, toBytes } from "../bytes.ts";
import type { BinaryInput, EditOptions, Repaired } from "../format.ts";
import { formatPath, type Step } from "../path.ts";
import { decodeTraced, startOf } from "../read/decode.ts";
import type { Sites } from "../read/inspect.ts";
import { Salvage, type WrongField } from "../read/salvage.ts";
import { type TraceNode, Tracer } from "../read/tracer.ts";
import { equals } from "../values/equals.ts";
import { type Fields, getField, isRecord, refuse } from "../values/objects.ts";
import type { Engine } from "../write/checked.ts";
import { edit, REWRITES, WITHOUT_OUTLINES } from "./edit.ts";

/** One round is enough, unless a checksum covers others that were wrong. */
const MAX_ROUNDS = 8;

export function repair(engine: Engine, sites: Sites, input: BinaryInput, options?: EditOptions): Repaired {
  let bytes = toBytes(input);
  const first = examine(engine, bytes, options);
  const isInValue = (node: TraceNode | undefined): boolean =>
    !node || (!node.hidden && sites[node.site]?.role !== "view" && isInValue(node.parent));
  const hidden = first.wrong.filter(({ node }) => !isInValue(node));
  let latest = first;
  for (let round = 0; latest.wrong.length; round++) {
    const { wrong } = latest;
    if (round === MAX_ROUNDS) refuse(wrong[0].node.steps, "invalid", "is wrong, and cannot be put right");
    const visible = wrong.filter(({ node }) => isInValue(node));
    const rewrites = visible.length < wrong.length;
    const change = (draft: unknown) => {
      for (const field of visible) correct(draft, field);
    };
    const editOptions = { ...options, verify: false, [REWRITES]: rewrites, [WITHOUT_OUTLINES]: rewrites };
    bytes = edit(engine, sites, bytes, change, editOptions);
    latest = examine(engine, bytes, options);
  }
  if (latest === first) return { bytes: copyOf(bytes), changes: [] };
  const changes = hidden.map(({ node, found, right }) => ({
    path: formatPath(node.steps),
    before: found,
    after: right,
  }));
  return { bytes, changes: [...changesBetween(first.value, latest.value, []), ...changes] };
}

/** Throws for any other damage. */
function examine({ trace }: Engine, bytes: Uint8Array, options?: EditOptions): { value: unknown; wrong: WrongField[] } {
  const tracer = new Tracer(bytes, startOf(bytes.length, options));
  const wrong: WrongField[] = [];
  tracer.salvage = new Salvage(tracer, (problem) => {
    throw problem;
  });
  tracer.salvage.repairs = wrong;
  return { value: decodeTraced(trace, bytes, { ...options, verify: true }, tracer).value, wrong };
}

function correct(draft: unknown, { node, right, fillsItself }: WrongField): void {
  const holder = node.steps.slice(0, -1).reduce(getField, draft) as Fields;
  if (fillsItself) delete holder[node.key];
  else holder[node.key] = right;
}

function* changesBetween(before: unknown, after: unknown, steps: Step[]): Generator<Repaired["changes"][0]> {
  if (equals(before, after)) return;
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
    for (const [index, item] of before.entries()) yield* changesBetween(item, after[index], [...steps, index]);
  } else if (isRecord(before) && isRecord(after)) {
    for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
      if (key !== "$raw") yield* changesBetween(getField(before, key), getField(after, key), [...steps, key]);
    }
  } else yield { path: formatPath(steps), before, after };
}
