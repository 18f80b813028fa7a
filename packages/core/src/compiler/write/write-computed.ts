/** Writing the members that are not simply next in sequence: `let`, and lazy ones. */
import { isReadOnly, mayFail } from "../../analysis/certainty.ts";
import type { FieldBinding, LetBinding } from "../../program/program.ts";
import type { Typed } from "../../program/typed.ts";
import { $, type Code, givenProperty, js, property } from "../code.ts";
import { emit, emitStored } from "../expressions/expression.ts";
import { publish } from "../read/read-field.ts";
import { linkOf } from "./links.ts";
import { writeIfPresent } from "./write-field.ts";
import type { Writer } from "./writer.ts";

export function writeLet(member: LetBinding, w: Writer): void {
  const local = w.local(member);
  if (!member.referenced) {
    verifyLet(member, w);
    return;
  }
  w.enter(member.name, member.id, js`undefined`);
  w.body.line(js`const ${local.value} = ${valueOfLet(member, w)};`);
  publish(member, local.value, w);
  if (member.derived) {
    const link = linkOf(member.value, w);
    w.body.line(
      js`const ${local.link} = ${member.condition && link ? js`${local.value} === undefined ? undefined : ${link}` : link};`,
    );
    publish(member, local.link, w, "$link");
  }
  w.leave();
}

function valueOfLet({ value: { value }, condition, type, name, lazy }: LetBinding, w: Writer): Code {
  const whole: Typed = condition
    ? { kind: "conditional", condition, whenTrue: value, whenFalse: value, type, optional: true }
    : value;
  const make = (at: Writer) => {
    const code = emitStored(value, type, at);
    return condition ? js`${emit(condition, at)} ? ${code} : undefined` : code;
  };
  // A lazy value that fails must stay unknown, so that it is tried again; whatever asked for it deals with the error.
  return lazy && w.knows(whole) && !w.needsLayout(whole) ? make(w) : w.now(whole, `${name}Now`, make);
}

/** Nothing needs its value, but a reader fails if it does. */
function verifyLet({ name, id, value: { value }, condition }: LetBinding, w: Writer): void {
  const parts = condition ? [value, condition] : [value];
  if (!parts.some(mayFail)) return;
  w.enter(name, id, js`undefined`);
  w.verify(parts, (at) =>
    w.body.line(js`${condition ? js`if (${emit(condition, at)}) ` : js``}void ${emit(value, at)};`),
  );
  w.leave();
}

/** A lazy field is written when an expression first uses it, or else at the end of its space. */
export function writeLazy(member: FieldBinding | LetBinding, w: Writer): void {
  const { body } = w;
  const computed = member.kind === "let" || member.view;
  if (member.kind === "field" && isReadOnly(member)) w.unsure();
  const given = member.hidden ? js`undefined` : givenProperty(js`v`, member.name);
  if ((computed || member.hidden) && !member.referenced) return;
  const owner = w.traced ? body.constant("owner", js`T.node`) : undefined;
  const slot = property(w.scope, member.name);
  const emitCompute = () => {
    const local = w.local(member);
    const outer = owner && body.constant("outer", js`T.node`);
    const bit = w.unit.uses("bits") ? body.constant("bit", js`c.bit`) : undefined;
    if (owner) body.line(js`T.node = ${owner};`);
    body.line(js`${w.layout}.forced.push(${slot});`);
    if (member.kind === "let") {
      w.enter(member.name, member.id, js`undefined`);
      body.line(js`const ${local.value} = ${valueOfLet(member, w)};`);
      w.leave();
    } else if (member.view || member.hidden) body.line(js`const ${local.value} = undefined;`);
    else {
      body.line(js`let ${local.value}, ${local.span};`);
      body.when(js`${given} !== undefined`, () => writeIfPresent(member, w));
    }
    if (bit) body.line(js`c.bit = ${bit};`);
    if (outer) body.line(js`T.node = ${outer};`);
    body.line(js`return ${local.value};`);
  };
  body.block(js`${slot} = new ${$.Lazy}(() =>`, emitCompute, js`}, ${member.name});`);
  if (!computed && !member.hidden) body.line(js`${w.layout}.lazies.push(${slot});`);
}
