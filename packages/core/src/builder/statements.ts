/** The members of a struct that are not fields. A statement's key is ignored. */
import { parseSteps } from "../language/parse.ts";
import type { BitOrder, Endian, Member as ModelMember } from "../model/definition.ts";
import { lowerExpression, type Use } from "./lowering.ts";
import { BuilderPart } from "./part.ts";
import { annotation } from "./struct.ts";
import type { Annotated, Computed, Expr, Member, SizesOf, Traits, UsesOf } from "./types.ts";

type Statement<Uses extends string = never, Sizes extends string = never> = Member<
  Traits<never, never, Uses, Sizes, "statement", never>
>;

type LetValue<E, As> = As extends keyof Annotated
  ? Annotated[As]
  : E extends (fields: never) => infer Result
    ? Result
    : unknown;

function member<Typed>(make: (name: string, use: Use) => ModelMember): Typed {
  return new BuilderPart({ member: make }) as Typed;
}

export const statements = {
  /** A computed field. A function gives its own type; for a string, name one: `b.let("n * 2", "int")`. */
  let: <const E extends Expr, const As extends keyof Annotated | (string & {}) | undefined = undefined>(
    value: E,
    type?: As,
  ) =>
    member<Computed<Traits<LetValue<E, As>, unknown, UsesOf<E>, never, "supplied", never>>>((name, use) => ({
      kind: "let",
      name,
      ...(type !== undefined && { type: annotation(type) }),
      value: lowerExpression(value, use),
    })),
  pad: <const E extends Expr>(size: E) =>
    member<Statement<UsesOf<E>>>((_, use) => ({ kind: "pad", size: lowerExpression(size, use) })),
  align: <const E extends Expr>(size: E) =>
    member<Statement<UsesOf<E>>>((_, use) => ({ kind: "align", size: lowerExpression(size, use) })),
  seek: <const E extends Expr>(offset: E) =>
    member<Statement<UsesOf<E>, SizesOf<E>>>((_, use) => ({ kind: "seek", offset: lowerExpression(offset, use) })),
  origin: member<Statement>(() => ({ kind: "origin" })),
  /** Pads the struct as C does. */
  natural: member<Statement>(() => ({ kind: "natural" })),
  /** A rule, with its steps as the language writes them: `b.on("items(frames)", "count = frames.length")`. */
  on: <const Trigger extends string>(triggers: Trigger | readonly [Trigger, ...Trigger[]], steps: string) =>
    new BuilderPart({
      rule: (use) => ({
        triggers: [triggers].flat().map((trigger) => lowerExpression(trigger, use)),
        steps: parseSteps(steps, use.place),
      }),
    }) as unknown as Statement<Trigger>,
  /** For the later fields and all that they contain: an order, `"flag ? little : big"`, or a function. */
  endian: (order: Endian | (string & {}) | ((fields: never) => "little" | "big")) =>
    member<Statement>((_, use) => ({
      kind: "endian",
      order: (["little", "big", "host"] as const).find((each) => each === order) ?? lowerExpression(order, use),
    })),
  bitorder: (order: BitOrder) => member<Statement>(() => ({ kind: "bitorder", order })),
};
