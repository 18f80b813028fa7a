import type { Node } from "../../program/program.ts";
import { $, type Code, js, type Part, plus } from "../code.ts";
import { Cursor, type Outlook } from "../cursor.ts";
import type { KeptKey } from "../kept.ts";

/** What a field wants of its type, passed down through the types that only wrap another. */
export interface ReadHints {
  /** A bit field follows this one directly, so the rest of its byte is no padding. */
  moreBits?: boolean;
  /** For the names of variables. */
  name: string;
  /** A variable that a pointer sets to its target's span. */
  span?: Code;
  /** Publishes an array as soon as it exists. */
  live?: (array: Code) => void;
  /** A variable that receives the bytes, if they are not the canonical spelling. */
  raw?: Code;
  /** A variable that becomes true if they are not. */
  odd?: Code;
  /** It stands under a `size` that a writer pads to. */
  padded?: boolean;
  /** No edit of it can change that size. */
  rigid?: boolean;
  /** An enclosing type has already said how to overwrite it in place. */
  located?: boolean;
  /** A name for the number behind an enum or flags. */
  number?: Code;
  /** It is an alternative, which leaves through `label` if its number is out of range. That is quicker than failing. */
  outOfRange?: { label: Code; reasons: Code | undefined };
  /** Its bytes are not claimed. */
  view?: boolean;
  /** Nothing uses it, so a reader of one path may pass over it. */
  skippable?: boolean;
}

export class Reader extends Cursor {
  b = js`b`;
  e = js`e`;
  /** It only checks a kept spelling for a writer, so short code counts for more than fast. */
  rereads = false;

  get end(): Code {
    return this.e;
  }

  get source(): Code {
    return this.b;
  }

  get outlook(): Outlook {
    return { bytes: this.b, here: this.here, end: this.e, space: this.space };
  }

  get pulls(): boolean {
    return this.mode === "pull";
  }

  /** The result is valid only until the cursor next moves. */
  read(node: Node, hints: ReadHints): Code {
    const phase = this.measures.phaseAfter(node, this.phase);
    const value = this.unit.emitters.read(node, this, hints);
    this.assume(phase);
    return value;
  }

  /** Reads into a variable. */
  take(node: Node, hints: ReadHints): Code {
    return this.body.bind(hints.name, this.read(node, hints));
  }

  /** The loaded bytes, and a position's index in them. */
  get bytes(): Code {
    return this.pulls ? js`${this.b}.bytes` : this.b;
  }

  indexOf(position: Code): Code {
    return this.pulls ? js`${position} - ${this.b}.from` : position;
  }

  byte(extra = 0): Code {
    return js`${this.bytes}[${this.indexOf(this.at(extra))}]`;
  }

  /** The arguments `bytes, start, end` for the next `length` bytes. */
  range(length: Code | number): Part[] {
    const start = this.indexOf(this.at());
    return [this.bytes, start, typeof length === "number" ? this.indexOf(this.at(length)) : js`${start} + ${length}`];
  }

  /** Checks that `size` bytes lie within the region, without loading them. */
  bound(size: number | Code): void {
    if (typeof size === "number" && (size === 0 || this.offset + size <= this.sure)) return;
    const end = typeof size === "number" ? this.at(size) : js`${this.at()} + ${size}`;
    const left = this.offset ? js`${this.e} - (${this.at()})` : js`${this.e} - ${this.p}`;
    this.body.line(js`if (${end} > ${this.e}) ${$.truncated}(${size}, ${left});`);
    if (typeof size === "number" && !this.pulls) this.sure = this.offset + size;
  }

  load(size: number | Code): void {
    if (!this.pulls) return;
    const missing = js`${this.at()} < ${this.b}.from || ${plus(this.at(), size)} > ${this.b}.to`;
    this.body.line(js`if (${missing}) yield* ${this.b}.load(${this.at()}, ${size});`);
  }

  ensure(size: number | Code): void {
    this.bound(size);
    this.load(size);
  }

  /** The end of the region, as far as the next `size` bytes are concerned. A stream finds its end only by trying. */
  endWithin(size: number | Code): Code {
    return this.pulls ? js`(yield* ${this.b}.reach(${plus(this.at(), size)}, ${this.e}))` : this.e;
  }

  /** Tells the tracer of a field or item that starts here. */
  enter(name: Part, site: number, hidden = false): Code {
    return js`T.enter(${[name, site, this.b, this.at(), this.bit, ...(hidden ? [true] : [])]})`;
  }

  leave(value: Code): void {
    if (this.traced) this.body.line(js`T.leave(${value}, ${this.at()}, ${this.bit});`);
  }

  /** Notes what an edit needs in order to write this part as it was. */
  keep(site: KeptKey, spelling: Code): void {
    if (this.mode === "trace") this.body.line(js`if (T.editing) T.keep(${site}, ${spelling});`);
  }

  /** The same for what no field of a region holds. The tracer works that out, so that `decode` needs no code for it. */
  keepLeftover(site: KeptKey, start: Code, claims?: Code): void {
    const region = [this.b, start, this.at(), this.e, ...(claims ? [claims] : [])];
    if (this.mode === "trace") this.body.line(js`if (T.editing) T.keepLeftover?.(${site}, ${region});`);
  }

  /** Notes that the bytes just read are not the canonical spelling when `condition` holds. */
  oddWhen(hints: ReadHints, condition: Code): void {
    if (hints.odd) this.body.line(js`${hints.odd} ||= ${condition};`);
  }

  view(start: Code, end: Code): Code {
    return this.pulls ? js`(yield* ${this.b}.view(${start}, ${end}))` : js`${$.view}(${this.b}, ${start}, ${end})`;
  }
}
