/** A definition's skeleton is a program of its own, so that it adds nothing to the format's code and types. */

import type { Declaration, Definition, Member, StructDeclaration } from "../model/definition.ts";
import { reachableFrom } from "../model/reachable.ts";
import type { Checker } from "./checker.ts";

function rootStructOf({ root, declarations }: Definition): StructDeclaration | undefined {
  const isRoot = (each: Declaration): each is StructDeclaration =>
    each.kind === "struct" && (root ? root.kind === "named" && root.name === each.name : !each.typeParameters?.length);
  return declarations.find(isRoot);
}

/** The definition without the declarations that only its `scan` line leads to. */
export function withoutSkeleton(definition: Definition, checker: Checker): Definition {
  const { format, declarations } = definition;
  if (format?.scan === undefined) return definition;
  if (!declarations.some(({ kind, name }) => kind === "struct" && name === format.scan))
    checker.report("unknown-name", `\`scan\` names \`${format.scan}\`, but there is no such struct.`, format);
  const ofSkeleton = reachableFrom([{ name: format.scan }], declarations);
  const others = declarations.filter((each) => !ofSkeleton.has(each));
  const kept = reachableFrom([definition.root ?? rootStructOf(definition), ...others], declarations);
  return { ...definition, declarations: declarations.filter((each) => kept.has(each) || !ofSkeleton.has(each)) };
}

/** What `scan` reads to find where a file ends: the struct that the definition names, or else its root. */
export function skeletonOf(definition: Definition): Definition {
  const { format, declarations } = definition;
  if (format?.scan === undefined) {
    const root = rootStructOf(definition);
    const closed = root && { ...root, members: root.members.map(withoutTheRest) };
    return { ...definition, declarations: declarations.map((each) => (closed && each === root ? closed : each)) };
  }
  const root = { kind: "named", name: format.scan } as const;
  const forReading = declarations.map(withoutRules);
  const used = reachableFrom([root], forReading);
  return { ...definition, format: undefined, root, declarations: forReading.filter((each) => used.has(each)) };
}

/** A skeleton may use the format's own structs, whose rules speak of parents that it lacks. */
function withoutRules(declaration: Declaration): Declaration {
  if (declaration.kind !== "struct") return declaration;
  const members = declaration.members.map((each) =>
    each.kind === "field" ? { ...each, requirements: undefined, follows: undefined } : each,
  );
  return { ...declaration, members, rules: undefined };
}

/** Bytes that run to the end of the input would be all that follows the file. */
function withoutTheRest(member: Member): Member {
  if (member.kind !== "field" || (member.type.kind !== "bytes" && member.type.kind !== "string")) return member;
  if (member.type.extent.kind !== "rest") return member;
  const extent = { kind: "count", count: { kind: "integer", value: 0 } } as const;
  return { ...member, type: { ...member.type, extent }, check: undefined, checkMessage: undefined };
}

/** The root's arrays that run to the end of the input. Among other bytes they end before an item that does not read. */
export function openListsOf(definition: Definition): string[] {
  return (rootStructOf(definition)?.members ?? []).flatMap((member) =>
    member.kind === "field" && member.type.kind === "array" && member.type.extent.kind === "rest" ? [member.name] : [],
  );
}
