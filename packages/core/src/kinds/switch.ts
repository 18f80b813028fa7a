import { standsApart } from "../analysis/certainty.ts";
import { $, type Code, join, js, jsonLiteral } from "../compiler/code.ts";
import type { Cursor } from "../compiler/cursor.ts";
import { emit } from "../compiler/expressions/expression.ts";
import { sameValue } from "../compiler/expressions/operators.ts";
import type { WriteHints, Writer } from "../compiler/write/writer.ts";
import type { Arm, Node, NodeOf } from "../program/program.ts";
import { constantInteger, type Typed } from "../program/typed.ts";
import type { Kind } from "./kind.ts";

export const switchKind: Kind<"switch"> = {
  read(node, r, hints) {
    const { body } = r;
    r.flush();
    const phase = r.measures.phaseAfter(node, r.phase);
    const value = body.variable(hints.name);
    const readArm = (arm: Arm) =>
      r.branch(phase, (at) => {
        const { type } = arm;
        if (r.traced) body.line(js`T.node.typeSite = ${type.id};`);
        r.keep(node.id, js`${node.arms.indexOf(arm)}`);
        body.line(js`${value} = ${at.read(type, { ...hints, number: undefined })};`);
      });
    dispatch(node, r, readArm, (selector) => body.line(js`${$.noArm}(${selector});`));
    r.merge(phase);
    return value;
  },

  write(node, w, value, hints) {
    const { body, unit } = w;
    const types = node.arms.map((arm) => arm.type);
    const parts = expressionsOf(node);
    if (!parts.some((typed) => unit.plan.timing.isGuessed(typed))) {
      return writeArms(node, w, value, hints, (writeArm) =>
        dispatch(
          node,
          w,
          (arm) => writeArm(node.arms.indexOf(arm)),
          (selector) => body.line(js`${$.noArm}(${selector});`),
        ),
      );
    }
    // The selector is only a guess, so the value's shape has the last word until the layout is known.
    const shapes = shapesOf(node, types, w);
    if (!parts.every((typed) => w.knows(typed))) return writeUnselected(node, types, w, value, hints);
    const select = (at: Writer, result: Code) =>
      dispatch(
        node,
        at,
        (arm) => body.line(js`${result} = ${node.arms.indexOf(arm)};`),
        (selector) => body.line(js`${$.noArm}(${selector});`),
      );
    const selected = body.variable("selected", -1);
    if (parts.some((typed) => w.needsLayout(typed))) {
      const cell = body.constant(
        "cell",
        js`${$.openCell}(${w.layout}, ${node.id}, ${w.traced ? js`${w.kept(node.id)} ?? ` : js``}${$.fittingArm}(${shapes}, ${value}))`,
      );
      w.schedule("end", (late) => select(late, js`${cell}.actual`), { settles: true, of: parts });
      body.line(js`${selected} = ${cell}.guess;`);
    } else w.guarded(() => select(w, selected));
    // An arm that was only a wrong guess may be unable to hold the value.
    w.flush();
    const resolved = body.variable(hints.name, value);
    const outer = w.traced ? body.constant("outer", js`T.node`) : undefined;
    const arm = js`${$.chooseArm}(c, ${shapes}, ${value}, ${selected})`;
    body.attempt(
      () => body.line(js`${resolved} = ${writeByIndex(node, types, w, value, hints, arm)};`),
      () => {
        body.line(js`${$.doubtCaught}(c, error);`);
        if (outer) body.line(js`T.node = ${outer};`);
      },
    );
    return resolved;
  },
};

function expressionsOf({ selector, arms }: NodeOf<"switch">): Typed[] {
  return [
    selector,
    ...arms.flatMap(({ cases = [] }) => cases.flatMap(({ value, to }) => (to ? [value, to] : [value]))),
  ];
}

/** An enum whose number is not at hand is compared by name, if every case has one. */
function comparedForm(
  { selector, arms }: NodeOf<"switch">,
  at: Cursor,
): { selector: Typed; caseOf(value: Typed): Code } {
  const named = selector.kind === "convert" ? selector.operand : undefined;
  const members =
    named?.type.kind === "enum" && !(named.kind === "binding" && at.local(named.binding).number)
      ? named.type.numbering.members
      : [];
  const nameOf = (value: Typed) => members.find((member) => member.value === constantInteger(value))?.name;
  const byName =
    members.length > 0 &&
    arms.every(({ cases = [] }) => cases.every(({ value, to }) => !to && nameOf(value) !== undefined));
  return named && byName
    ? { selector: named, caseOf: (value) => js`${nameOf(value)}` }
    : { selector, caseOf: (value) => emit(value, at) };
}

/** A JavaScript `switch` for the leading arms whose cases are literals, and a chain of tests for the others. */
function dispatch(
  node: NodeOf<"switch">,
  at: Cursor,
  emitArm: (arm: Arm) => void,
  noMatch: (selector: Code) => void,
): void {
  const { body } = at;
  const { arms } = node;
  const { selector, caseOf } = comparedForm(node, at);
  const value = body.bind("selector", emit(selector, at));
  const isLiteral = ({ cases }: Arm) =>
    selector.type.kind !== "bytes" && cases?.every((each) => each.value.kind === "constant" && !each.to);
  const literals = arms.findIndex((arm) => !isLiteral(arm));
  const [leading, others] = literals < 0 ? [arms, []] : [arms.slice(0, literals), arms.slice(literals)];
  const emitOthers = () => {
    const tested = others.filter((arm) => arm.cases);
    tested.forEach((arm, index) => {
      const tests = (arm.cases ?? []).map(({ value: low, to }) =>
        to
          ? js`(${value} >= ${emit(low, at)} && ${value} <= ${emit(to, at)})`
          : sameValue(selector.type, value, emit(low, at)),
      );
      body.block(js`${index ? js`} else ` : js``}if (${join(tests, js` || `)})`, () => emitArm(arm), js``);
    });
    const fallback = others.find((arm) => !arm.cases);
    const emitFallback = () => (fallback ? emitArm(fallback) : noMatch(value));
    if (tested.length) body.block(js`} else`, emitFallback);
    else emitFallback();
  };
  if (!leading.length) {
    emitOthers();
    return;
  }
  body.block(js`switch (${value})`, () => {
    for (const arm of leading) {
      body.block(
        join(
          (arm.cases ?? []).map((each) => js`case ${caseOf(each.value)}:`),
          js` `,
        ),
        () => {
          emitArm(arm);
          body.line(js`break;`);
        },
      );
    }
    body.block(js`default:`, emitOthers);
  });
}

/** The arguments `schema, shapes` by which the runtime tells the arms' values apart. */
function shapesOf(node: Node, types: Node[], { unit }: Writer): Code {
  const { shapes } = unit.plan;
  const data = (value: unknown) => (unit.standalone ? jsonLiteral(value) : unit.host(value));
  return js`${unit.constant("schema", "", shapes, () => data(shapes.schema))}, ${unit.constant("arms", "", node, () => data(types.map((type) => shapes.of(type))))}`;
}

/** Where nothing but the value tells the arms apart. Only the careful writer tries more than one. */
export function writeUnselected(
  node: NodeOf<"switch" | "oneof">,
  types: Node[],
  w: Writer,
  value: Code,
  hints: WriteHints,
): Code {
  const shapes = shapesOf(node, types, w);
  if (!w.traced) return writeByIndex(node, types, w, value, hints, js`${$.fittingArm}(${shapes}, ${value})`);
  const arm = w.body.constant("arm", js`T.tryArm(c, ${node.id}, ${shapes}, ${value})`);
  const resolved = hints.resolve ? w.body.variable(hints.name, value) : value;
  w.onTrial(() => {
    const written = writeByIndex(node, types, w, value, hints, arm);
    if (hints.resolve) w.body.line(js`${resolved} = ${written};`);
  });
  return resolved;
}

function writeByIndex(
  node: NodeOf<"switch" | "oneof">,
  types: Node[],
  w: Writer,
  value: Code,
  hints: WriteHints,
  index: Code,
): Code {
  const { body } = w;
  return writeArms(node, w, value, hints, (writeArm) => {
    body.block(js`switch (${index})`, () => {
      types.forEach((_, arm) => {
        body.block(js`case ${arm}:`, () => {
          writeArm(arm);
          body.line(js`break;`);
        });
      });
    });
  });
}

/** A reader takes the first alternative that reads, which may be an earlier one than was written. */
export function noteRivals(node: NodeOf<"oneof">, index: number, w: Writer): void {
  if (!standsApart(node, index, w.measures) || (index > 0 && w.phase !== 0)) w.unsure();
}

function writeArms(
  node: NodeOf<"switch" | "oneof">,
  w: Writer,
  value: Code,
  hints: WriteHints,
  emitChoice: (writeArm: (index: number) => void) => void,
): Code {
  const { body } = w;
  w.flush();
  const phase = w.measures.phaseAfter(node, w.phase);
  const resolved = hints.resolve ? body.variable(hints.name) : value;
  emitChoice((index) =>
    w.branch(phase, (at) => {
      const { type } = node.kind === "switch" ? node.arms[index] : node.alternatives[index];
      if (node.kind === "oneof") noteRivals(node, index, at);
      const decided = w.traced ? body.constant("decided", js`T.decide(${value}, ${index}, ${node.id})`) : value;
      const written = at.write(type, decided, { ...hints, number: undefined });
      if (hints.resolve) body.line(js`${resolved} = ${written};`);
    }),
  );
  w.merge(phase);
  return resolved;
}
