/** The names and functions that mean something else within a rule, or exist only there. */

import type { Type } from "../../model/definition.ts";
import type { Expression } from "../../model/expression.ts";
import type { NodeOf } from "../../program/program.ts";
import { constant, type RevisionCall, type Typed, type TypedOf } from "../../program/typed.ts";
import {
  BOOL,
  BYTES,
  INT,
  integer,
  merge,
  NOTHING,
  optionsOf,
  SIZE,
  type ValueType,
  withoutNothing,
} from "../../program/value-type.ts";
import { eachNode } from "../../program/walk.ts";
import type { ExpressionChecker, Surroundings } from "../expressions/check-expression.ts";
import { checkList } from "../expressions/check-paths.ts";
import { BROKEN } from "../expressions/coerce.ts";
import { storable } from "../expressions/storable.ts";
import { type DraftTypes, isInDraft } from "./draft-types.ts";

export interface RulePlace {
  types: DraftTypes;
  variables: ReadonlyMap<string, TypedOf<"variable">>;
  /** Within `old(…)`. */
  old?: boolean;
  /** The type of an `$it` that stands for an item of the draft, although it is used within `old(…)`. */
  draftItem?: ValueType;
  /** Within a `for`. */
  counts?: boolean;
}

type Place = Surroundings & { rule: RulePlace };
type Call = Extract<Expression, { kind: "call" }>;
type CheckCall = (expressions: ExpressionChecker, given: Expression[], place: Place) => Typed | undefined;

const NEED_BYTES = "sizeof offsetof raw zeroed spaceof peek ahead atEnd bytesAt lastOffsetOf".split(" ");

/** Each with its number of arguments. */
export const RULE_FUNCTIONS = new Map<string, [number, CheckCall]>(
  Object.entries<[number, CheckCall]>({
    old: [1, (expressions, [source], place) => expressions.value(source, inInput(place))],
    changed: [1, changed],
    oldIndex: [2, (...call) => movedIndex("oldIndex", ...call)],
    newIndex: [2, (...call) => movedIndex("newIndex", ...call)],
    walk: [
      2,
      (expressions, [source, children], place) => {
        const [list, it] = checkList(expressions, source, place);
        const type: ValueType = { kind: "array", item: it };
        const body = expressions.value(children, { ...place, it });
        if (body !== BROKEN && !(body.type.kind === "array" && optionsOf(it).includes(body.type.item)))
          expressions.checker.report("wrong-type", "Expected an array of the same struct as the first.", children);
        return { kind: "scan", name: "walk", list, body, type };
      },
    ],
    encoded: [2, (...call) => recode("encoded", ...call)],
    decoded: [2, (...call) => recode("decoded", ...call)],
    edited: [2, editedThrough],
  }),
);

export function inInput(place: Place): Place {
  if (place.rule.old) return place;
  const it = place.it && { ...place.it };
  return { ...place, it, rule: { ...place.rule, old: true, draftItem: it } };
}

/** Nothing where the expression means what it does elsewhere. */
export function checkInRule(expressions: ExpressionChecker, source: Expression, place: Place): Typed | undefined {
  switch (source.kind) {
    case "name":
      return checkName(expressions, source, place);
    case "context":
      return checkContext(expressions, source, place);
    case "member":
      return source.name === "$parent" ? enclosing(expressions, source, place) : undefined;
    case "call":
      return checkRuleCall(expressions, source, place);
    case "cast": {
      const type = expressions.declarations.annotatedType(source.type, source);
      if (type.kind !== "struct" && type.kind !== "array") return undefined;
      // A plain value does not say which struct it is, so this only tells the checker.
      return { ...expressions.value(source.operand, place), type: place.rule.types.of(type) };
    }
    default:
      return undefined;
  }
}

function revision(name: RevisionCall, given: Typed[], type: ValueType, optional = false): TypedOf<"revision"> {
  return { kind: "revision", name, arguments: given, type, optional };
}

function unseen({ checker }: ExpressionChecker, what: string, at: Expression): Typed {
  checker.report(
    "invalid",
    `A rule sees only values, so it cannot use ${what}. Put that in a \`let\` that is not hidden, or use \`require\`.`,
    at,
  );
  return BROKEN;
}

/** In `old(…)`, a struct of the draft stands for what it was. */
function asOf(typed: Typed, old: boolean | undefined): Typed {
  const isStruct = optionsOf(typed.type).some(({ kind }) => kind === "record");
  return old && isStruct ? revision("earlier", [typed], typed.type, true) : typed;
}

function checkName(expressions: ExpressionChecker, source: Extract<Expression, { kind: "name" }>, place: Place): Typed {
  const { name } = source;
  const { variables, old } = place.rule;
  const variable = variables.get(name);
  if (variable) return asOf(variable, old);
  if (name === "nothing" && !place.struct.bindings.has(name)) return revision("nothing", [], NOTHING, true);
  const binding = expressions.lookUp(source, place);
  if (!binding) return BROKEN;
  if (isInDraft(binding)) {
    const object: Expression = { kind: "context", name: "self" };
    const type = withoutNothing(place.rule.types.of(expressions.typeOf(binding)));
    return { kind: "property", object: expressions.object(object, place), name, type, optional: true };
  }
  if (binding.kind !== "let")
    return unseen(expressions, `the ${binding.kind === "field" ? "hidden field" : "parameter"} \`${name}\``, source);
  const own: Place = { ...place, it: undefined, rule: { types: place.rule.types, variables: new Map(), old } };
  const whenTrue = expressions.value(binding.source.value, own);
  if (!binding.source.if) return whenTrue;
  const condition = expressions.as(BOOL, binding.source.if, own);
  return {
    kind: "conditional",
    condition,
    whenTrue,
    whenFalse: revision("nothing", [], NOTHING),
    type: whenTrue.type,
    optional: true,
  };
}

function checkContext(
  expressions: ExpressionChecker,
  source: Extract<Expression, { kind: "context" }>,
  place: Place,
): Typed | undefined {
  const { types, old = false, draftItem, counts } = place.rule;
  switch (source.name) {
    case "it":
      return place.it && place.it === draftItem
        ? asOf({ kind: "context", name: "it", type: place.it }, old)
        : undefined;
    case "index":
      return counts ? { kind: "context", name: "index", type: SIZE } : revision("index", [], SIZE);
    case "self":
    case "parent":
      return enclosing(expressions, source, place);
    case "root": {
      const struct = expressions.outermost(source);
      return struct
        ? revision("outermost", [constant(struct.name), constant(old)], types.of({ kind: "struct", struct }), true)
        : BROKEN;
    }
    default:
      return unseen(expressions, `\`$${source.name}\``, source);
  }
}

/** `$self`, `$parent`, `$parent.$parent` and so on. */
function enclosing(expressions: ExpressionChecker, source: Expression, place: Place): Typed {
  let [inner, levels] = [source, 0];
  for (; inner.kind === "member" && inner.name === "$parent"; inner = inner.object) levels++;
  if (inner.kind !== "context" || (inner.name !== "self" && inner.name !== "parent"))
    return unseen(expressions, "the `$parent` of another struct", source);
  if (inner.name === "parent") levels++;
  let structs = [place.struct];
  for (let level = 0; level < levels; level++)
    structs = [...new Set(structs.flatMap(({ uses }) => uses.flatMap(({ owner }) => (owner.name ? owner : []))))];
  // A struct that nothing uses has no known parent, and is never edited either.
  if (!structs.length && !place.struct.uses.length) return BROKEN;
  const type = merge(structs.map((struct) => place.rule.types.of({ kind: "struct", struct })));
  return revision("struct", [constant(BigInt(levels)), constant(place.rule.old === true)], type, true);
}

function checkRuleCall(expressions: ExpressionChecker, source: Call, place: Place): Typed | undefined {
  const { name, arguments: given } = source;
  if (NEED_BYTES.includes(name)) return unseen(expressions, `\`${name}\``, source);
  const [count, check] = RULE_FUNCTIONS.get(name) ?? [];
  if (given.length === count || !check) return check?.(expressions, given, place);
  expressions.checker.report(
    "wrong-type",
    `\`${name}\` takes ${count} argument${count === 1 ? "" : "s"}, not ${given.length}.`,
    source,
  );
  return BROKEN;
}

function changed(expressions: ExpressionChecker, [source]: Expression[], place: Place): Typed {
  const [now, before] = [place, inInput(place)].map((each) => expressions.value(source, each));
  const isStructOfDraft = !place.rule.old && before.kind === "revision" && before.name === "earlier";
  return isStructOfDraft ? revision("hasChanged", [now], BOOL) : revision("differs", [now, before], BOOL);
}

function movedIndex(
  name: RevisionCall,
  expressions: ExpressionChecker,
  [source, index]: Expression[],
  place: Place,
): Typed {
  const [list] = checkList(expressions, source, place);
  const earlier = expressions.value(source, inInput(place));
  return revision(name, [list, earlier, expressions.as(INT, index, place)], integer(-1n, SIZE.max));
}

export function throughCodec(
  name: RevisionCall,
  expressions: ExpressionChecker,
  [data, way]: Expression[],
  place: Surroundings,
): Typed {
  if (way.kind !== "name" && way.kind !== "call") {
    const message = `Expected a codec such as \`deflate\`${place.rule ? ", or the name of a struct" : ""}.`;
    expressions.checker.report("wrong-type", message, way);
    return BROKEN;
  }
  const framed: Type = { kind: "framed", via: [way], type: { kind: "bytes", extent: { kind: "rest" } } };
  const typed = revision(name, [expressions.as(BYTES, data, place)], BYTES);
  return { ...typed, through: expressions.nodeOf(framed, place) as NodeOf<"framed"> };
}

function recode(name: RevisionCall, expressions: ExpressionChecker, [data, way]: Expression[], place: Place): Typed {
  if ((way.kind !== "name" && way.kind !== "call") || expressions.declarations.find(way.name)?.kind !== "struct")
    return throughCodec(name, expressions, [data, way], place);
  const bytes = () => expressions.as(BYTES, data, place);
  if (way.kind === "call") expressions.checker.report("invalid", "A struct that stands alone takes no arguments.", way);
  const through = expressions.nodeOf(
    { kind: "named", name: way.name, location: way.location },
    place,
  ) as NodeOf<"struct">;
  const type: ValueType = { kind: "struct", struct: through.struct };
  if (name === "decoded") return { ...revision(name, [bytes()], place.rule.types.of(type)), through };
  return { ...revision(name, [storable(expressions, data, type, place)], BYTES), through };
}

/** `edited(bytes, view)`: the bytes with the changes that were made to a view of them. */
function editedThrough(expressions: ExpressionChecker, [data, view]: Expression[], place: Place): Typed {
  const binding = view.kind === "name" ? place.struct.bindings.get(view.name) : undefined;
  const structs: NodeOf<"struct">[] = [];
  if (binding?.kind === "field" && binding.view)
    eachNode(binding.node, (node) => node.kind === "struct" && structs.push(node));
  if (structs.length !== 1 || structs[0].arguments.length) {
    expressions.checker.report("wrong-type", "Expected the name of a `view` of one struct without parameters.", view);
    return BROKEN;
  }
  const versions = [inInput(place), place].map((each) => expressions.value(view, each));
  return { ...revision("edited", [expressions.as(BYTES, data, place), ...versions], BYTES), through: structs[0] };
}
