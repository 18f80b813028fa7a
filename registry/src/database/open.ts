import { join, resolve } from "node:path";
import { type Dialect, Kysely } from "kysely";
import { migrate } from "./migrations.ts";
import type { Database, Tables } from "./tables.ts";

export interface Storage {
  /** The folder for SQLite. */
  data: string;
  /** Chooses PostgreSQL instead. */
  databaseUrl?: string;
}

export function sqliteFile({ data }: Storage): string {
  return join(resolve(data), "registry.db");
}

async function dialectFor(storage: Storage): Promise<Dialect> {
  const { databaseUrl } = storage;
  if (!databaseUrl) return (await import("./sqlite.ts")).sqliteDialect(sqliteFile(storage));
  if (!/^postgres(ql)?:\/\//.test(databaseUrl)) throw new Error("it must start with postgres://");
  return (await import("./postgres.ts")).postgresDialect(databaseUrl);
}

/** Opens the database and brings its tables up to date. */
export async function openDatabase(storage: Storage): Promise<Database> {
  let db: Database | undefined;
  try {
    db = new Kysely<Tables>({ dialect: await dialectFor(storage) });
    await migrate(db);
    return db;
  } catch (cause) {
    await db?.destroy();
    // The URL itself may hold a password.
    const place = storage.databaseUrl ? "the database at DATABASE_URL" : sqliteFile(storage);
    const { message, code } = cause as NodeJS.ErrnoException;
    throw new Error(`cannot open ${place}: ${message || code}`, { cause });
  }
}
