/** The formats that a project has fetched, and the one way to change them. */
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { UsageError } from "../errors.ts";
import { upwards } from "../io/folders.ts";
import { note, warn } from "../io/output.ts";
import { exclusively, readIfPresent } from "./files.ts";
import { install, type Member } from "./install.ts";
import { dependenciesOf, fetchedDefinitionPath, LOCK_FILE, lockFolder, type Pin, type Pins, readPins } from "./lock.ts";
import { withHash } from "./seal.ts";
import { hashMismatch, type Sources } from "./sources.ts";

export interface Change {
  pins: Pins;
  /** Formats to put in place, and to report, even if their pins stay. */
  restore?: string[];
  /** The same, without the report. */
  verify?: string[];
}

export interface Outcome {
  before: Pins;
  after: Pins;
  /** The npm packages that the modules import, and that the project lacks. */
  missingPackages: string[];
}

export function projectFolder(): string {
  const folder = lockFolder();
  if (folder !== undefined) return folder;
  throw new UsageError(`there is no ${LOCK_FILE} here or above`, "Fetch a format first, as in `binfmt fetch gif`.");
}

export function requirePinned(pins: Pins, name: string): Pin {
  const pin = pins.get(name);
  if (pin) return pin;
  throw new UsageError(
    `${LOCK_FILE} does not pin ${name}`,
    pins.size ? `It pins ${[...pins.keys()].join(", ")}.` : undefined,
  );
}

/** The formats whose definitions import `name`. */
export function importersOf(pins: Pins, name: string): string[] {
  return [...pins].filter(([, pin]) => dependenciesOf(pin).some((each) => each.name === name)).map(([each]) => each);
}

/** These formats, and all that they import, directly or not. */
export function withDependencies(pins: Pins, names: Iterable<string>): Set<string> {
  return reachable(names, (name) => {
    const pin = pins.get(name);
    return pin ? dependenciesOf(pin).map((each) => each.name) : [];
  });
}

function reachable(names: Iterable<string>, next: (name: string) => string[]): Set<string> {
  const all = new Set(names);
  for (const name of all) for (const other of next(name)) all.add(other);
  return all;
}

/** Makes the files and the lock what `decide` says, while no other binfmt can: all of it, or after a failure, none. */
export function changeProject(
  folder: string,
  sources: Sources,
  force: boolean | undefined,
  decide: (before: Pins) => Change | Promise<Change>,
): Promise<Outcome> {
  return exclusively(join(folder, LOCK_FILE), async () => {
    const before = readPins(folder);
    const { pins: after, restore = [], verify = [] } = await decide(before);
    const changed = [...after].filter(([name, pin]) => before.get(name)?.sha256 !== pin.sha256).map(([name]) => name);
    // A module holds the code of all that its definition imports.
    const affected = reachable(changed, (name) => importersOf(after, name));
    const needed = withDependencies(after, [...restore, ...verify, ...affected]);

    const members: Member[] = [];
    for (const [name, pin] of after) {
      if (needed.has(name)) members.push(await obtain(folder, sources, name, pin, before.get(name)));
    }
    const packages = install({ folder, before, after, members, force });
    await Promise.all(members.map(({ name, pin }) => sources.warnOf(name, pin)));

    for (const { name, pin } of members) {
      if (restore.includes(name) || changed.includes(name)) report(folder, name, pin, before.get(name));
    }
    for (const [name, { version }] of before) if (!after.has(name)) note(`Removed ${name}@${version}`);
    return { before, after, missingPackages: packages.filter((name) => !isInstalled(name, folder)) };
  });
}

async function obtain(folder: string, sources: Sources, name: string, pin: Pin, old?: Pin): Promise<Member> {
  const sameVersion = old?.version === pin.version && old.registry === pin.registry;
  if (sameVersion && old.sha256 !== pin.sha256) throw hashMismatch(name, old, pin.sha256, LOCK_FILE);
  const existing = readIfPresent(fetchedDefinitionPath(folder, name))?.toString();
  const here = existing === undefined ? undefined : withHash(existing, pin.sha256);
  if (here !== undefined) return { name, pin, definition: here, published: [] };
  const definition = await sources.download(name, pin, old?.sha256 === pin.sha256 ? LOCK_FILE : "the registry");
  return { name, pin, definition, published: existing === undefined ? [] : await sources.hashes(name, pin) };
}

function report(folder: string, name: string, pin: Pin, old: Pin | undefined): void {
  const was = old && old.version !== pin.version ? ` (it was ${old.version})` : "";
  note(`Fetched ${name}@${pin.version} into ${relative(".", fetchedDefinitionPath(folder, name))}${was}`);
  if (old && old.registry !== pin.registry) {
    warn(`${name} came from ${old.registry} before, and now comes from ${pin.registry}`);
  }
}

function isInstalled(name: string, folder: string): boolean {
  return [...upwards(folder)].some((above) => existsSync(join(above, "node_modules", name)));
}
