/** What the fast reader must tell an edit of an outlined item, which is otherwise known only by its bytes and value. */

import { expressionsIn, partsBehind } from "../program/dependencies.ts";
import type { FieldBinding, Member, Node, NodeOf, Struct } from "../program/program.ts";
import { bindingsOf, isScope, looksAhead, type Typed } from "../program/typed.ts";
import { optionsOf } from "../program/value-type.ts";
import { eachNode, expressionsOf, fieldsOf, structsWithin, traitsOf } from "../program/walk.ts";
import { hasForms } from "./self-contained.ts";
import type { Timing } from "./timing.ts";

/** Whether an edit can make this array look as it did while an item was read. */
type CanRewind = (field: FieldBinding) => boolean;

/** Whether the expressions could give something else once what lies around `array` has been read to its end. */
function seesUnfinished(expressions: Typed[], array: FieldBinding, timing: Timing, canRewind: CanRewind): boolean {
  return partsBehind(expressions).some((part) => {
    if (part.kind === "property") return part.object.type.kind === "space" && part.name === "position";
    const object = part.kind === "member" || part.kind === "span" ? part.object : undefined;
    const isOuter = object !== undefined && object.kind !== "self" && isScope(object);
    return (part.kind === "span" ? part.fields : bindingsOf(part)).some((binding) => {
      if (part.kind !== "span" && binding.kind === "field" && isRewound(binding, array, timing, canRewind))
        return false;
      const isLive = binding.kind === "field" && binding.live && (object?.kind ?? "self") === "self";
      return (isOuter || isLive || binding.owner.escapes) && timing.isUnfinishedAt(binding, array);
    });
  });
}

/** Whether the array is either finished there, or rewound. One that has not begun would be neither. */
function isRewound(binding: FieldBinding, array: FieldBinding, timing: Timing, canRewind: CanRewind): boolean {
  return binding.live && !binding.owner.escapes && canRewind(binding) && timing.isFirstWayTo(binding, array);
}

function expressionsOfType(node: Node): Typed[] {
  const found: Typed[] = [];
  eachNode(node, (each) => found.push(...expressionsOf(each)));
  return found;
}

/** Whether no item could be read again later, since its very type depends on what is unfinished. */
export function dependsOnItsTurn({ item }: NodeOf<"array">, field: FieldBinding, timing: Timing): boolean {
  return seesUnfinished(expressionsOfType(item), field, timing, (each) => each === field);
}

/** The members of the item that would read differently later. Clauses do not count, as they wait for what they use. */
export function membersBoundToTurn(
  { item }: NodeOf<"array">,
  field: FieldBinding,
  timing: Timing,
  canRewind: CanRewind,
): Member[] {
  const structs = [...structsWithin(item)];
  // An edit keeps each base as it was first read.
  const bases = new Set(partsBehind(referencesIn(structs).map(({ from }) => from)).flatMap(bindingsOf));
  const immediate = (member: Member): Typed[] => {
    if (member.kind === "let" && member.hidden && bases.has(member)) return [];
    if (member.kind !== "field") return expressionsIn(member);
    return [member.condition, member.const, ...expressionsOfType(member.node)].filter((each) => each !== undefined);
  };
  return structs
    .flatMap(({ members }) => members)
    .filter((each) => seesUnfinished(immediate(each), field, timing, canRewind));
}

function referencesIn(structs: Struct[]): NonNullable<FieldBinding["reference"]>[] {
  return structs.flatMap(fieldsOf).flatMap(({ reference }) => reference ?? []);
}

/** Whether it is one `follows offset` number, which can be spelled by itself and so be overwritten in its place. */
export function isPatchableReference(field: FieldBinding, timing: Timing): boolean {
  const { reference, node, type, lazy } = field;
  if (!reference || reference.otherwise || lazy || type.kind !== "int") return false;
  return (traitsOf(node)?.isPlainInteger || hasForms(node)) && timing.reading(reference.from, field) !== "end";
}

/** Whether its `=` or `default` may have to follow when such a number is overwritten. */
export function mayCoverReference({ equals, default: fallback }: FieldBinding): boolean {
  const clause = equals ?? fallback;
  const covers = (part: Typed) =>
    looksAhead(part) ||
    (part.kind === "call" && part.name === "raw") ||
    part.kind === "function" ||
    bindingsOf(part).some((each) => each.kind === "field" && (each.reference !== undefined || holdsFields(each)));
  return clause !== undefined && partsBehind([clause]).some(covers);
}

function holdsFields({ type }: FieldBinding): boolean {
  return optionsOf(type).some(({ kind }) => kind === "struct" || kind === "array" || kind === "record");
}
