import {
  type ColumnDefinitionBuilder,
  DEFAULT_MIGRATION_TABLE,
  type Kysely,
  type Migration,
  Migrator,
  sql,
} from "kysely";
import { skeletonOf } from "../store/look-alikes.ts";
import type { Database } from "./tables.ts";

const required = (column: ColumnDefinitionBuilder) => column.notNull();
const key = (column: ColumnDefinitionBuilder) => column.notNull().primaryKey();
const refersTo = (target: string) => (column: ColumnDefinitionBuilder) => column.notNull().references(target);

async function createTables(db: Kysely<unknown>): Promise<void> {
  const steps = [
    db.schema
      .createTable("users")
      .addColumn("username", "text", key)
      .addColumn("password_hash", "text", required)
      .addColumn("created_at", "text", required),
    db.schema
      .createTable("tokens")
      .addColumn("id", "text", key)
      .addColumn("hash", "text", (column) => column.notNull().unique())
      .addColumn("username", "text", refersTo("users.username"))
      .addColumn("label", "text", required)
      .addColumn("created_at", "text", required),
    db.schema.createIndex("tokens_by_user").on("tokens").column("username"),
    db.schema.createTable("catalog").addColumn("revision", "integer", key),
    db.schema
      .createTable("formats")
      .addColumn("name", "text", key)
      .addColumn("official", "integer", required)
      .addColumn("latest", "text", required)
      .addColumn("revision", "integer", required),
    db.schema.createIndex("formats_by_revision").on("formats").column("revision"),
    db.schema
      .createTable("owners")
      .addColumn("format", "text", refersTo("formats.name"))
      .addColumn("username", "text", refersTo("users.username"))
      .addPrimaryKeyConstraint("owners_key", ["format", "username"]),
    db.schema
      .createTable("releases")
      .addColumn("format", "text", refersTo("formats.name"))
      .addColumn("version", "text", required)
      .addColumn("sha256", "text", required)
      .addColumn("published_by", "text", (column) => column.references("users.username"))
      .addColumn("published_at", "text", required)
      .addColumn("deprecated", "text")
      .addColumn("findings", "text", required)
      .addColumn("document_sha256", "text", required)
      // SQLite keeps blobs as they are in a column of any type.
      .addColumn("document", "bytea", required)
      .addPrimaryKeyConstraint("releases_key", ["format", "version"]),
    db.schema
      .createTable("samples")
      .addColumn("format", "text", required)
      .addColumn("version", "text", required)
      .addColumn("name", "text", required)
      .addColumn("data", "bytea", required)
      .addPrimaryKeyConstraint("samples_key", ["format", "version", "name"])
      .addForeignKeyConstraint("samples_release", ["format", "version"], "releases", ["format", "version"]),
  ];
  for (const step of steps) await step.execute();
  await sql`insert into catalog (revision) values (0)`.execute(db);
}

async function addSourcesAndModeration(db: Database): Promise<void> {
  const perRelease = (table: string) =>
    db.schema
      .createTable(table)
      .addColumn("format", "text", required)
      .addColumn("version", "text", required)
      .addPrimaryKeyConstraint(`${table}_key`, ["format", "version"])
      .addForeignKeyConstraint(`${table}_release`, ["format", "version"], "releases", ["format", "version"]);
  const steps = [
    db.schema.alterTable("users").addColumn("disabled_at", "text"),
    db.schema.alterTable("tokens").addColumn("expires_at", "text"),
    db.schema.alterTable("tokens").addColumn("formats", "text"),
    db.schema.alterTable("formats").addColumn("skeleton", "text"),
    perRelease("sources").addColumn("sha256", "text", required).addColumn("imports", "text", required),
    perRelease("takedowns").addColumn("reason", "text", required).addColumn("taken_down_at", "text", required),
  ];
  for (const step of steps) await step.execute();
  for (const { name } of await db.selectFrom("formats").select("name").execute()) {
    await db
      .updateTable("formats")
      .set({ skeleton: skeletonOf(name) })
      .where("name", "=", name)
      .execute();
  }
}

/** Applied in order of name. One that was released never changes: add another. */
const MIGRATIONS: Record<string, Migration> = {
  "001-tables": { up: createTables },
  "002-sources-and-moderation": { up: addSourcesAndModeration },
};

/** Where the registry's tables are, as one of its indexes shows, or else where new ones go. */
async function postgresSchema(db: Database): Promise<string> {
  const { rows } = await sql<{ name: string | null }>`select coalesce(
    (select nspname from pg_class join pg_namespace on relnamespace = pg_namespace.oid
      where pg_class.oid = to_regclass('tokens_by_user')),
    current_schema()) as name`.execute(db);
  if (rows[0].name === null) throw new Error("no schema of its search_path exists");
  return rows[0].name;
}

async function appliedMigrations(db: Database, schema: string | undefined): Promise<string[]> {
  const table = DEFAULT_MIGRATION_TABLE;
  const lookup = schema
    ? sql`select 1 from pg_tables where schemaname = ${schema} and tablename = ${table}`
    : sql`select 1 from sqlite_master where name = ${table}`;
  if (!(await lookup.execute(db)).rows.length) return [];
  const names = sql<{ name: string }>`select name from ${schema ? sql.id(schema, table) : sql.id(table)}`;
  return (await names.execute(db)).rows.map(({ name }) => name);
}

/** Only reads. Throws if the database is not for this release to migrate. */
export async function migrationState(
  db: Database,
  kind: "sqlite" | "postgres",
): Promise<{ age: "empty" | "older" | "current"; schema?: string }> {
  const schema = kind === "postgres" ? await postgresSchema(db) : undefined;
  const [applied, known] = [await appliedMigrations(db, schema), Object.keys(MIGRATIONS)];
  if (!applied.length) return { age: "empty", schema };
  if (!applied.includes(known[0])) {
    throw new Error("it holds another application's tables: give the registry a database or a schema of its own");
  }
  if (applied.some((name) => !known.includes(name))) {
    throw new Error("the database belongs to a newer version of the registry: upgrade this one");
  }
  return { age: applied.length < known.length ? "older" : "current", schema };
}

/** Replicas that start together take turns. Without a schema, Kysely would take any schema's tables for its own. */
export async function migrate(db: Database, migrationTableSchema: string | undefined): Promise<void> {
  const provider = { getMigrations: async () => MIGRATIONS };
  const { error } = await new Migrator({ db, provider, migrationTableSchema }).migrateToLatest();
  if (error) throw error;
}
