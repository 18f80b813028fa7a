/** Changes to formats. Each is one transaction, which checks the caller's right to it. */
import type { Changes, Release } from "@binfmt/registry-api";
import semver from "semver";
import type { Imports } from "../bundle.ts";
import type { Database } from "../database/tables.ts";
import { Refusal } from "../refusal.ts";
import { requireActiveUser } from "./accounts.ts";
import type { Findings } from "./findings.ts";
import { historyOf, noSuchVersion, ownersOf, refuseTakenDown } from "./formats.ts";
import { skeletonOf } from "./look-alikes.ts";
import {
  type Contents,
  checkName,
  checkVersion,
  type Identity,
  OFFICIAL,
  type Publisher,
  requireOwner,
} from "./rights.ts";
import { sha256 } from "./secrets.ts";

export interface NewRelease extends Identity, Contents {
  /** Self-contained: the source itself, unless there are `imports`. */
  definition: string;
  imports?: Imports;
  findings: Findings;
  changes?: Changes;
}

/**
 * Raising the revision locks its row, so changes take turns across all replicas and commit in the order of their
 * revisions. A reader that has seen one revision has therefore seen all before it.
 */
export function change<T>(database: Database, name: string, apply: (db: Database) => Promise<T>): Promise<T> {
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
  const { versions: all, takenDown } = await historyOf(db, name);
  if (!all.length) return takenDown[0].version;
  const supported = all.filter(({ deprecated }) => !deprecated);
  const candidates = supported.length ? supported : all;
  return (candidates.find(({ version }) => !semver.prerelease(version)) ?? candidates[0]).version;
}

export function publish(database: Database, parts: NewRelease, publisher: Publisher): Promise<Release> {
  const { name, version, source, definition, imports, readme, findings, changes } = parts;
  const release: Release = {
    name,
    version,
    ...findings,
    definition,
    sha256: sha256(definition),
    ...(imports && { source, sourceSha256: sha256(source), ...imports }),
    changes,
    readme,
    publishedBy: publisher ?? undefined,
    publishedAt: new Date().toISOString(),
  };
  const document = Buffer.from(JSON.stringify(release));
  return change(database, name, async (db) => {
    if (await checkName(db, release, publisher)) await checkVersion(db, parts, parts);
    else {
      const official = Number(publisher === OFFICIAL);
      await db
        .insertInto("formats")
        .values({ name, skeleton: skeletonOf(name), official, latest: version, revision: 0 })
        .execute();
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
    if (imports) {
      const row = { format: name, version, sha256: sha256(source), imports: JSON.stringify(imports) };
      await db.insertInto("sources").values(row).execute();
    }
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
  { name, version }: Identity,
  message: string | null,
  caller: string,
): Promise<void> {
  return change(database, name, async (db) => {
    await requireOwner(db, name, caller);
    await refuseTakenDown(db, name, version);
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
    await requireActiveUser(db, username);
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
