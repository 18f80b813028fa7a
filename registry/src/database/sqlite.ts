import { closeSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDialect,
  SqliteDriver,
  type SqliteStatement,
} from "kysely";
import Libsql from "libsql";

/** Kysely would migrate outside a transaction, and a crash half-way would leave a database that never opens. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

/** A plain `begin` fails, instead of waiting, when another process writes first. */
class WaitingDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw("begin immediate"));
  }
}

/** Preparing a query costs as much as running it. There are only so many, since values are bound. */
function reusingQueries(connection: SqliteDatabase): SqliteDatabase {
  const queries = new Map<string, SqliteStatement>();
  return {
    close: () => connection.close(),
    prepare(sql) {
      const statement = queries.get(sql) ?? connection.prepare(sql);
      if (sql.startsWith("select")) queries.set(sql, statement);
      return statement;
    },
  };
}

export function sqliteDialect(file: string): Dialect {
  // It holds password hashes. SQLite gives its journal the same mode.
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  closeSync(openSync(file, "a", 0o600));

  const connection = new Libsql(file);
  const pragmas = ["busy_timeout = 10000", "journal_mode = wal", "synchronous = full", "foreign_keys = on"];
  for (const pragma of pragmas) connection.exec(`pragma ${pragma}`);

  const config = { database: reusingQueries(connection as unknown as SqliteDatabase) };
  return Object.assign(new SqliteDialect(config), {
    createAdapter: () => new TransactionalAdapter(),
    createDriver: () => new WaitingDriver(config),
  });
}
