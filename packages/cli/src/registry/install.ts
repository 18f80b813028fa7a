/** Writes a project's fetched files and its lock. */
import { existsSync, readdirSync, realpathSync, rmdirSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { DefinitionError } from "@binfmt/core";
import { type EmittedModule, emitModule, parse, type ReadImport } from "@binfmt/core/language";
import { requirementOf } from "@binfmt/registry-api/dependencies";
import { UsageError } from "../errors.ts";
import { readIfPresent, writeTogether } from "./files.ts";
import { dependenciesOf, fetchedDefinitionPath, LOCK_FILE, lockText, type Pin, type Pins } from "./lock.ts";
import { inRange } from "./ranges.ts";
import { hashWhenFetched, hasIntactSeal, sealed, spellings, withHash } from "./seal.ts";

/** Lets a CommonJS project import the module too. */
const MANIFEST = '{ "type": "module" }\n';

/** A format to put in place, with the definition that has the hash of its pin. */
export interface Member {
  name: string;
  pin: Pin;
  definition: string;
  /** The hashes of its other versions, which are no local edits. */
  published: (string | undefined)[];
}

export interface Installation {
  folder: string;
  before: Pins;
  after: Pins;
  /** With all that each imports. */
  members: Member[];
  force?: boolean;
}

interface PlannedFile {
  path: string;
  /** None for a file that is to go. */
  content?: string;
  isUnedited(existing: string): boolean;
}

/** All of it, or after any failure, none. Returns the packages that the modules import. */
export function install({ folder, before, after, members, force }: Installation): string[] {
  const planned: PlannedFile[] = [];
  const packages = new Set<string>();
  for (const member of members) {
    const { name, pin, definition, published } = member;
    const { js, dts, dependencies } = generate(member, members);
    for (const dependency of dependencies) packages.add(dependency);
    const contents = { definition, js: sealed(js, pin.sha256), dts: sealed(dts, pin.sha256) };
    planned.push(...filesOf(folder, name, [before.get(name)?.sha256, ...published], contents));
  }
  const dropped = [...before].filter(([name]) => !after.has(name));
  for (const [name, { sha256 }] of dropped) planned.push(...filesOf(folder, name, [sha256]));

  const changes = changesFor(planned, force);
  // Last, so that after a crash the old lock restores the old files. A restore leaves even an older lock as it is.
  if (lockText(after) !== lockText(before)) changes.set(join(folder, LOCK_FILE), lockText(after));
  writeTogether(changes);
  for (const [name] of dropped) removeIfEmpty(dirname(fetchedDefinitionPath(folder, name)));
  return [...packages];
}

/** The code comes from this machine's compiler. Nothing that was downloaded is ever run, or can import a file. */
function generate({ name, pin, definition }: Member, members: Member[]): EmittedModule {
  const memberIn = (file: string | undefined) => members.find((member) => `${member.name}.binfmt` === file);
  for (const wanted of dependenciesOf(pin)) {
    const found = memberIn(`${wanted.name}.binfmt`)?.pin.version;
    if (found !== undefined && inRange(found, wanted.range)) continue;
    throw new UsageError(
      `${name}@${pin.version} imports ${wanted.name}@${wanted.range}, but ${LOCK_FILE} pins ${found ?? "none"}`,
      `A merge can cause this. Run \`binfmt update ${name}\`.`,
    );
  }
  const readImport: ReadImport = (path, from) => {
    const wanted = requirementOf(path);
    const listed = wanted && memberIn(from)?.pin.dependencies?.includes(`${wanted.name}@${wanted.range}`);
    if (!listed) throw new Error("it is not among the format's dependencies");
    const file = `${wanted.name}.binfmt`;
    return { file, source: memberIn(file)?.definition ?? "" };
  };
  try {
    return emitModule(parse(definition, { file: `${name}.binfmt`, readImport }));
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    throw new UsageError(
      `${name}@${pin.version} does not compile, so nothing was changed\n${error.message}`,
      "It may need a newer binfmt.",
    );
  }
}

/** Without `contents`, the files are to go. A definition with one of `hashes` is not the user's work. */
function filesOf(
  folder: string,
  name: string,
  hashes: (string | undefined)[],
  contents?: { definition: string; js: string; dts: string },
): PlannedFile[] {
  const path = fetchedDefinitionPath(folder, name);
  const beside = (file: string) => join(dirname(path), file);
  requireInside(folder, dirname(path));
  const isUnedited = (existing: string) => withHash(existing, ...hashes, hashWhenFetched(path)) !== undefined;
  const manifest = readIfPresent(beside("package.json"))?.toString();
  const ownManifest = manifest === undefined || (!contents && spellings(manifest).includes(MANIFEST));
  return [
    // The module comes first, since it vouches for the definition.
    { path: beside(`${name}.js`), content: contents?.js, isUnedited: hasIntactSeal },
    { path: beside(`${name}.d.ts`), content: contents?.dts, isUnedited: hasIntactSeal },
    { path, content: contents?.definition, isUnedited },
    ...(ownManifest ? [{ path: beside("package.json"), content: contents && MANIFEST, isUnedited: () => true }] : []),
  ];
}

/** A cloned project can bring symbolic links with it. */
function requireInside(project: string, folder: string): void {
  let existing = folder;
  while (!existsSync(existing)) existing = dirname(existing);
  const way = relative(realpathSync(project), realpathSync(existing));
  if (/^\.\.($|[/\\])/.test(way) || isAbsolute(way)) {
    throw new UsageError(`${existing} is a link that leads out of ${project}, so nothing was changed`);
  }
}

function changesFor(planned: PlannedFile[], force?: boolean): Map<string, string | undefined> {
  const changes = new Map<string, string | undefined>();
  const edited: string[] = [];
  for (const { path, content, isUnedited } of planned) {
    const existing = readIfPresent(path)?.toString();
    if (existing === content) continue;
    changes.set(path, content);
    if (existing === undefined || spellings(existing).some((text) => text === content)) continue;
    if (!isUnedited(existing)) edited.push(path);
  }
  if (edited.length && !force) {
    throw new UsageError(
      `nothing was changed, because local edits would be lost in:\n${edited.map((path) => `  ${relative(".", path)}`).join("\n")}`,
      "Add --force to discard them.",
    );
  }
  return changes;
}

function removeIfEmpty(folder: string): void {
  try {
    if (!readdirSync(folder).length) rmdirSync(folder);
  } catch {
    // It is gone already, or a link, or in use. The format is removed either way.
  }
}
