/** What only the operator may do to a version. */
import type { Imports } from "../bundle.ts";
import type { Database } from "../database/tables.ts";
import { Refusal } from "../refusal.ts";
import { change } from "./changes.ts";
import { isPublished, noSuchVersion } from "./formats.ts";
import type { Identity } from "./rights.ts";

/** The version stays in the database, so that its number is never used again and a mistake can be undone. */
export function takeDown(database: Database, { name, version }: Identity, reason: string): Promise<void> {
  return change(database, name, async (db) => {
    if (!(await isPublished(db, name, version))) throw noSuchVersion(name, version);
    await db
      .insertInto("takedowns")
      .values({ format: name, version, reason, taken_down_at: new Date().toISOString() })
      .onConflict((conflict) => conflict.columns(["format", "version"]).doUpdateSet({ reason }))
      .execute();
  });
}

export function putBack(database: Database, { name, version }: Identity): Promise<void> {
  return change(database, name, async (db) => {
    const { numDeletedRows } = await db
      .deleteFrom("takedowns")
      .where("format", "=", name)
      .where("version", "=", version)
      .executeTakeFirstOrThrow();
    if (!numDeletedRows) throw new Refusal("not-found", `${name}@${version} is not taken down`);
  });
}

/** The versions still served whose definition holds a copy of this one. */
export async function versionsBundling(db: Database, { name, version }: Identity): Promise<Identity[]> {
  const rows = await db
    .selectFrom("sources")
    .leftJoin("takedowns", (join) =>
      join.onRef("takedowns.format", "=", "sources.format").onRef("takedowns.version", "=", "sources.version"),
    )
    .select(["sources.format as name", "sources.version", "imports"])
    .where("reason", "is", null)
    .orderBy("sources.format")
    .execute();
  return rows.filter(({ imports }) =>
    (JSON.parse(imports) as Imports).bundled.some((each) => each.name === name && each.version === version),
  );
}
