/**
 * Making a struct's value. It comes from a constructor, and not from a literal: V8 may decide, on one unlucky garbage
 * collection, to put all objects of a literal into its old generation, which makes decoding several times slower.
 */
import { isOptional } from "../../program/bindings.ts";
import type { FieldBinding, LetBinding, Struct } from "../../program/program.ts";
import { Body } from "../body.ts";
import { hasLazies } from "../calls.ts";
import { $, type Code, join, js, property } from "../code.ts";
import type { Unit } from "../unit.ts";

/** Whether something needs the value before it is complete. It then starts empty. */
export function isOpen(struct: Struct): boolean {
  return struct.escapes || hasLazies(struct);
}

/** The members that a value has from its struct's own function, in order. */
export function shownMembers({ members }: Struct): (FieldBinding | LetBinding)[] {
  return members
    .filter((member) => member.kind === "field" || member.kind === "let")
    .filter(({ hidden, lazy }) => !hidden && !lazy);
}

/** `values` are those of `shownMembers`, or none for an open struct. An absent one gets no key. */
export function newValue(struct: Struct, unit: Unit, values: Code[] = []): Code {
  const make = () => {
    const [members, names] = [shownMembers(struct), new Body(unit.standalone)];
    const parameters = members.map(({ name }) => names.name(name));
    // Even where they never run, V8 counts these to allocate the object in one piece.
    const stores = members.map((member, index) => {
      const store = js`${property(js`this`, member.name)} = ${parameters[index]};`;
      return isOpen(struct) || isOptional(member) ? js`if (${parameters[index]} !== undefined) ${store}` : store;
    });
    return js`${$.makingPlain}(function (${parameters}) { ${join(stores, js` `)} })`;
  };
  return js`new ${unit.constant("new", struct.name, struct, make)}(${values})`;
}
