import { type ColumnDefinitionBuilder, type Kysely, type Migration, Migrator, sql } from "kysely";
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

/** Applied in order of name. One that was released never changes: add another. */
const MIGRATIONS: Record<string, Migration> = {
  "001-tables": { up: createTables },
};

/** Replicas that start together take turns. */
export async function migrate(db: Database): Promise<void> {
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } }).migrateToLatest();
  if (error instanceof Error && /previously executed migration .* is missing/.test(error.message)) {
    throw new Error("the database belongs to a newer version of the registry: upgrade this one");
  }
  if (error) throw error;
}
