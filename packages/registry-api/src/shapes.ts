/** What a new version of a format does to the programs that use its values. */
import type { Schema } from "@binfmt/core";
import SemVer from "semver/classes/semver.js";
import satisfies from "semver/functions/satisfies.js";
import type { Changes, Difference } from "./schemas.ts";
import { compareShapes } from "./shape-comparison.ts";

const MAX_DIFFERENCES = 200;
const MAX_TEXT_LENGTH = 300;

export interface Versioned {
  version: string;
  schema: Schema;
}

export function breaks({ kind }: Difference): boolean {
  return kind === "removed" || kind === "renamed" || kind === "retyped";
}

/** The one to compare `version` with: the highest below it, and a pre-release only if there is no other. */
export function previousVersion(published: string[], version: string): string | undefined {
  const lower = published.map((each) => new SemVer(each)).filter((each) => each.compare(version) < 0);
  lower.sort((a, b) => b.compare(a));
  return (lower.find(({ prerelease }) => !prerelease.length) ?? lower[0])?.version;
}

/** The first version that `^version` leaves out. */
export function nextBreakingVersion(version: string): string {
  const parsed = new SemVer(version);
  return parsed.inc(parsed.major ? "major" : parsed.minor ? "minor" : "patch").version;
}

export function changesBetween(before: Versioned, after: Versioned): Changes {
  const all = compareShapes(before.schema, after.schema);
  const breaking = all.filter(breaks);
  const differences = [...breaking, ...all.filter((each) => !breaks(each))].slice(0, MAX_DIFFERENCES).map(shortened);
  const changes = { since: before.version, differences, omitted: all.length - differences.length };
  if (!breaking.length || !promisesCompatibility(before.version, after.version)) return changes;
  const count = breaking.length === 1 ? "1 change that breaks" : `${breaking.length} changes that break`;
  const warning =
    `${after.version} has ${count} programs written for ${before.version}, ` +
    `which calls for version ${nextBreakingVersion(before.version)}`;
  return { ...changes, warning };
}

/** One line, such as "header.size is renamed to length". */
export function differenceText({ kind, path, before, after }: Difference): string {
  const subject = `${path || "the value"} is ${kind}`;
  if (kind === "renamed") return `${subject} to ${after}`;
  return before && after ? `${subject} from ${before} to ${after}` : subject;
}

function promisesCompatibility(before: string, after: string): boolean {
  return !new SemVer(before).prerelease.length && satisfies(after, `^${before}`, { includePrerelease: true });
}

function shortened(difference: Difference): Difference {
  const short = (text: string) => (text.length > MAX_TEXT_LENGTH ? `…${text.slice(-MAX_TEXT_LENGTH)}` : text);
  return Object.fromEntries(Object.entries(difference).map(([key, text]) => [key, short(text)])) as Difference;
}
