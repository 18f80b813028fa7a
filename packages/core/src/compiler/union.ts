/** A union's members all start at its first byte. */

import type { FieldBinding } from "../program/program.ts";
import { fieldsOf, someNode, structsWithin } from "../program/walk.ts";
import { $, type Code, givenProperty, js } from "./code.ts";
import { UNION } from "./kept.ts";
import type { Reader } from "./read/reader.ts";
import type { Writer } from "./write/writer.ts";

export class UnionReader {
  private readonly start: Code;
  private readonly size: number;

  constructor(private readonly r: Reader) {
    this.size = r.measures.bytes(r.struct) as number;
    r.align();
    r.ensure(this.size);
    this.start = r.body.constant("start", r.at());
    r.keep(UNION, js`${$.view}(${r.range(this.size)})`);
  }

  rewind(): void {
    this.r.moveTo(this.start);
    this.r.phase = 0;
    if (!this.r.pulls) this.r.sure = this.size;
  }

  finish(): void {
    this.rewind();
    this.r.advance(this.size);
  }
}

/** Each member that is given is written in turn, and the runtime's `Overlay` makes one of them. */
export class UnionWriter {
  private readonly overlay: Code;

  constructor(private readonly w: Writer) {
    w.align();
    w.flush();
    this.overlay = w.body.constant(
      "overlay",
      js`new ${$.Overlay}(${w.w}, ${w.p}, ${w.measures.bytes(w.struct)}, ${w.kept(UNION)})`,
    );
  }

  member(field: FieldBinding, emitField: (at: Writer) => void): void {
    const { w, overlay } = this;
    const given = givenProperty(js`v`, field.name);
    const nodes = [field, ...[...structsWithin(field.node)].flatMap(fieldsOf)].map(({ node }) => node);
    const holdsFloat = nodes.some((node) => someNode(node, ({ kind }) => kind === "float"));
    const emitMember = (at: Writer) => {
      emitField(at);
      at.align();
      const isChanged = w.traced ? js`if (!T.leavesAlone(${field.name}, ${field.id}, ${given})) ` : js``;
      w.body.line(js`${isChanged}${overlay}.take(${at.at()}, ${holdsFloat});`);
      at.moveTo(js`${overlay}.start`);
    };
    w.body.when(js`${given} !== undefined`, () => w.branch(0, emitMember));
    w.merge(0);
  }

  finish(): void {
    const { w, overlay } = this;
    w.moveTo(js`${overlay}.finish()`);
    // What expressions saw of a member may no longer be what it reads as.
    w.unsure(w.struct.observed ? undefined : js`${overlay}.disagreed`);
  }
}
