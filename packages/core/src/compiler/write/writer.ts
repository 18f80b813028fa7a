import type { Moment } from "../../analysis/timing.ts";
import type { Node } from "../../program/program.ts";
import { staysInRegion, type Typed } from "../../program/typed.ts";
import { within } from "../../program/value-type.ts";
import { $, type Code, js, type Part } from "../code.ts";
import { Cursor, type Outlook } from "../cursor.ts";
import { emit } from "../expressions/expression.ts";
import type { KeptKey } from "../kept.ts";

/** What a field wants of its type, passed down through the types that only wrap another. */
export interface WriteHints {
  /** For the names of variables. */
  name: string;
  /** Expressions use the value, so it is wanted as a reader would have it. */
  resolve?: boolean;
  /** The node is an `implied` field that says nothing of its own, so an edit lets it follow its expression. */
  follows?: Node;
  /** A missing value stands for zeros. */
  blank?: boolean;
  /** A variable that a pointer sets to its target's span. */
  span?: Code;
  /** Publishes the resolved array as soon as it exists. */
  live?: (array: Code) => void;
  /** The items are derived: each gets a cell, in this list. */
  itemCells?: { list: Code; offsets: boolean };
  /** The bytes from `$raw`, if there are any. */
  raw?: Code;
  /** A name for the number behind an enum or flags. */
  number?: Code;
  /** It stands directly under a `size`. `room` is that size, or `undefined` at run time when it is not fixed. */
  sized?: boolean;
  room?: Code;
}

/**
 * How code gets to the end of its struct: as a closure, in a variable of the function's own level, or "inline" if the
 * variables that it uses last until then.
 */
export type Slot = Code | "inline";

interface Schedule {
  /** For the moment "struct". */
  slot?: Slot;
  /** It is wanted only if this holds, which must not change. */
  when?: Code;
  /** Where it is evaluated, if not here. */
  from?: Writer;
  /** It gives a cell its value. */
  settles?: boolean;
  /** Its expressions, if it waits only for the bytes that they look at. */
  of?: Typed[];
}

const FIRST_GUESSES: Record<string, Code> = {
  int: js`0`,
  float: js`0`,
  bool: js`false`,
  string: js`""`,
  bytes: js`new Uint8Array()`,
};

export class Writer extends Cursor {
  w = js`w`;
  /** `w.bytes`, valid while `sure` covers the position. */
  b = js`b`;
  region = js`region`;
  /** What runs at the end of the struct. */
  epilogue: Code[] = [];
  /** In code that runs after layout: the space as a reader would see it. */
  private laidOut = js`undefined`;

  get end(): Code {
    return js`${this.region}.end`;
  }

  get source(): Code {
    return this.w;
  }

  get outlook(): Outlook {
    const moved = (position: Code) => js`${position} - ${this.space}.origin + ${this.laidOut}.origin`;
    return { bytes: js`${this.laidOut}.bytes`, here: moved(this.here), end: moved(this.end), space: this.laidOut };
  }

  /** `value` is a variable. Returns the resolved value, valid only until the next type is written. */
  write(node: Node, value: Code, hints: WriteHints): Code {
    const phase = this.measures.phaseAfter(node, this.phase);
    const resolved = this.unit.emitters.write(node, this, value, hints);
    this.assume(phase);
    return resolved;
  }

  ensure(size: number | Code): void {
    if (typeof size === "number" && (size === 0 || this.offset + size <= this.sure)) return;
    const end = typeof size === "number" ? this.at(size) : js`${this.at()} + ${size}`;
    this.body.line(js`${this.b} = ${$.reserve}(${this.w}, ${end});`);
    if (typeof size === "number") this.sure = this.offset + size;
  }

  byte(extra = 0): Code {
    return js`${this.b}[${this.at(extra)}]`;
  }

  put(data: Code): void {
    this.moveTo(js`${$.put}(${this.w}, ${this.at()}, ${data})`);
  }

  override align(): void {
    if (this.phase !== 0 && this.traced) {
      this.body.line(js`T.keepBits(${this.w}, ${this.at()}, ${this.bit});`);
    }
    super.align();
  }

  /** A writer into another piece, from its start. */
  into(piece: Code, space: Code, region: Code): Writer {
    const [p, b] = [this.body.variable("p", 0), this.body.variable("b")];
    return Object.assign(this.fork({ p, offset: 0, sure: 0, phase: 0, space }), { w: piece, b, region });
  }

  /** The state of the call, for code that needs more than one pass. */
  get layout(): Code {
    this.unit.needsLayout = true;
    return this.unit.context;
  }

  /** What an edit found at this site. */
  kept(site: KeptKey): Code {
    return this.traced ? js`T.kept(${site})` : js`undefined`;
  }

  doubt(condition: Code, code: string, reason: Part): void {
    this.body.line(js`if (${condition}) ${$.doubt}(c, ${code}, ${reason});`);
  }

  /** What depends on a `view` is neither worked out nor checked. */
  knows(typed: Typed): boolean {
    return !this.unit.plan.timing.isUnknown(typed);
  }

  needsLayout(typed: Typed): boolean {
    return this.unit.plan.timing.needsLayout(typed);
  }

  /** From here on, only a reader can tell whether the bytes mean what was given. */
  unsure(condition?: Code): void {
    this.unit.needsReadBack = true;
    this.body.line(js`${condition ? js`if (${condition}) ` : js``}${this.unit.context}.unsure = true;`);
  }

  /** What was just written is read to the end of its region. */
  runsToEnd(condition?: Code): void {
    this.body.line(js`${condition ? js`if (${condition}) ` : js``}${$.runsToEnd}(c, ${this.w}, ${this.here});`);
  }

  /** The careful writer tries what `emitPart` emits. If that fails, it goes on, to find all such failures in one pass. */
  onTrial(emitPart: () => void): void {
    if (!this.traced) {
      emitPart();
      return;
    }
    this.flush();
    const node = this.body.constant("node", js`T.node`);
    const emitFlushed = () => {
      emitPart();
      this.flush();
    };
    this.body.attempt(emitFlushed, () => this.body.line(js`${$.abandon}(c, error, ${node});`));
    this.sure = 0;
  }

  /** Tells an edit where the current node's bytes lie, which matters where targets may overlap them or a reference leads there. */
  locate(edge: "begin" | "end"): void {
    if (this.traced && (this.unit.uses("pointers") || this.unit.uses("references")))
      this.body.line(
        js`${edge === "begin" ? js`T.begin` : js`T.end`}(${this.w}, ${edge === "begin" ? this.at() : this.here});`,
      );
  }

  /** A value that is needed now. It is a guess if it depends on the layout. */
  now(typed: Typed, hint: string, make: (at: Writer) => Code = (at) => emit(typed, at)): Code {
    const { body } = this;
    if (!this.knows(typed)) return js`undefined`;
    if (this.needsLayout(typed)) {
      const first = typed.optional ? undefined : FIRST_GUESSES[typed.type.kind];
      const cell = body.constant("cell", js`${$.openCell}(${this.layout}, ${this.unit.newSite()}, ${first})`);
      this.schedule("end", (late) => body.line(js`${cell}.actual = ${make(late)};`), { settles: true, of: [typed] });
      return body.constant(hint, js`${cell}.guess`);
    }
    if (!this.unit.plan.timing.isGuessed(typed)) return body.bind(hint, make(this));
    const result = body.variable(hint);
    this.guarded(() => body.line(js`${result} = ${make(this)};`));
    return result;
  }

  /** A size or offset that is needed now. Where that depends on a view, an edit takes the `old` one. */
  count(typed: Typed, hint: string, old: Code): Code {
    if (!this.knows(typed)) {
      const refusal = js`${$.fail}("read-only", "cannot be written: its place depends on a view")`;
      return this.body.constant(hint, this.traced ? js`${old} ?? ${refusal}` : refusal);
    }
    const value = this.now(typed, hint);
    const certain = within(typed.type, 0n, 2n ** 52n) && !this.unit.plan.timing.isGuessed(typed);
    return certain ? value : this.body.constant(hint, js`${$.usableCount}(c, ${value})`);
  }

  /** Code that only checks, and so can wait for the layout. It may use only variables that no longer change. */
  verify(expressions: Typed[], emitCheck: (at: Writer) => void): void {
    if (!expressions.every((typed) => this.knows(typed))) return;
    if (expressions.some((typed) => this.needsLayout(typed))) this.schedule("end", emitCheck, { of: expressions });
    else if (expressions.some((typed) => this.unit.plan.timing.isGuessed(typed))) this.guarded(() => emitCheck(this));
    else emitCheck(this);
  }

  schedule(moment: Moment, emitCode: (at: Writer) => void, schedule: Schedule = {}): void {
    const { body } = this;
    const { slot, from = this, when } = schedule;
    const ifWanted = (emitAll: () => void) => (when ? body.when(when, emitAll) : emitAll());
    if (moment === "now") ifWanted(() => this.guarded(() => emitCode(from)));
    else if (moment === "end" || !slot) ifWanted(() => this.afterLayout(emitCode, schedule));
    else if (slot === "inline") {
      const late = from.snapshot();
      this.epilogue.push(body.aside(() => ifWanted(() => this.guarded(() => emitCode(late)))));
    } else {
      ifWanted(() => this.emitClosure(js`${slot} = `, from.snapshot(), emitCode, js`;`));
      const call = body.aside(() => body.line(js`${slot}?.();`));
      if (!this.epilogue.some(({ text }) => text.trim() === call.text.trim())) this.epilogue.push(call);
    }
  }

  private afterLayout(emitCode: (at: Writer) => void, { from = this, settles, of }: Schedule): void {
    const { body, layout } = this;
    const emitPostponed = () => {
      const late = from.snapshot();
      // A target may still put bytes into a region that is closed.
      const region = of?.every(staysInRegion) && !this.unit.uses("pointers") ? late.region : undefined;
      const head = this.traced ? js`${layout}.late.push(` : js`${$.postpone}(${[layout, settles === true, region]}, `;
      if (this.unit.uses("lookahead")) late.laidOut = js`${late.space}.laidOut`;
      this.emitClosure(head, late, emitCode, js`);`);
    };
    if (settles || this.traced) emitPostponed();
    else body.when(js`!(${layout}.unsure && ${layout}.readsBack)`, emitPostponed);
  }

  private emitClosure(head: Code, late: Writer, emitCode: (at: Writer) => void, tail: Code): void {
    const { body } = this;
    const node = this.traced ? body.constant("node", js`T.node`) : undefined;
    const emitBody = () => {
      const outer = node && body.constant("outer", js`T.node`);
      if (node) body.line(js`T.node = ${node};`);
      late.laidOut = body.bind("laidOut", late.laidOut);
      this.guarded(() => emitCode(late));
      if (outer) body.line(js`T.node = ${outer};`);
    };
    body.block(js`${head}() =>`, emitBody, js`}${tail}`);
  }

  guarded(emitCode: () => void): void {
    this.body.attempt(emitCode, () => this.body.line(js`${$.doubtCaught}(c, error);`));
  }

  enter(name: Part, site: number, value: Code): void {
    if (this.traced) this.body.line(js`T.enter(${name}, ${site}, ${value});`);
  }

  leave(): void {
    if (this.traced) this.body.line(js`T.leave();`);
  }
}
