/** Reading what was just written. */

import { DecodeError, EncodeError, show } from "../errors.ts";
import type { DecodeOptions, Limits } from "../format.ts";
import { formatPath } from "../path.ts";
import { decodeTraced, decodeWith, type Reader } from "../read/decode.ts";
import { type TraceNode, Tracer } from "../read/tracer.ts";
import type { Relations } from "../relations/rules.ts";
import type { Schema } from "../schema.ts";
import { firstDifference, type Judge, type Pair, stepsTo } from "../values/compare.ts";
import { equals } from "../values/equals.ts";
import { isList, isRecord, withinStack } from "../values/objects.ts";
import { isSurelySame } from "../values/same.ts";
import type { Writer } from "./encode.ts";
import { type Memo, memoKey } from "./node.ts";
import type { WriteTracer } from "./tracer.ts";
import type { Writing } from "./writing.ts";

export interface Engine {
  read: Reader;
  trace: Reader;
  careful: Writer;
  schema(): Schema;
  relations?: Relations;
}

export interface Checks extends Pick<DecodeOptions, "limits" | "verify"> {
  /** A lazy field that cannot be read is a problem too. */
  readsWhole?: boolean;
  /** What to read the result with, if not the fast reader alone. */
  tracerFor?(result: Uint8Array): Tracer | undefined;
}

const ignore = () => {};

/** What the caller had in memory may be decompressed again, whatever the limit. */
function limitsFor({ limits, decompressed }: Writing): Limits {
  return { ...limits, decompressedSize: limits.decompressedSize + decompressed };
}

/** Why the bytes do not read as the value, if they do not. */
export function readBack(
  engine: Engine,
  bytes: Uint8Array,
  given: unknown,
  writing: Writing,
  { verify, readsWhole, tracerFor }: Checks,
  judge: Judge = { excuses: () => false },
): EncodeError | undefined {
  let read: unknown;
  try {
    const options = { verify, limits: limitsFor(writing), onLazyError: readsWhole ? undefined : ignore };
    const tracer = tracerFor?.(bytes);
    read = tracer
      ? readOutlined(engine, bytes, options, tracer)
      : decodeWith(engine.read, engine.trace, bytes, options).value;
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    const lead = writing.tracer?.draft ? "after this edit it" : "what would be written";
    return new EncodeError("invalid", `${lead} could not be read: ${error.reason}`, error.path);
  }
  // After an edit something mostly differs, such as a size, and looking twice would cost more.
  if (!writing.tracer?.draft && isSurelySame(read, given)) return undefined;
  const isDerivedItem = derivedItemsOf(writing);
  const excusing: Judge = {
    excuses: (pair) => isDerivedItem(pair) || judge.excuses(pair),
    excusesWorkedOut: judge.excusesWorkedOut?.bind(judge),
    acceptsGaps: judge.acceptsGaps?.bind(judge),
  };
  const difference = withinStack([], () => firstDifference(engine.schema(), given, read, excusing));
  return difference && errorFor(difference);
}

/** With its items in outline, a reader cannot say which field failed, so the usual one is asked for that. */
export function readOutlined(
  { read, trace }: Engine,
  bytes: Uint8Array,
  options: DecodeOptions,
  tracer: Tracer,
): unknown {
  try {
    return decodeTraced(trace, bytes, options, tracer).value;
  } catch (error) {
    if (error instanceof DecodeError)
      decodeWith(read, trace, bytes, { ...options, onLazyError: options.onLazyError && ignore });
    throw error;
  }
}

/** The items of a table of sizes or offsets are derived, which only the writer's cells show. */
function derivedItemsOf({ cells, opened }: Writing): (pair: Pair) => boolean {
  let paths: Set<string> | undefined;
  return (pair) => {
    if (typeof pair.key !== "number" || pair.shape?.kind !== "integer") return false;
    paths ??= new Set(
      cells
        .slice(0, opened)
        .flatMap(({ node, site }) => (node?.site === site && typeof node.key === "number" ? node.path : [])),
    );
    return paths.has(formatPath(stepsTo(pair)));
  };
}

function errorFor(pair: Pair): EncodeError {
  const { given, read, field, shape } = pair;
  const path = formatPath(stepsTo(pair));
  if (field?.supplied === "computed" && !field.settable)
    return new EncodeError("read-only", "is computed, so it cannot be changed", path);
  if (field?.supplied === "derived") {
    const reason = `is worked out from other fields, which make it ${show(read)}; change those instead`;
    return new EncodeError("read-only", reason, path);
  }
  if (shape?.kind === "unclaimed") {
    const reason = "would not read back: a gap can neither reach into a field, nor be removed from between two";
    return new EncodeError("overlap", reason, path);
  }
  const [found, wanted] = [describe(read), describe(given)];
  const hint = isRecord(read) && given instanceof Uint8Array ? ". Give the fields in place of their bytes" : "";
  const reason = found === wanted ? "would read back as another value" : `would read back as ${found}, not ${wanted}`;
  return new EncodeError("invalid", reason + hint, path);
}

function describe(value: unknown): string {
  if (value instanceof Uint8Array) return value.length > 16 ? `${value.length} bytes` : show(value);
  if (isList(value)) return `${value.length} item${value.length === 1 ? "" : "s"}`;
  return isRecord(value) ? `{ ${Object.keys(value).slice(0, 4).join(", ")} }` : show(value);
}

/** Notes what each `=` and `default` gives. */
class ExpectationTracer extends Tracer {
  override editing = true;
  readonly nodes: TraceNode[] = [];

  keep(): void {}

  expect(node: TraceNode, value: unknown): void {
    node.expected = value;
    this.nodes.push(node);
  }
}

/** Reads as far as it can, whatever the checksums. Returns the value, and the fields that have an `=` or `default`. */
export function readExpectations({ trace }: Engine, bytes: Uint8Array, limits: Partial<Limits> | undefined) {
  const tracer = new ExpectationTracer(bytes, 0);
  let value: unknown;
  try {
    ({ value } = decodeTraced(trace, bytes, { verify: false, limits, onLazyError: ignore }, tracer));
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
  }
  return { value, nodes: tracer.nodes };
}

/**
 * A writer sees neither a `view` nor what shows through an overlap, so the reader tells it what the fields that depend
 * on those must hold. Returns whether there was anything new.
 */
export function learnFromReader(engine: Engine, bytes: Uint8Array, writing: Writing, { top }: WriteTracer): boolean {
  const memoOf = (node: TraceNode, make: boolean): Memo | undefined => {
    const parent = node.parent?.parent ? memoOf(node.parent, make) : top.memo;
    return make ? parent?.child(memoKey(node)) : parent?.children?.get(memoKey(node));
  };
  let learnt = false;
  for (const node of readExpectations(engine, bytes, limitsFor(writing)).nodes) {
    if (equals(node.expected, memoOf(node, false)?.learnt ?? node.value)) continue;
    (memoOf(node, true) as Memo).learnt = node.expected;
    learnt = true;
  }
  return learnt;
}
