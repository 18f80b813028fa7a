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
import { edit, REPAIRS, WITHOUT_OUTLINES } from "./edit.ts";

/** One round is enough, unless a checksum covers others that were wrong. */
const MAX_ROUNDS = 8;

export function repair(engine: Engine, sites: Sites, input: BinaryInput, options?: EditOptions): Repaired {
  const original = toBytes(input);
  const isHidden = ({ node }: WrongField) => ancestry(node).some(({ hidden }) => hidden);
  const isInView = ({ node }: WrongField) => ancestry(node).some(({ site }) => sites[site]?.role === "view");
  // Rules are for changes to a file's content, which this is not.
  const withoutRules = { ...engine, relations: { ...engine.relations, rules: undefined } };
  const first = examine(engine, original, options);
  let [bytes, latest] = [original, first];
  for (let round = 0; latest.wrong.length; round++) {
    const { wrong } = latest;
    // A view mostly shows bytes that are put right where they are stored. If not, a rule stores it.
    const stored = wrong.filter((field) => !isInView(field));
    const fields = stored.length ? stored : wrong;
    const change = (draft: unknown) => {
      for (const field of fields) if (!isHidden(field)) correct(draft, field);
    };
    const editOptions = { ...options, verify: false, [REPAIRS]: true, [WITHOUT_OUTLINES]: fields.some(isHidden) };
    const edited = edit(stored.length ? withoutRules : engine, sites, bytes, change, editOptions);
    const mayResize = fields.some(({ node }) => node.source !== bytes);
    if (round === MAX_ROUNDS || (edited.length !== bytes.length && !mayResize))
      refuse(wrong[0].node.steps, "invalid", "is wrong, and cannot be put right without other changes");
    [bytes, latest] = [edited, examine(engine, edited, options)];
  }
  if (latest === first) return { bytes: copyOf(bytes), changes: [] };
  const hidden = first.wrong
    .filter((field) => isHidden(field) && !isInView(field))
    .map(({ node, found, right }) => ({ path: formatPath(node.steps), before: found, after: right }));
  return { bytes, changes: [...changesBetween(first.value, latest.value, []), ...hidden] };
}

function ancestry(node: TraceNode): TraceNode[] {
  const nodes = [];
  for (let each: TraceNode | undefined = node; each; each = each.parent) nodes.push(each);
  return nodes;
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

function correct(draft: unknown, { node, right, isDerived }: WrongField): void {
  const holder = node.steps.slice(0, -1).reduce(getField, draft) as Fields;
  if (isDerived) delete holder[node.key];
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
