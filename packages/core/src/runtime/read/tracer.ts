import { DecodeError, type DecodeErrorCode, Fault } from "../errors.ts";
import { type Step, shortPath } from "../path.ts";
import type { Kept } from "./kept.ts";
import type { Reading } from "./reading.ts";
import type { Salvage } from "./salvage.ts";
import type { Gap } from "./space.ts";

/** A field, item or alternative that is being read, or has been. */
export class TraceNode {
  /** The site that gives its type: for a `switch`, the chosen arm. */
  typeSite: number;
  /** -1 until it is complete. */
  end = -1;
  endBit = 0;
  value: unknown = undefined;
  /** Its fields or items so far. */
  declare partial?: Record<Step, unknown>;
  children: TraceNode[] | undefined = undefined;
  declare data?: Uint8Array;
  kept: Kept | undefined = undefined;
  /** A pointer led to it. */
  declare isTarget?: boolean;
  /** What its `=` or `default` gave. */
  expected: unknown = undefined;

  constructor(
    readonly parent: TraceNode | undefined,
    readonly key: Step,
    readonly site: number,
    /** What its positions refer to: the input, or decompressed data. */
    public source: unknown,
    public start: number,
    public startBit: number,
    readonly hidden: boolean,
  ) {
    this.typeSite = site;
  }

  /** The keys from the root, which itself has none. */
  get steps(): Step[] {
    const steps: Step[] = [];
    for (let node: TraceNode = this; node.parent?.parent; node = node.parent) steps.push(node.key);
    return steps.reverse();
  }
}

/** Follows a tracing reader, keeping just enough to say where it failed. */
export class Tracer {
  /** Stands above the root. */
  readonly top: TraceNode;
  node: TraceNode;
  declare editing?: boolean;
  /** Items are not kept once they are read. */
  declare letsGo?: boolean;
  declare reading: Reading;
  /** How many `oneof` alternatives are being tried. */
  attempts = 0;
  /** If set, reading goes on past damage where it can. */
  declare salvage?: Salvage;

  constructor(source: unknown, start: number) {
    this.top = this.node = new TraceNode(undefined, "", -1, source, start, 0, false);
  }

  enter(key: Step, site: number, source: unknown, start: number, bit: number, hidden = false): TraceNode {
    this.node = new TraceNode(this.node, key, site, source, start, bit, hidden);
    return this.node;
  }

  leave(value: unknown, end: number, bit: number): void {
    const { node } = this;
    node.value = value;
    this.pin(end, bit);
    this.node = node.parent as TraceNode;
    if (node.hidden || value === undefined || typeof node.key === "number") return;
    this.node.partial ??= {};
    this.node.partial[node.key] = value;
  }

  /** Leaves a node that turned out to be no field. */
  discard(): void {
    this.node = this.node.parent as TraceNode;
  }

  /** The field lies elsewhere than at the cursor. */
  moveTo(source: unknown, start: number): void {
    Object.assign(this.node, { source, start, startBit: 0, isTarget: true });
  }

  /** Fixes the end, which a pointer's target reaches before its field is left. */
  pin(end: number, bit: number): void {
    const { node } = this;
    if (node.end >= 0) return;
    node.end = end;
    node.endBit = bit;
  }

  mark(): Partial<TraceNode> & { node: TraceNode } {
    const { source, start, startBit, end, data } = this.node;
    return { node: this.node, source, start, startBit, end, data };
  }

  /** Back to a `oneof`, which tries another alternative. */
  rewind({ node, ...place }: ReturnType<Tracer["mark"]>): void {
    this.node = Object.assign(node, place, { children: undefined, partial: undefined });
  }

  /** Only a tracer that keeps a tree has a use for this. */
  traceGaps(_origin: number): ((gaps: Gap[]) => void) | undefined {
    return undefined;
  }

  /** The error, without the value so far. */
  errorFor(fault: Fault): DecodeError {
    const { node } = this;
    let outer = node;
    while (outer.source !== this.top.source && outer.parent) outer = outer.parent;
    const error = new DecodeError(fault.code as DecodeErrorCode, fault.reason, shortPath(node.steps), outer.start);
    if (outer !== node && node.source instanceof Uint8Array) error.inner = { data: node.source, offset: node.start };
    return error;
  }

  explain(fault: Fault): DecodeError {
    const error = this.errorFor(fault);
    let partial: unknown;
    for (let each = this.node; each.parent; each = each.parent) {
      partial = each.value ?? each.partial;
      if (partial === undefined || each.hidden) continue;
      each.parent.partial ??= {};
      if (each.value === undefined) each.parent.partial[each.key] = partial;
    }
    error.partial = partial;
    return error;
  }
}

/** Rethrows what is no fault of the data. A stack overflow is a limit like the others. */
export function asFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  if (error instanceof RangeError || (error as Error)?.name === "InternalError") {
    return new Fault("limit", `the data is too large or too deeply nested (${(error as Error).message})`);
  }
  throw error;
}
