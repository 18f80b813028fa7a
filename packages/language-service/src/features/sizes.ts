/** Sizes and offsets, as the checker works them out. */

import type { Declaration, Definition, Location, Member } from "@binfmt/core/language";
import { compareLocations, measure, reachableFrom, type StructSizes } from "@binfmt/core/tooling";
import type { Declared, Named } from "../names/module.ts";
import type { Project } from "../project.ts";

const UNKNOWN_REST: Member = { kind: "field", name: "_", type: { kind: "bytes", extent: { kind: "rest" } } };
const PROBE: Location = { line: 0, column: 0 };

/** Nothing where an error leaves it unknown. */
export function layoutOf(named: Named, project: Project): string | undefined {
  const { owner, kind, name } = named;
  if (!owner || !["struct", "alias", "enum", "flags", "map", "field"].includes(kind)) return undefined;
  const uses = sizesOf(owner, project);
  if (!uses.length) return undefined;
  // What seems to vary may only be half typed.
  const isSure =
    !project.readingErrors.length || !usedBy(owner.declaration, project).some((each) => firstFault(each, project));
  if (kind !== "field") {
    const bits = agreed(uses.map(({ bitLength }) => bitLength));
    return isSure || bits !== undefined ? sizeText(bits) : undefined;
  }
  const fields = uses.flatMap(({ fields }) => fields.find((field) => field.name === name) ?? []);
  if (!fields.length) return isWhole(named, project) ? `Takes no room in ${owner.named.name}` : undefined;
  const offset = agreed(fields.map(({ bitOffset }) => bitOffset));
  const bits = agreed(fields.map(({ bitLength }) => bitLength));
  if (!isSure && (offset === undefined || bits === undefined)) return undefined;
  const place = offset === undefined ? "an offset that varies" : offsetText(offset);
  return `${sizeText(bits)}${fields[0].optional ? " if present" : ""}, at ${place} in ${owner.named.name}`;
}

const agreed = (values: (number | undefined)[]) => (values.every((each) => each === values[0]) ? values[0] : undefined);

function sizeText(bits: number | undefined): string {
  if (bits === undefined) return "Variable size";
  const [count, unit] = bits % 8 ? [bits, "bit"] : [bits / 8, "byte"];
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}

function offsetText(bits: number): string {
  const bytes = Math.floor(bits / 8);
  return `offset ${bytes}${bytes > 9 ? ` (0x${bytes.toString(16)})` : ""}${bits % 8 ? `, bit ${bits % 8}` : ""}`;
}

/** Checks only what the declaration uses, which is quicker and heeds no error elsewhere; failing that, everything. */
function sizesOf({ declaration: { location }, typeParameters, bindings }: Declared, project: Project): StructSizes[] {
  const { definition } = project;
  const isIt = ({ location: at }: Declaration) =>
    at && location && at.file === location.file && !compareLocations(at, location);
  const declaration = definition.declarations.find(isIt);
  if (!declaration || !location) return [];
  const isStruct = declaration.kind === "struct";
  if (!isStruct && (typeParameters.length || bindings[0]?.kind === "parameter")) return [];
  const known = isStruct && project.isMeasured ? project.measured.sizesAt(location) : [];
  if (known.length) return known;

  const field: Member = { kind: "field", name: "it", type: { kind: "named", name: declaration.name } };
  const probe: Declaration[] = isStruct ? [] : [{ kind: "struct", name: "(probe)", members: [field], location: PROBE }];
  const within = (declarations: Declaration[], root: Definition["root"]) => {
    const reduced = [...declarations.map((each) => forSizes(each, project)), ...probe];
    // The byte order may come from a struct that is left out, and changes no size.
    return measure({ endian: "little", root, declarations: reduced }).sizesAt(isStruct ? location : PROBE);
  };
  const used = usedBy(declaration, project);
  const attempts = [() => within(used, { kind: "nothing" }), () => within(definition.declarations, definition.root)];
  // A part that is most of the whole saves little, and more often needs its `$root`.
  const [first, second] = used.length > definition.declarations.length / 2 ? attempts.reverse() : attempts;
  const sizes = first();
  return sizes.length ? sizes : second();
}

function usedBy(declaration: Declaration, { definition }: Project): Declaration[] {
  return [...reachableFrom([declaration], definition.declarations).add(declaration)];
}

/** Without the rules and clauses that change no size. What follows a syntax error is of unknown size. */
function forSizes(declaration: Declaration, project: Project): Declaration {
  const fault = firstFault(declaration, project);
  if (declaration.kind !== "struct")
    return fault
      ? { kind: "alias", name: declaration.name, type: { kind: "bytes", extent: { kind: "rest" } } }
      : declaration;
  const whole = declaration.members
    .filter(({ location }) => !fault || (location && location.line < fault.line))
    .map(withoutValues);
  return { ...declaration, rules: [], members: fault ? [...whole, UNKNOWN_REST] : whole };
}

function withoutValues(member: Member): Member {
  if (member.kind !== "field") return member;
  const { kind, name, type, lazy, view, hidden, location } = member;
  return { kind, name, type, if: member.if, lazy, view, hidden, location };
}

function isWhole({ owner, start }: Named, project: Project): boolean {
  const fault = owner && firstFault(owner.declaration, project);
  return !fault || start.line < fault.line;
}

/** The start of its first member that has a syntax error, however deep. */
function firstFault({ location }: Declaration, project: Project): Location | undefined {
  const source = project.sourceOf(location ?? {});
  const { faulty, statements, diagnostics } = source.syntax;
  if (!location || !diagnostics.length) return undefined;
  const first = source.countBefore(location);
  const last = statements.get(first) ?? first;
  const faults = [...faulty, ...diagnostics.map((each) => source.countBefore(each))];
  const fault = Math.min(...faults.filter((index) => index >= first && index <= last));
  if (fault === Number.POSITIVE_INFINITY) return undefined;
  const around = [...statements].filter(([start, end]) => start > first && start <= fault && end >= fault);
  return source.tokens[Math.min(fault, ...around.map(([start]) => start))].location;
}
