import type { Measures, Phase } from "../analysis/measure.ts";
import type { BitOrder } from "../model/definition.ts";
import type { Binding, ByteOrder, FieldBinding, Struct } from "../program/program.ts";
import type { Variable } from "../program/typed.ts";
import { mayBeNothing } from "../program/value-type.ts";
import type { Body } from "./body.ts";
import { $, type Code, js, plus } from "./code.ts";
import type { Unit } from "./unit.ts";

/**
 * `read` and `write` are as fast as they can be and say only that something failed. `trace` and `careful` tell a
 * tracer of every field. `pull` is `trace` as generator functions, which wait for bytes that are not there yet.
 */
export type Mode = "read" | "trace" | "pull" | "write" | "careful";

/** A known byte order, or code that is true for little-endian. */
export type Order = "little" | "big" | Code;

/** The variables of one field, `let` or parameter. */
export interface Local {
  value: Code;
  span: Code;
  link: Code;
  /** The number behind an enum or flags, where that is kept. */
  number?: Code;
}

/** The bytes that `peek` and its kin look at. */
export interface Outlook {
  bytes: Code;
  here: Code;
  end: Code;
  space: Code;
}

/** Where generated code stands: what is in scope there, and what is known of the position. */
export abstract class Cursor {
  readonly locals = new Map<Binding, Local>();
  readonly variables = new Map<Variable, Code>();
  /** The position is `p + offset`, so that a run of fixed-size fields needs one addition. */
  p = js`p`;
  offset = 0;
  /** Bytes from `p` that are known to be there. */
  sure = 0;
  phase: Phase = 0;
  /** The bit order of the current byte, where this function began it. */
  lastWasLsb: boolean | undefined;
  /** From enclosing `endian` and `bitorder` statements. */
  endian: Order | undefined;
  bitOrder: BitOrder | undefined;
  space = js`io`;
  index = js`index`;
  it = js`undefined`;
  scope = js`undefined`;
  hasScope = false;
  /** For a snapshot, which stands at a whole byte: the bits that were used of the one before. */
  midByte: Code | undefined;
  /** Over the same bytes, in a loop that repays making one. */
  dataView: Code | undefined;
  /** The expression only verifies something, so it may be skipped when its bytes are not loaded. */
  verifying = false;

  constructor(
    readonly unit: Unit,
    readonly body: Body,
    readonly mode: Mode,
    readonly struct: Struct,
  ) {}

  abstract get outlook(): Outlook;
  /** The end of the region. */
  abstract get end(): Code;
  /** What positions refer to. */
  abstract get source(): Code;
  /** Makes sure of `size` bytes at the position. */
  abstract ensure(size: number | Code): void;

  get measures(): Measures {
    return this.unit.plan.measures;
  }

  get traced(): boolean {
    return this.mode !== "read" && this.mode !== "write";
  }

  /** Whether the variables of a field that starts here last to the end of its struct, so its clauses can simply stand there. */
  needsNoClosure({ condition, type }: FieldBinding): boolean {
    return !this.traced && this.body.isOutermost && !condition && !mayBeNothing(type);
  }

  get writes(): boolean {
    return this.mode === "write" || this.mode === "careful";
  }

  fork(changes: Partial<this> | Partial<Cursor> = {}): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, changes);
  }

  /** A cursor that stays here, for code that runs later. */
  snapshot(): this {
    const p = this.body.constant("here", this.here);
    const space = this.hasSpace ? this.body.constant("space", this.space) : this.space;
    const midByte = this.midByte ?? (this.phase === "dynamic" ? this.body.constant("bit", this.bit) : this.bit);
    return this.fork({ p, offset: 0, sure: 0, phase: 0, space, midByte });
  }

  get hasSpace(): boolean {
    return this.unit.uses("space") || (this.writes && (this.unit.uses("lookahead") || this.unit.uses("lazy")));
  }

  local(binding: Binding): Local {
    return this.locals.get(binding) as Local;
  }

  at(extra = 0): Code {
    return plus(this.p, this.offset + extra);
  }

  /** The next whole byte. */
  get here(): Code {
    return this.phase === "dynamic" ? js`${this.at()} + (${this.bit} ? 1 : 0)` : this.at(this.phase ? 1 : 0);
  }

  get bit(): Code {
    return this.phase === "dynamic" ? js`${this.unit.context}.bit` : js`${this.phase}`;
  }

  /** Waits for the result where bytes may be missing. */
  pulled(call: Code): Code {
    return this.mode === "pull" ? js`(yield* ${call})` : call;
  }

  /** The head of a closure in which expressions may wait for bytes. */
  closure(parameter = js``): Code {
    return this.mode === "pull" ? js`function* (${parameter})` : js`(${parameter}) =>`;
  }

  flush(): void {
    if (this.offset) this.body.line(js`${this.p} += ${this.offset};`);
    this.sure = Math.max(0, this.sure - this.offset);
    this.offset = 0;
  }

  advance(size: number | Code): void {
    if (typeof size === "number") this.offset += size;
    else this.moveTo(js`${this.at()} + ${size}`);
  }

  moveTo(position: Code): void {
    this.body.line(js`${this.p} = ${position};`);
    this.offset = this.sure = 0;
  }

  advanceBits(width: number | Code): void {
    if (typeof width !== "number") this.assume("dynamic");
    else if (this.phase !== "dynamic") {
      this.offset += Math.floor((this.phase + width) / 8);
      this.phase = (this.phase + width) % 8;
      return;
    }
    const bytes =
      typeof width === "number" ? js`((${this.bit} + ${width}) >> 3)` : js`Math.floor((${this.bit} + ${width}) / 8)`;
    this.moveTo(js`${this.at()} + ${bytes}`);
    this.body.line(js`${this.bit} = (${this.bit} + ${width}) & 7;`);
  }

  /** Skips the rest of a byte that bit fields began. */
  align(): void {
    if (this.phase === "dynamic") this.moveTo(this.here);
    else if (this.phase) this.offset++;
    this.phase = 0;
  }

  /** Agrees with what the analysis knows of the phase, which may be more or less than this code does. */
  assume(phase: Phase): void {
    if (phase === "dynamic" && this.phase !== "dynamic") this.body.line(js`${this.unit.context}.bit = ${this.phase};`);
    this.phase = phase;
  }

  /** One of several paths from here, which all end flushed and in `phase`. Call `flush` before and `merge` after. */
  branch(phase: Phase, emit: (branch: this) => void, changes?: Partial<Cursor>): void {
    const branch = this.fork(changes);
    emit(branch);
    branch.assume(phase);
    branch.flush();
  }

  merge(phase: Phase): void {
    this.phase = phase;
    this.sure = 0;
    this.lastWasLsb = undefined;
  }

  orderOf({ fixed, fallback }: ByteOrder): Order {
    const order = fixed ?? this.endian ?? fallback ?? "little";
    return order === "host" ? $.hostIsLittle : order;
  }

  /** Counts steps against the `work` limit. */
  charge(steps: Code | number): void {
    this.body.line(js`${$.charge}(${this.unit.context}, ${steps});`);
  }

  spanFrom(start: Code, end: Code | number = this.here): Code {
    const origin = this.hasSpace ? js`${this.space}.origin` : js`0`;
    return js`{ source: ${this.source}, start: ${start}, end: ${end}, origin: ${origin} }`;
  }
}

export function isLittle(order: Order): Code {
  return typeof order === "string" ? js`${order === "little"}` : order;
}

/** Code for whichever order applies. */
export function byOrder(order: Order, emit: (little: boolean) => Code): Code {
  return typeof order === "string" ? emit(order === "little") : js`(${order} ? ${emit(true)} : ${emit(false)})`;
}
