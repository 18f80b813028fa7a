/** Who may publish what. */
import type { Sample } from "@binfmt/registry-api/verify";
import type { Database } from "../database/tables.ts";
import { Refusal } from "../refusal.ts";
import {
  isPublished,
  listings,
  noSuchFormat,
  ownersOf,
  refuseTakenDown,
  sampleBytes,
  storedRelease,
} from "./formats.ts";
import { lookAlike, type Named, shortenings, skeletonOf } from "./look-alikes.ts";

/** Stands for the registry itself, which publishes the official formats. */
export const OFFICIAL = null;
export type Publisher = string | typeof OFFICIAL;

export interface Identity {
  name: string;
  version: string;
}

/** What a publisher sends. */
export interface Contents {
  /** As written, so perhaps with imports. */
  source: string;
  readme: string;
  samples: Sample[];
}

/** Returns whether the format exists; a name that is free is anybody's. */
async function refuseOthers(db: Database, name: string, publisher: Publisher): Promise<boolean> {
  const format = await db.selectFrom("formats").select("official").where("name", "=", name).executeTakeFirst();
  if (!format) return false;
  if (format.official) {
    if (publisher === OFFICIAL) return true;
    throw new Refusal("reserved-name", `the name ${name} is reserved for the official format`);
  }
  const owners = await ownersOf(db, name);
  if (publisher !== OFFICIAL && owners.includes(publisher)) return true;
  throw new Refusal("not-owner", `${name} belongs to ${owners.join(", ")}, and only its owners may change it`);
}

export async function requireOwner(db: Database, name: string, username: string): Promise<void> {
  if (!(await refuseOthers(db, name, username))) throw noSuchFormat(name);
}

async function refuseLookAlike(db: Database, wanted: Named): Promise<void> {
  const { name } = wanted;
  const near = await db
    .selectFrom("formats")
    .select("name")
    .where((where) =>
      where.or([
        where("skeleton", "=", skeletonOf(name)),
        where("name", "in", [name, ...shortenings(name)]),
        where(where.fn("length", ["name"]), "=", name.length + 1).and("name", "like", `${[...name].join("%")}%`),
      ]),
    )
    .orderBy("name")
    .execute();
  for (const candidate of near) {
    const [other] = await listings(db, candidate);
    // A name that is the very same has just been taken, which the check of its owner reports.
    if (candidate.name === name || other.takenDown || !lookAlike(wanted, other.summary)) continue;
    throw new Refusal("look-alike-name", `the name ${name} is too like that of the format ${candidate.name}`);
  }
}

/** Returns whether the format exists. Its `extensions` are known only once its definition is compiled. */
export async function checkName(
  db: Database,
  { name, extensions = [] }: { name: string; extensions?: string[] },
  publisher: Publisher,
): Promise<boolean> {
  const exists = await refuseOthers(db, name, publisher);
  if (!exists && publisher !== OFFICIAL) await refuseLookAlike(db, { name, extensions });
  return exists;
}

/** With `contents`, the refusal says whether they are those of the version, as they are after a lost reply. */
export async function checkVersion(db: Database, { name, version }: Identity, contents?: Contents): Promise<void> {
  if (!(await isPublished(db, name, version))) return;
  await refuseTakenDown(db, name, version);
  if (contents && (await holds(db, { name, version }, contents))) {
    const message = `${name}@${version} is already published, with these very contents`;
    throw new Refusal("version-exists", message, { identical: true });
  }
  throw new Refusal("version-exists", `${name}@${version} is already published, and versions never change`);
}

async function holds(db: Database, { name, version }: Identity, { source, readme, samples }: Contents) {
  const held = await storedRelease(db, name, version);
  if ((held.source ?? held.definition) !== source || held.readme !== readme) return false;
  if (held.samples.length !== samples.length) return false;
  for (const sample of samples) {
    if (!held.samples.some((each) => each.name === sample.name)) return false;
    if (!(await sampleBytes(db, name, version, sample.name)).equals(sample.data)) return false;
  }
  return true;
}
