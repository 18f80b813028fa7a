/** The way of a user's publication: rights, imports, verification, comparison, and then the database. */
import type { Changes, Release } from "@binfmt/registry-api";
import { previousVersion } from "@binfmt/registry-api/shapes";
import { importsOf } from "./bundle.ts";
import type { Database } from "./database/tables.ts";
import { Refusal } from "./refusal.ts";
import { publish } from "./store/changes.ts";
import { resolveImports } from "./store/dependencies.ts";
import { storedRelease, versionsOf } from "./store/formats.ts";
import { type Contents, checkName, checkVersion, type Identity } from "./store/rights.ts";
import type { Verifier } from "./verifier/verifier.ts";

export interface Admission {
  db: Database;
  verifier: Verifier;
}

export interface Submission extends Identity, Contents {
  importedFrom?: string;
}

export async function admit(admission: Admission, submission: Submission, publisher: string): Promise<Release> {
  const { db } = admission;
  if (await checkName(db, submission, publisher)) await checkVersion(db, submission, submission);
  const { definition, findings, imports } = await verified(admission, submission);
  const changes = await changesOf(admission, submission, definition);
  const { importedFrom } = submission;
  return publish(
    db,
    { ...submission, definition, findings: { ...findings, importedFrom }, imports, changes },
    publisher,
  );
}

export async function verified({ db, verifier }: Admission, { name, version, source, samples }: Submission) {
  const requirements = source.includes("import") ? await verifier.run("requirements", { source }) : [];
  const imported = await resolveImports(db, name, requirements);
  const { bundle, findings } = await verifier.run("verify", { name, version, source, imported, samples });
  return { definition: bundle ?? source, findings, imports: importsOf(requirements, imported) };
}

/** Nothing for a first version, or when the two cannot be compared within the verifier's limits. */
export async function changesOf(
  { db, verifier }: Admission,
  { name, version }: Identity,
  definition: string,
): Promise<Changes | undefined> {
  const published = (await versionsOf(db, name)).map((each) => each.version);
  const since = previousVersion(published, version);
  if (!since) return undefined;
  const before = { version: since, definition: (await storedRelease(db, name, since)).definition };
  try {
    return await verifier.run("compare", { before, after: { version, definition } });
  } catch (error) {
    if (error instanceof Refusal && error.statusCode === 422) return undefined;
    throw error;
  }
}
