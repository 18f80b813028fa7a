/** Changes every settable field, one at a time, and asks independent programs about each result that we accept. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { EncodeError, type Format } from "@binfmt/core";
import { formatPath, type Step } from "@binfmt/core/language";
import { type Change, type ChangeKind, everyChange, partAt } from "./changes.ts";
import type { Judge } from "./judges.ts";
import { seededRandom } from "./mutants.ts";

/** Lets pass the complaints about a value that is senseless in itself. All that is given must match. */
export interface Excuse {
  /** As in `chunks[].data.width`, with indexes left out. `*` stands for any text. */
  path: string | string[];
  reason: string;
  kinds?: ChangeKind[];
  complaint?: RegExp;
  /** Sees the original's values along the path, from the root to the changed one. */
  where?(along: Record<string, unknown>[]): boolean;
}

export interface SweepOptions {
  judge: Judge | Judge[];
  excuses?: Excuse[];
  /** How many like items of an array are changed, and how many other members of an enum are tried. */
  cap?: number;
  seed?: number;
  /** The names of `lazy hidden` fields that can be set. */
  hidden?: string[];
}

export interface SweepResult {
  counts: { tried: number; refused: number; fine: number; excused: number; broken: number };
  /** One line for each broken result. */
  faults: string[];
  /** How many results each excuse let pass. */
  excused: Map<Excuse, number>;
}

interface Accepted {
  change: Change;
  bytes: Uint8Array;
}

function matches(pattern: string, steps: Step[]): boolean {
  const source = pattern.replace(/[$()+.?[\\\]^{|}]/g, "\\$&").replaceAll("*", ".*");
  return new RegExp(`^${source}$`).test(formatPath(steps).replace(/\[\d+\]/g, "[]"));
}

function covers(excuse: Excuse, { kind, steps }: Change, complaint: string, root: unknown): boolean {
  const along = () => [root, ...steps.map((_, end) => partAt(root, steps.slice(0, end + 1)))].map(Object);
  return (
    [excuse.path].flat().some((pattern) => matches(pattern, steps)) &&
    (excuse.kinds?.includes(kind) ?? true) &&
    (!excuse.complaint || complaint.search(excuse.complaint) >= 0) &&
    (excuse.where?.(along()) ?? true)
  );
}

/** An edit moves things, so an old complaint may come back with other numbers in it. Each old one cancels one. */
function newComplaints(complaints: string[], old: string[]): string[] {
  const gist = (complaint: string) => complaint.replace(/0x[\da-f]+|\d+/gi, "0");
  const left = old.map(gist);
  return complaints.filter((complaint) => {
    const index = left.indexOf(gist(complaint));
    if (index >= 0) left.splice(index, 1);
    return index < 0;
  });
}

function complaintsOf(judges: Judge[], contents: Uint8Array[], extension: string): string[][] {
  const folder = mkdtempSync(join(tmpdir(), "binfmt-sweep-"));
  try {
    const files = contents.map((bytes, index) => {
      const file = join(folder, index + extension);
      writeFileSync(file, bytes);
      return file;
    });
    const verdicts = judges.map((judge) => judge(files));
    if (verdicts.some(({ length }) => length !== files.length)) throw new Error("a judge must answer for each file");
    return files.map((file, index) => verdicts.flatMap((all) => all[index]).map((text) => text.replaceAll(file, "")));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function sweep(format: Format, files: Record<string, Uint8Array>, options: SweepOptions): SweepResult {
  const { judge, excuses = [], cap = 3, seed = 1, hidden: names = [] } = options;
  const counts = { tried: 0, refused: 0, fine: 0, excused: 0, broken: 0 };
  const result: SweepResult = { counts, faults: [], excused: new Map(excuses.map((excuse) => [excuse, 0])) };

  for (const [name, original] of Object.entries(files)) {
    const fault = ({ kind, steps }: Change, text: string) => {
      counts.broken++;
      result.faults.push(`${name}: ${kind} ${formatPath(steps)}: ${text}`);
    };
    const value = format.decode(original);
    const hidden = { names, select: (steps: Step[]) => format.select(original, formatPath(steps)) };
    const accepted: Accepted[] = [];
    for (const change of everyChange(format, value, { cap, random: seededRandom(seed), hidden })) {
      counts.tried++;
      try {
        accepted.push({ change, bytes: format.edit(original, change.apply) });
      } catch (error) {
        if (error instanceof EncodeError) counts.refused++;
        else fault(change, `the edit threw ${error}`);
      }
    }

    const contents = [original, ...accepted.map(({ bytes }) => bytes)];
    const [old, ...verdicts] = complaintsOf([judge].flat(), contents, extname(name));
    for (const [index, { change }] of accepted.entries()) {
      const complaints = newComplaints(verdicts[index], old);
      const found = complaints.map((complaint) => excuses.find((excuse) => covers(excuse, change, complaint, value)));
      const standing = complaints.filter((_, each) => !found[each]);
      if (standing.length > 0) {
        fault(change, standing.join("; "));
        continue;
      }
      counts[complaints.length > 0 ? "excused" : "fine"]++;
      for (const [excuse, count] of result.excused) if (found.includes(excuse)) result.excused.set(excuse, count + 1);
    }
  }
  return result;
}

export function describeSweep({ counts, excused }: SweepResult): string {
  const total = Object.entries(counts).map(([name, count]) => `${count} ${name}`);
  return [total.join(", "), ...Array.from(excused, ([{ reason }, count]) => `  ${count} excused: ${reason}`)].join(
    "\n",
  );
}
