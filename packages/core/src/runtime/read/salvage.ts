/** Reading on past damage. */
import { toBytes } from "../bytes.ts";
import { DecodeError, Fault } from "../errors.ts";
import type { BinaryInput, DecodeOptions, PartialValue } from "../format.ts";
import { charge } from "../limits.ts";
import { narrow } from "../numbers/integers.ts";
import { equals } from "../values/equals.ts";
import { decodeTraced, finished, type Reader, startOf } from "./decode.ts";
import { Reading } from "./reading.ts";
import type { Claims } from "./space.ts";
import { type TraceNode, Tracer } from "./tracer.ts";

/** In steps of work. */
const COST_OF_PROBLEM = 32;

const NEEDS_DAMAGED = /* @__PURE__ */ new Fault("expression", "it depends on a part that is damaged");

/** The prototype of a stand-in while the reader runs. Code that takes it for a struct would compute with `undefined`. */
const UNUSABLE = /* @__PURE__ */ new Proxy(
  {},
  {
    get() {
      throw NEEDS_DAMAGED;
    },
  },
);

/** A field that does not have the value that its definition gives it. */
export interface WrongField {
  node: TraceNode;
  found: unknown;
  right: unknown;
  /** It is an `=` that does not hold, which a writer works out. */
  isDerived: boolean;
}

/** What generated code asks when it meets a fault. Within a `oneof` a fault is no damage: it means another alternative. */
export class Salvage {
  /** If set, wrong fields are collected here, and no other damage is passed over. */
  repairs: WrongField[] | undefined;
  private readonly standIns = new Map<object, object>();

  constructor(
    private readonly tracer: Tracer,
    private readonly onProblem: (problem: DecodeError) => void,
  ) {}

  enterPart(claims?: Claims): { givesUp(error: unknown): boolean } | undefined {
    const { tracer } = this;
    if (tracer.attempts || this.repairs) return undefined;
    const { reading } = tracer;
    const [mark, claimed, late] = [tracer.mark(), claims?.mark(), reading.late?.length ?? 0];
    const givesUp = (error: unknown) => {
      if (!(error instanceof Fault) || error.code === "limit") return false;
      this.note(error);
      tracer.rewind(mark);
      if (claimed) claims?.rewind(claimed);
      if (reading.late) reading.late.length = late;
      reading.bit = 0;
      return true;
    };
    return { givesUp };
  }

  /** Makes the bytes of a part fit to stand in its place. */
  standIn(bytes: object): object {
    const own = bytes instanceof Uint8Array ? bytes.subarray() : bytes;
    this.standIns.set(own, Object.getPrototypeOf(own));
    return Object.setPrototypeOf(own, UNUSABLE);
  }

  /** Before any part of the value is handed out. */
  release(): void {
    for (const [standIn, prototype] of this.standIns) Object.setPrototypeOf(standIn, prototype);
    this.standIns.clear();
  }

  /** For an `= e` that does not hold, or cannot be checked. */
  excuses(error: unknown, node: TraceNode): boolean {
    const isMismatch = error instanceof Fault && error.code === "mismatch";
    if (this.tracer.attempts || !(isMismatch || error === NEEDS_DAMAGED)) return false;
    this.tracer.node = node;
    const { found, wanted } = error as { found?: unknown; wanted?: unknown };
    if (this.repairs) this.offer(node, found, wanted, true);
    else if (isMismatch) this.note(error);
    return true;
  }

  offer(node: TraceNode, found: unknown, right: unknown, isDerived = false): void {
    if (right === undefined || equals(narrow(found), right)) return;
    const wrong = { node, found, right, isDerived };
    // It waits, since the field may lie in an alternative that fails.
    this.tracer.reading.late ??= [];
    this.tracer.reading.late.push(() => this.repairs?.push(wrong));
  }

  /** The right value of a field cannot be worked out. */
  forgoes(fault: Fault, node: TraceNode): void {
    this.tracer.node = node;
    if (fault.code === "limit") throw fault;
    if (fault.code === "codec" || fault.code === "truncated") this.note(fault);
  }

  private note(fault: Fault): void {
    charge(this.tracer.reading, COST_OF_PROBLEM);
    this.onProblem(this.tracer.errorFor(fault));
  }
}

/** Throws no `DecodeError`. Unless it `goesOn`, it stops at the first. */
export function readDamaged(
  trace: Reader,
  bytes: Uint8Array,
  options: DecodeOptions | undefined,
  tracer: Tracer,
  goesOn: boolean,
): PartialValue {
  const problems: DecodeError[] = [];
  const onProblem = (problem: DecodeError) => void problems.push(problem);
  if (goesOn) tracer.salvage = new Salvage(tracer, onProblem);
  const onLazyError = options?.onLazyError ?? (goesOn ? onProblem : undefined);
  try {
    tracer.top.start = startOf(bytes.length, options);
    return { value: decodeTraced(trace, bytes, { ...options, onLazyError }, tracer).value, problems };
  } catch (stop) {
    if (!(stop instanceof DecodeError)) throw stop;
    return { value: stop.partial, problems: [...problems, stop], stop };
  } finally {
    tracer.salvage?.release();
  }
}

export function decodePartial(fast: Reader, trace: Reader, input: BinaryInput, options?: DecodeOptions): PartialValue {
  const bytes = toBytes(input);
  try {
    const reading = new Reading(bytes.length, options);
    // A path may go on to `lazy hidden` fields, which the fast reader otherwise forgets.
    reading.select = [];
    const value = fast(bytes, startOf(bytes.length, options), bytes.length, reading);
    return { value: finished(value, reading, bytes.length, options).value, problems: [] };
  } catch {
    return readDamaged(trace, bytes, options, new Tracer(bytes, 0), true);
  }
}
