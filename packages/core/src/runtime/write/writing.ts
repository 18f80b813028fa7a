import { Fault, fail, show } from "../errors.ts";
import type { Limits } from "../format.ts";
import type { Lazy } from "../lazy.ts";
import { type Budget, limitsOf } from "../limits.ts";
import { expected } from "../numbers/integers.ts";
import { didYouMean } from "../suggest.ts";
import { equals } from "../values/equals.ts";
import type { Cell } from "./cells.ts";
import type { ItemGuesses } from "./item-guesses.ts";
import { Lanes } from "./lanes.ts";
import type { WriteNode } from "./node.ts";
import type { Piece } from "./piece.ts";
import type { WriteTracer } from "./tracer.ts";

/** A writer's work is bounded by its value, so this only stops a runaway definition. */
const WORK_PER_STEP_OF_LIMIT = 16_777_216;

export interface Doubt {
  fault: Fault;
  node: WriteNode | undefined;
}

/** Code that needs bytes which are not written yet. */
export interface Postponed {
  run(): void;
  /** It gives a cell its value. Otherwise it only checks. */
  settles: boolean;
  /** Set if it looks no further than the end of this. */
  region?: unknown;
}

/**
 * The state of one call to a writer. A field whose value is not known yet is written as a guess and gets a cell.
 * The writer runs again until every guess was right.
 */
export class Writing implements Budget {
  readonly limits: Limits;
  work = Infinity;
  decompressed = 0;
  bit = 0;
  /** Bytes of padding in this pass. */
  zeros = 0;
  lanes: Lanes | undefined = undefined;
  /** In the order in which this pass opened them. */
  cells: Cell[] = [];
  opened = 0;
  /** The item that has cells of its own at present; how many items have had that in this pass, and how many may. */
  item: ItemGuesses | undefined = undefined;
  itemsAlone = 0;
  maxItemsAlone = Number.POSITIVE_INFINITY;
  /** It rewrites items that an edit left alone, and the result will be read back. */
  rewrites = false;
  /** What needs the finished layout. */
  late: (() => void)[] = [];
  lazies: Lazy[] = [];
  /** The lazy fields and values that have been asked for, in order. */
  forced: Lazy[] = [];
  /** The first problem of this pass. It counts only if the pass had no wrong guess. */
  doubt: Doubt | undefined = undefined;
  /** All of its problems, where some parts are on trial. */
  doubts: Doubt[] = [];
  /** The problems that cut a part short. The others may be only their consequences. */
  abandoned: Doubt[] = [];
  /** Something was guessed or put on trial, so a problem may not be final. */
  tentative = false;
  /** The writer did something whose outcome only a reader can tell. */
  unsure = false;
  /** An unsure result will be read back, which makes checks after layout needless. */
  readsBack = false;
  /** Some `=` or `default` depends on what the writer cannot see. */
  needsReader = false;
  /** In the first passes, a region whose size follows from its content is not padded. `measured` says that one was not. */
  measuring = true;
  measured = false;
  /** Targets at fixed offsets are placed in their turn rather than first, since those offsets may follow from others. */
  placesInTurn = false;
  /** Of the result, if that is known. */
  likelySize = 0;
  /** A result that was given up, whose memory the next attempt can take. */
  usedBuffer: Uint8Array | undefined = undefined;
  /** How many problems were expressions that failed, whether or not they came first. */
  failedExpressions = 0;
  /** The targets that an edit must move, if this pass had no wrong guess. */
  moves: Piece[] = [];

  constructor(
    limits?: Partial<Limits>,
    readonly tracer?: WriteTracer,
    private readonly inputSize = 0,
  ) {
    this.limits = limitsOf(limits);
    this.work = this.limits.work * (WORK_PER_STEP_OF_LIMIT + this.inputSize);
  }

  postponeToEnd({ run, settles }: Postponed): void {
    if (settles && this.item) this.item.isUnfinished = true;
    if (!this.rewrites) this.late.push(run);
  }

  restart(): void {
    this.lanes ??= new Lanes(this.cells.slice(0, this.opened));
    this.work = this.limits.work * (WORK_PER_STEP_OF_LIMIT + this.inputSize);
    this.bit = this.zeros = this.opened = this.decompressed = this.itemsAlone = 0;
    this.tentative = this.unsure = this.needsReader = this.measuring = this.measured = false;
    this.doubts = [];
    this.abandoned = [];
    this.tracer?.restart();
    this.late = [];
    this.lazies = [];
    this.forced = [];
    this.moves = [];
    this.doubt = undefined;
  }
}

export function postpone(writing: Writing, settles: boolean, region: unknown, run: () => void): void {
  if (region && writing.item) writing.item.waiting.push({ run, settles, region });
  else writing.postponeToEnd({ run, settles });
}

/** An edit has to find out whether the field had its `default` before, and so must follow it. */
export function watchDefault(writing: Writing, given: unknown, fallback: unknown): void {
  if (!equals(given, fallback)) doubt(writing, "invalid", "differs from its default");
}

/** Reports a problem that a wrong guess may have caused. */
export function doubt(
  writing: Writing | undefined,
  code: Fault["code"],
  reason: string,
  node = writing?.tracer?.node,
): void {
  if (!writing?.tentative) {
    if (writing?.tracer && node) writing.tracer.node = node;
    fail(code, reason);
  }
  if (code === "expression") writing.failedExpressions++;
  note(writing, { fault: new Fault(code, reason), node });
}

export function note(writing: Writing, problem: Doubt): void {
  writing.doubt ??= problem;
  if (writing.tracer?.tried.length && problem.fault.code !== "read-only") writing.doubts.push(problem);
}

/** The careful writer gives up a part that failed, and goes on at `node`. The cause may be a wrong guess or way. */
export function abandon(writing: Writing, error: unknown, node: WriteNode): void {
  const tracer = writing.tracer as WriteTracer;
  const earlier = writing.abandoned[0] ?? writing.doubt;
  if (error instanceof Fault && error.code !== "limit") writing.abandoned.push({ fault: error, node: tracer.node });
  // An expression that failed on a guess can leave others with nothing to work on.
  else if (error instanceof TypeError && earlier) writing.abandoned.push(earlier);
  else throw error;
  tracer.node = node;
}

/** The room of a region whose size is worked out from its own content: none, until that has been measured. */
export function roomOnceMeasured(writing: Writing, room: number | undefined): number | undefined {
  if (!writing.measuring || writing.tracer?.isUnchanged()) return room;
  writing.measured = true;
  return undefined;
}

/** An expression failed, perhaps because it used a guess or the result of an earlier failure. */
export function doubtCaught(writing: Writing | undefined, error: unknown): undefined {
  if (error instanceof Fault && error.code !== "limit") doubt(writing, error.code, error.reason);
  else if (!(writing?.doubt ?? writing?.abandoned[0]) || error instanceof Fault) throw error;
  return undefined;
}

export function wrongLength(writing: Writing | undefined, length: number, unit: string, wanted: unknown): void {
  doubt(writing, "length", `has ${length} ${unit}${length === 1 ? "" : "s"}, but the format calls for ${wanted}`);
}

export function wrongPresence(writing: Writing | undefined, present: boolean, text: string): void {
  if (present) doubt(writing, "presence", `is given, but \`${text}\` is false`);
  else doubt(writing, "missing", `missing, although \`${text}\` is true`);
}

export function wrongConstant(writing: Writing | undefined, wanted: unknown, found: unknown): void {
  doubt(writing, "const", `expected ${show(wanted)}, found ${show(found)}`);
}

export function brokenCheck(writing: Writing | undefined, text: string, value: unknown): void {
  doubt(writing, "check", `expected \`${text}\` to hold, found ${show(value)}`);
}

export function inexact(writing: Writing | undefined, value: unknown, read: unknown): void {
  doubt(writing, "range", `${show(value)} cannot be stored: it would read back as ${show(read)}`);
}

/** A size or offset that may come from a wrong guess. */
export function usableCount(writing: Writing | undefined, value: unknown): number {
  if (typeof value === "number" && value >= 0) return value;
  doubt(writing, "range", `${value} cannot be a size or an offset`);
  return 0;
}

/** A count worked back through a product. */
export function exactQuotient(length: number, factor: number): number {
  return length % factor
    ? fail("length", `cannot express the size of its data, which must be a multiple of ${factor}`)
    : length / factor;
}

/** The name of the one alternative that a `oneof` value holds. */
export function alternativeOf(value: unknown, names: string[]): string {
  const wanted = `an object with one of ${names.join(", ")}`;
  if (typeof value !== "object" || value === null) expected(wanted, value);
  const given = Object.keys(value).filter((key) => (value as Record<string, unknown>)[key] !== undefined);
  const unknown = given.find((key) => !names.includes(key));
  if (unknown) fail("unknown-field", `there is no alternative ${show(unknown)}.${didYouMean(unknown, names)}`);
  return given.length > 1 ? fail("wrong-type", `expected ${wanted}, found ${given.join(" and ")}`) : given[0];
}

/** Counts padding, so that one wrong number cannot fill the memory. */
export function allowZeros(writing: Writing | undefined, count: number): boolean {
  const limit = limitsOf(writing?.limits).decompressedSize;
  if (count + (writing?.zeros ?? 0) > limit) {
    doubt(writing, "limit", `${count} bytes of padding are too many (limits.decompressedSize is ${limit})`);
    return false;
  }
  if (writing) writing.zeros += count;
  return true;
}
