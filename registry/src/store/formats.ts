/** Questions about formats. */
import type { FormatDetail, FormatSummary, VersionSummary } from "@binfmt/registry-api";
import semver from "semver";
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
    .innerJoin("releases", (join) => join.onRef("format", "=", "name").onRef("version", "=", "latest"))
    .select(["name", "official", "revision", "version", "findings", "published_at", "deprecated"])
    .where((where) => ("name" in which ? where("name", "=", which.name) : where("revision", ">", which.changedAfter)))
    .execute();
  return rows.map((row) => {
    const findings: Findings = JSON.parse(row.findings);
    const { description, license, extensions, mime, samples } = findings;
    const summary = {
      name: row.name,
      version: row.version,
      description: firstParagraph(description),
      license,
      extensions,
      mime,
      official: row.official === 1,
      deprecated: row.deprecated ?? undefined,
      publishedAt: row.published_at,
      sampleCount: samples.length,
      roundTrips: samples.length > 0 && samples.every((sample) => sample.roundTrips),
    };
    return { summary, findings, revision: row.revision };
  });
}

export async function formatDetail(db: Database, name: string): Promise<FormatDetail> {
  const [listing] = await listings(db, { name });
  if (!listing) throw noSuchFormat(name);
  const [owners, versions] = await Promise.all([ownersOf(db, name), versionsOf(db, name)]);
  return { ...listing.summary, owners, versions };
}

export async function ownersOf(db: Database, name: string): Promise<string[]> {
  const rows = await db.selectFrom("owners").select("username").where("format", "=", name).execute();
  return rows.map(({ username }) => username).sort();
}

/** Highest first. */
export async function versionsOf(db: Database, name: string): Promise<VersionSummary[]> {
  const rows = await db
    .selectFrom("releases")
    .select(["version", "sha256", "published_at as publishedAt", "deprecated"])
    .where("format", "=", name)
    .execute();
  return rows
    .map((row) => ({ ...row, deprecated: row.deprecated ?? undefined }))
    .sort((a, b) => semver.rcompare(a.version, b.version));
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
