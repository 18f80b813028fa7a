/** Changes to formats. Each is one transaction, which checks the caller's right to it. */
import type { Release } from "@binfmt/registry-api";
import type { Sample } from "@binfmt/registry-api/verify";
import semver from "semver";
import type { Database } from "../database/tables.ts";
import { Refusal } from "../refusal.ts";
import { noSuchUser } from "./accounts.ts";
import type { Findings } from "./findings.ts";
import { isPublished, noSuchFormat, noSuchVersion, ownersOf, versionsOf } from "./formats.ts";
import { sha256 } from "./secrets.ts";

export interface NewRelease {
  name: string;
  version: string;
  definition: string;
  readme: string;
  samples: Sample[];
  findings: Findings;
}

/** Stands for the registry itself, which publishes the official formats. */
export const OFFICIAL = null;
type Publisher = string | typeof OFFICIAL;

/**
 * Raising the revision locks its row, so changes take turns across all replicas and commit in the order of their
 * revisions. A reader that has seen one revision has therefore seen all before it.
 */
function change<T>(database: Database, name: string, apply: (db: Database) => Promise<T>): Promise<T> {
  return database.transaction().execute(async (db) => {
    const { revision } = await db
      .updateTable("catalog")
      .set((row) => ({ revision: row("revision", "+", 1) }))
      .returning("revision")
      .executeTakeFirstOrThrow();
    const result = await apply(db);
    const latest = await latestVersion(db, name);
    await db.updateTable("formats").set({ revision, latest }).where("name", "=", name).execute();
    return result;
  });
}

async function latestVersion(db: Database, name: string): Promise<string> {
  const all = await versionsOf(db, name);
  const supported = all.filter(({ deprecated }) => !deprecated);
  const candidates = supported.length ? supported : all;
  return (candidates.find(({ version }) => !semver.prerelease(version)) ?? candidates[0]).version;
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

async function requireOwner(db: Database, name: string, username: string): Promise<void> {
  if (!(await refuseOthers(db, name, username))) throw noSuchFormat(name);
}

/** Returns whether the format exists. */
export async function checkPublishable(
  db: Database,
  { name, version }: Pick<NewRelease, "name" | "version">,
  publisher: Publisher,
): Promise<boolean> {
  const exists = await refuseOthers(db, name, publisher);
  if (exists && (await isPublished(db, name, version))) {
    throw new Refusal("version-exists", `${name}@${version} is already published, and versions never change`);
  }
  return exists;
}

export function publish(database: Database, parts: NewRelease, publisher: Publisher): Promise<Release> {
  const { name, version, definition, readme, findings } = parts;
  const release: Release = {
    name,
    version,
    ...findings,
    definition,
    sha256: sha256(definition),
    readme,
    publishedBy: publisher ?? undefined,
    publishedAt: new Date().toISOString(),
  };
  const document = Buffer.from(JSON.stringify(release));
  return change(database, name, async (db) => {
    if (!(await checkPublishable(db, release, publisher))) {
      const official = Number(publisher === OFFICIAL);
      await db.insertInto("formats").values({ name, official, latest: version, revision: 0 }).execute();
      if (publisher !== OFFICIAL) await db.insertInto("owners").values({ format: name, username: publisher }).execute();
    }
    await db
      .insertInto("releases")
      .values({
        format: name,
        version,
        document,
        document_sha256: sha256(document),
        sha256: release.sha256,
        findings: JSON.stringify(findings),
        published_by: publisher,
        published_at: release.publishedAt,
      })
      .execute();
    for (const sample of parts.samples) {
      const row = { format: name, version, name: sample.name, data: Buffer.from(sample.data) };
      await db.insertInto("samples").values(row).execute();
    }
    return release;
  });
}

/** A `message` of `null` withdraws the deprecation. */
export function deprecate(
  database: Database,
  { name, version }: Pick<NewRelease, "name" | "version">,
  message: string | null,
  caller: string,
): Promise<void> {
  return change(database, name, async (db) => {
    await requireOwner(db, name, caller);
    const { numUpdatedRows } = await db
      .updateTable("releases")
      .set({ deprecated: message })
      .where("format", "=", name)
      .where("version", "=", version)
      .executeTakeFirstOrThrow();
    if (!numUpdatedRows) throw noSuchVersion(name, version);
  });
}

export function addOwner(database: Database, name: string, username: string, caller: string): Promise<string[]> {
  return change(database, name, async (db) => {
    await requireOwner(db, name, caller);
    const user = await db.selectFrom("users").select("username").where("username", "=", username).executeTakeFirst();
    if (!user) throw noSuchUser(username);
    await db
      .insertInto("owners")
      .values({ format: name, username })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    return ownersOf(db, name);
  });
}

export function removeOwner(database: Database, name: string, username: string, caller: string): Promise<string[]> {
  return change(database, name, async (db) => {
    await requireOwner(db, name, caller);
    const owners = await ownersOf(db, name);
    if (!owners.includes(username)) throw new Refusal("not-found", `${username} is not an owner of ${name}`);
    if (owners.length === 1) throw new Refusal("last-owner", `${username} is the last owner of ${name}`);
    await db.deleteFrom("owners").where("format", "=", name).where("username", "=", username).execute();
    return owners.filter((owner) => owner !== username);
  });
}
