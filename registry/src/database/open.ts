import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Dialect, Kysely } from "kysely";
import { migrate, migrationState } from "./migrations.ts";
import type { Database, Tables } from "./tables.ts";

/** A migration may be long, and so may the wait for another replica's. */
const MIGRATION_SECONDS = 600;

export interface Storage {
  /** The folder for SQLite. */
  data: string;
  /** Chooses PostgreSQL instead. */
  databaseUrl?: string;
  /** The longest wait for a query or a lock. */
  databaseSeconds: number;
}

export function sqliteFile({ data }: Storage): string {
  return join(resolve(data), "registry.db");
}

/** A mistyped --data should not make a new, empty registry. */
export function requireSqliteFile(storage: Storage): void {
  if (existsSync(sqliteFile(storage))) return;
  throw new Error(`there is no registry at ${sqliteFile(storage)}: name its folder with --data, or start it first`);
}

async function dialectFor(storage: Storage, seconds: number): Promise<Dialect> {
  const { databaseUrl } = storage;
  if (!databaseUrl) return (await import("./sqlite.ts")).sqliteDialect(sqliteFile(storage), seconds);
  if (!/^postgres(ql)?:\/\//.test(databaseUrl)) throw new Error("it must start with postgres://");
  return (await import("./postgres.ts")).postgresDialect(databaseUrl, seconds);
}

async function connect(storage: Storage, seconds: number): Promise<Database> {
  return new Kysely<Tables>({ dialect: await dialectFor(storage, seconds) });
}

/** Opens the database and brings its tables up to date. Only with `create` may it have none. */
export async function openDatabase(storage: Storage, { create = false } = {}): Promise<Database> {
  if (!create && !storage.databaseUrl) requireSqliteFile(storage);
  let db: Database | undefined;
  try {
    db = await connect(storage, storage.databaseSeconds);
    const { age, schema } = await migrationState(db, storage.databaseUrl ? "postgres" : "sqlite");
    if (age === "empty" && !create) throw new Error("there is no registry in it: start one first");
    if (age !== "current") {
      const patient = await connect(storage, MIGRATION_SECONDS);
      await migrate(patient, schema).finally(() => patient.destroy());
    }
    return db;
  } catch (cause) {
    await db?.destroy();
    // The URL itself may hold a password.
    const place = storage.databaseUrl ? "the database at DATABASE_URL" : sqliteFile(storage);
    const { message, code } = cause as NodeJS.ErrnoException;
    throw new Error(`cannot open ${place}: ${message || code}`, { cause });
  }
}
