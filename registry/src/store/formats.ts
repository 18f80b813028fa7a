/** Questions about formats. */
import type { FormatDetail, FormatSummary, Release, VersionSummary } from "@binfmt/registry-api";
import semver from "semver";
import type { Imports } from "../bundle.ts";
import type { Database } from "../database/tables.ts";
import { Refusal } from "../refusal.ts";
import type { Findings } from "./findings.ts";

const SUMMARY_LENGTH = 400;

/** A format as of its latest version. */
export interface Listing {
  summary: FormatSummary;
  findings: Findings;
  /** The catalog's revision when it last changed. */
  revision: number;
  /** Why, if even that version is taken down, and so all are. */
  takenDown?: string;
}

/** Each highest first. */
interface History {
  versions: VersionSummary[];
  takenDown: { version: string; reason: string }[];
}

export function noSuchFormat(name: string): Refusal {
  return new Refusal("not-found", `there is no format named ${name}`);
}

export function noSuchVersion(name: string, version: string): Refusal {
  return new Refusal("not-found", `there is no version ${version} of ${name}`);
}

function firstParagraph(description: string): string {
  const characters = [...description.split(/\n\s*\n/, 1)[0].replace(/\s+/g, " ")];
  return characters.slice(0, SUMMARY_LENGTH).join("") + (characters.length > SUMMARY_LENGTH ? "…" : "");
}

export async function currentRevision(db: Database): Promise<number> {
  return (await db.selectFrom("catalog").select("revision").executeTakeFirstOrThrow()).revision;
}

export async function listings(db: Database, which: { name: string } | { changedAfter: number }): Promise<Listing[]> {
  const rows = await db
    .selectFrom("formats")
    .innerJoin("releases", (join) =>
      join.onRef("releases.format", "=", "name").onRef("releases.version", "=", "latest"),
    )
    .leftJoin("takedowns", (join) =>
      join.onRef("takedowns.format", "=", "name").onRef("takedowns.version", "=", "latest"),
    )
    .select(["name", "official", "revision", "releases.version", "findings", "published_at", "deprecated", "reason"])
    .where((where) => ("name" in which ? where("name", "=", which.name) : where("revision", ">", which.changedAfter)))
    .execute();
  return rows.map((row) => {
    const findings: Findings = JSON.parse(row.findings);
    const { description, license, extensions, mime, samples, importedFrom } = findings;
    const summary = {
      name: row.name,
      version: row.version,
      description: firstParagraph(description),
      license,
      extensions,
      mime,
      official: row.official === 1,
      imported: importedFrom === undefined ? undefined : true,
      deprecated: row.deprecated ?? undefined,
      publishedAt: row.published_at,
      sampleCount: samples.length,
      roundTrips: samples.length > 0 && samples.every((sample) => sample.roundTrips),
    };
    return { summary, findings, revision: row.revision, takenDown: row.reason ?? undefined };
  });
}

export async function formatDetail(db: Database, name: string): Promise<FormatDetail> {
  const [listing] = await listings(db, { name });
  if (!listing) throw noSuchFormat(name);
  if (listing.takenDown) throw new Refusal("taken-down", `${name} was taken down: ${listing.takenDown}`);
  const [owners, { versions, takenDown }] = await Promise.all([ownersOf(db, name), historyOf(db, name)]);
  return { ...listing.summary, owners, versions, takenDown: takenDown.length ? takenDown : undefined };
}

export async function ownersOf(db: Database, name: string): Promise<string[]> {
  const rows = await db.selectFrom("owners").select("username").where("format", "=", name).execute();
  return rows.map(({ username }) => username).sort();
}

export async function historyOf(db: Database, name: string): Promise<History> {
  const rows = await db
    .selectFrom("releases as r")
    .leftJoin("sources as s", (join) => join.onRef("s.format", "=", "r.format").onRef("s.version", "=", "r.version"))
    .leftJoin("takedowns as t", (join) => join.onRef("t.format", "=", "r.format").onRef("t.version", "=", "r.version"))
    .select(["r.version", "r.sha256", "published_at", "deprecated", "s.sha256 as sourceSha256", "imports", "reason"])
    .where("r.format", "=", name)
    .execute();
  const history: History = { versions: [], takenDown: [] };
  for (const { version, reason, ...row } of rows.sort((a, b) => semver.rcompare(a.version, b.version))) {
    if (reason !== null) {
      history.takenDown.push({ version, reason });
      continue;
    }
    history.versions.push({
      version,
      sha256: row.sha256,
      sourceSha256: row.sourceSha256 ?? undefined,
      dependencies: row.imports === null ? undefined : (JSON.parse(row.imports) as Imports).dependencies,
      publishedAt: row.published_at,
      deprecated: row.deprecated ?? undefined,
    });
  }
  return history;
}

/** Those that are served, highest first. */
export async function versionsOf(db: Database, name: string): Promise<VersionSummary[]> {
  return (await historyOf(db, name)).versions;
}

export async function refuseTakenDown(db: Database, name: string, version: string): Promise<void> {
  const query = db.selectFrom("takedowns").select("reason").where("format", "=", name).where("version", "=", version);
  const row = await query.executeTakeFirst();
  if (row) throw new Refusal("taken-down", `${name}@${version} was taken down: ${row.reason}`);
}

export async function isPublished(db: Database, name: string, version: string): Promise<boolean> {
  const query = db.selectFrom("releases").select("version").where("format", "=", name).where("version", "=", version);
  return (await query.executeTakeFirst()) !== undefined;
}

function asBuffer(blob: Buffer | ArrayBuffer): Buffer {
  return Buffer.isBuffer(blob) ? blob : Buffer.from(blob);
}

/** A `Release` as JSON, and the hash of that. */
export async function releaseDocument(db: Database, name: string, version: string): Promise<[Buffer, string]> {
  const row = await db
    .selectFrom("releases")
    .select(["document", "document_sha256"])
    .where("format", "=", name)
    .where("version", "=", version)
    .executeTakeFirst();
  if (!row) throw noSuchVersion(name, version);
  return [asBuffer(row.document), row.document_sha256];
}

export async function storedRelease(db: Database, name: string, version: string): Promise<Release> {
  const [document] = await releaseDocument(db, name, version);
  return JSON.parse(document.toString());
}

export async function sampleBytes(db: Database, name: string, version: string, file: string): Promise<Buffer> {
  const row = await db
    .selectFrom("samples")
    .select("data")
    .where("format", "=", name)
    .where("version", "=", version)
    .where("name", "=", file)
    .executeTakeFirst();
  if (!row) throw new Refusal("not-found", `${name}@${version} has no sample named ${file}`);
  return asBuffer(row.data);
}
