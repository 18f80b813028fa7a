/** Arrays that expressions see only through the few items before the current one, so that a stream need keep no more. */
import { expressionsIn } from "../program/dependencies.ts";
import type { NodeOf, Program, Struct } from "../program/program.ts";
import { bindingsOf, constantInteger, operandsOf, type Typed } from "../program/typed.ts";
import { fieldsOf, unwrap } from "../program/walk.ts";

/** The largest `n` of `$parent.array[$index - n]`, if the `let`s of its items use the array so and nothing else does. */
export function lookBackOf(array: NodeOf<"array">, owner: Struct, { structs }: Program): number | undefined {
  const field = fieldsOf(owner).find(({ node }) => unwrap(node) === array);
  const item = unwrap(array.item);
  if (!field?.referenced || field.check || field.requirements.length) return undefined;
  if (item.kind !== "struct" || item.struct.uses.length > 1 || owner.escapes) return undefined;
  const isArray = (part: Typed): boolean =>
    part.kind === "present" ? isArray(part.operand) : bindingsOf(part).includes(field);
  const reach = (part: Typed, isInItem: boolean): number => {
    if (isInItem && part.kind === "index" && isArray(part.object)) return distanceBack(part.index);
    return isArray(part) ? Infinity : Math.max(0, ...operandsOf(part).map((each) => reach(each, isInItem)));
  };
  const furthest = structs
    .flatMap(({ members }) => members)
    .flatMap((member) =>
      expressionsIn(member).map((typed) =>
        reach(typed, member.kind === "let" && !member.lazy && member.owner === item.struct),
      ),
    )
    .reduce((most, each) => Math.max(most, each), 0);
  return furthest < Infinity ? furthest : undefined;
}

function distanceBack(index: Typed): number {
  if (index.kind !== "arithmetic" || index.operator !== "-") return Infinity;
  const isOwn = index.left.kind === "context" && index.left.name === "index";
  return isOwn ? Number(constantInteger(index.right) ?? Infinity) : Infinity;
}
