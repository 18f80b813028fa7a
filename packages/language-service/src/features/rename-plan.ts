/** Finds all that must be renamed together, and the reasons against it that need no second look at the result. */

import type { Location } from "@binfmt/core/language";
import { isDeclaration, type Named } from "../names/module.ts";
import type { Meaning } from "../names/names.ts";
import type { Shape } from "../names/shapes.ts";
import { membersOf } from "../names/value-shapes.ts";
import type { Project } from "../project.ts";
import { type Position, RenameError } from "../types.ts";
import type { Workspace } from "../workspace.ts";
import { keyOf, targetsAt } from "./navigation.ts";
import { placeOf } from "./problems.ts";

export interface RenamePlan {
  name: string;
  /** The declarations, by `keyOf`. */
  targets: Map<string, Named>;
  /** Every place to change, by `keyOf`. */
  places: Map<string, Location>;
  projects: Project[];
}

export function refuse(name: string, reason: string): never {
  throw new RenameError(`Cannot rename \`${name}\`: ${reason}.`);
}

export function planRename(workspace: Workspace, file: string, position: Position): RenamePlan {
  const own = workspace.project(file);
  const token = own.root.wordAt(position);
  const first = token ? targetsAt(own, token) : [];
  if (!token || !first.length) throw new RenameError("There is nothing here that the definition has named.");
  const name = token.text;
  const targets = new Map(first.map((named) => [keyOf(named.at), named]));
  const places = new Map<string, Location>();
  let projects: Project[] = [];
  // `body.size` may be a field of several structs, which then keep one name; so may their other uses, in other files.
  for (let count = 0; count !== targets.size; ) {
    count = targets.size;
    const files = new Set([...targets.values()].map(({ at }) => at.file ?? file));
    for (const each of files) refuseReadOnly(name, each, workspace);
    try {
      projects = workspace.projectsWith(files, file);
    } catch (error) {
      refuse(name, `not every file that may use it can be searched (${(error as Error).message})`);
    }
    for (const project of projects) {
      for (const { at, targets: meant } of meaningsOf(name, project)) {
        if (!meant.some((named) => targets.has(keyOf(named.at)))) continue;
        for (const named of meant) targets.set(keyOf(named.at), named);
        if (at) places.set(keyOf(at), at);
      }
    }
  }
  const plan = { name, targets, places, projects };
  for (const at of places.values()) refuseReadOnly(name, at.file ?? file, workspace);
  for (const project of projects) refuseIncomplete(plan, project);
  return plan;
}

function refuseReadOnly(name: string, file: string, { host }: Workspace): void {
  if (host.isReadOnly?.(file)) refuse(name, `it is part of ${file}, a published format`);
}

/** Of each mention of the name, and of each two fields that are stored as one another. */
function meaningsOf(name: string, { names }: Project): (Meaning & { at?: Location })[] {
  const mentions = names.found.mentions.filter((mention) => mention.name === name);
  const mayBeTied = mentions.some((mention) => mention.kind === "declaration" && !isDeclaration(mention.named));
  const ties = mayBeTied ? names.flows.ties.filter(([named]) => named.name === name) : [];
  return [
    ...mentions.map((mention) => ({ ...names.meaningOf(mention), at: mention.at })),
    ...ties.map((targets) => ({ targets })),
  ];
}

function refuseIncomplete({ name, targets, places }: RenamePlan, project: Project): void {
  const [error] = project.readingErrors;
  if (error) refuse(name, `the error at ${placeOf(error)} may hide a use of it`);
  for (const { file, tokens } of project.sources.values())
    if (!tokens.length) refuse(name, `${file} is in reader rules, which cannot be searched`);
  for (const { at, isUncertain, isAlsoBuiltIn } of meaningsOf(name, project)) {
    if (!at) continue;
    if (isUncertain && ![...targets.values()].every(({ kind }) => kind === "variable"))
      refuse(name, `it is not known what the \`${name}\` at ${placeOf(at)} means`);
    if (isAlsoBuiltIn && places.has(keyOf(at)))
      refuse(name, `the \`${name}\` at ${placeOf(at)} also means something that cannot be renamed`);
  }
  const enums = [...targets.values()].flatMap(({ kind, owner }) =>
    kind === "member" && owner ? keyOf(owner.named.at) : [],
  );
  for (const [{ named }, at = named.at] of enums.length ? project.names.flows.spelled : [])
    if (enums.includes(keyOf(named.at))) refuse(name, `${placeOf(at)} may use the names of \`${named.name}\` as text`);
}

export function refuseClashes({ name, targets, projects }: RenamePlan, newName: string): void {
  const clash = (other: Named, why = "") =>
    refuse(name, `there is a \`${newName}\` already, at ${placeOf(other.at)}${why}`);
  const isTarget = ({ at }: Named) => targets.has(keyOf(at));
  for (const { names } of projects) {
    const declared = names.found.mentions.flatMap((each) =>
      each.kind === "declaration" && each.name === name ? each.named : [],
    );
    for (const named of [...targets.values(), ...declared.filter(isTarget)]) {
      const other = named.siblings?.().find((each) => each.name === newName);
      if (other) clash(other);
    }
    for (const { kind, shapes } of [...targets.values()].every(isDeclaration) ? [] : names.found.choices) {
      const namesOf = (shape: Shape) =>
        shape.kind === "enum" || kind === "switch"
          ? membersOf(shape)
          : names.values.propertiesOf(shape).flatMap(({ named }) => named ?? []);
      const all = shapes().flatMap(namesOf);
      const other = all.find((each) => each.name === newName);
      if (other && all.some(isTarget)) clash(other, `, and a \`${kind}\` tells the two apart by name`);
    }
  }
}
