/** A rename is tried on copies, and given only if they mean the same. */

import type { Location } from "@binfmt/core/language";
import { compareLocations, type Token, vocabulary } from "@binfmt/core/tooling";
import { isDeclaration } from "../names/module.ts";
import type { Project } from "../project.ts";
import type { SourceFile } from "../source-file.ts";
import type { Position, TextEdit } from "../types.ts";
import type { Workspace } from "../workspace.ts";
import { placeOf } from "./problems.ts";
import { planRename, type RenamePlan, refuse, refuseClashes } from "./rename-plan.ts";
import { escaped, spellName } from "./spelling.ts";

export function renameAt(
  workspace: Workspace,
  file: string,
  position: Position,
  typed: string,
): Map<string, TextEdit[]> {
  const plan = planRename(workspace, file, position);
  const newName = typed.trim().replace(/^`(.*)`$/, "$1");
  if (newName === plan.name) return new Map();
  refuseName(plan, newName);
  refuseClashes(plan, newName);

  const edits = new Map<string, TextEdit[]>();
  const texts = new Map<string, string>();
  for (const source of new Set(plan.projects.flatMap(({ sources }) => [...sources.values()]))) {
    const places = [...plan.places.values()].filter((at) => at.file === source.file).sort(compareLocations);
    if (!places.length || edits.has(source.file)) continue;
    const own = places.map((at) => ({
      range: source.rangeAt(at),
      newText: spellAs(source.tokens[source.countBefore(at)], newName),
    }));
    edits.set(source.file, own);
    texts.set(source.file, applied(own, source));
  }
  const renamed = workspace.withTexts(texts);
  for (const before of plan.projects) {
    if ([...before.sources.keys()].some((each) => texts.has(each)))
      confirmSame(before, renamed.project(before.root.file), plan.name, newName);
  }
  return edits;
}

function refuseName({ name, targets }: RenamePlan, newName: string): void {
  const all = [...targets.values()];
  const isOfEnum = all.every(({ kind, owner }) => kind === "member" && owner?.named.kind === "enum");
  if (!newName || newName === "_" || (!isOfEnum && (newName === "__proto__" || newName.includes("$"))))
    refuse(name, `\`${newName}\` cannot be a name`);
  const isType = all.some((named) => isDeclaration(named) || named.kind === "import" || named.kind === "typeParameter");
  if (isType && (vocabulary.isBuiltInType(newName) || newName === "bool"))
    refuse(name, `\`${newName}\` is a built-in type`);
}

function spellAs({ kind }: Token, name: string): string {
  return kind === "string" ? `"${escaped(name)}"` : spellName(name);
}

function applied(edits: TextEdit[], source: SourceFile): string {
  let [text, at] = ["", 0];
  for (const { range, newText } of edits) {
    text += source.text.slice(at, source.offsetOf(range.start)) + newText;
    at = source.offsetOf(range.end);
  }
  return text + source.text.slice(at);
}

function confirmSame(before: Project, after: Project, name: string, newName: string): void {
  for (const [file, source] of before.sources) {
    const { syntax, tokens } = after.sourceOf({ file });
    const isSame =
      syntax === source.syntax || sameButNames(source.syntax.definition, syntax.definition, [name, newName]);
    if (syntax.diagnostics.length || tokens.length !== source.tokens.length || !isSame)
      refuse(name, `\`${newName}\` would be read as a keyword in ${file}`);
  }
  const [was, now] = [before, after].map((project) => bindingsOf(project, [name, newName]));
  for (const [key, { at, targets }] of [...was, ...now]) {
    if (was.get(key)?.targets !== targets || now.get(key)?.targets !== targets)
      refuse(name, `the \`${newName}\` at ${placeOf(at)} would then mean something else`);
  }
  // The checker has the last word, in case it knows of a use that was not found.
  const errors = after.diagnostics;
  const earlier = new Set(errors.length ? before.diagnostics.map((each) => `${each.code} ${placeOf(each)}`) : []);
  const added = errors.find((each) => !earlier.has(`${each.code} ${placeOf(each)}`));
  if (added) refuse(name, `that would cause an error at ${placeOf(added)}: ${added.message.replace(/[.?]$/, "")}`);
}

/** What each mention of those names means. Tokens go by their number, which a rename does not change. */
function bindingsOf(project: Project, wanted: string[]): Map<string, { at: Location; targets: string }> {
  const { names } = project;
  const keyOf = (at: Location) => `${project.sourceOf(at).countBefore(at)} ${at.file}`;
  const bindings = new Map<string, { at: Location; targets: string }>();
  for (const mention of names.found.mentions) {
    if (!wanted.includes(mention.name)) continue;
    const { targets, isAlsoBuiltIn = false } = names.meaningOf(mention);
    const key = keyOf(mention.at);
    const all = [bindings.get(key)?.targets, isAlsoBuiltIn, ...new Set(targets.map(({ at }) => keyOf(at)))];
    bindings.set(key, { at: mention.at, targets: all.join() });
  }
  // Two fields of different names may have come to be stored as one another.
  const isField = names.found.mentions.some(
    (each) => each.kind === "declaration" && wanted.includes(each.name) && !isDeclaration(each.named),
  );
  for (const [a, b] of isField ? names.flows.ties : [])
    if (wanted.includes(a.name)) bindings.set(`${keyOf(a.at)} ${keyOf(b.at)}`, { at: a.at, targets: "" });
  return bindings;
}

/** Whether two models differ only in places, and in the one name for the other. */
function sameButNames(a: unknown, b: unknown, names: [string, string]): boolean {
  if (typeof a === "string" && typeof b === "string") return a === b || (a.includes(names[0]) && b.includes(names[1]));
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const keys = Object.keys(a) as (keyof object)[];
  if (keys.length !== Object.keys(b).length) return false;
  return keys.every(
    (key) => key === "location" || (key === "kind" ? a[key] === b[key] : sameButNames(a[key], b[key], names)),
  );
}
