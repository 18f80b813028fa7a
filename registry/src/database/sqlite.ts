/**
 * SQLite waits for a lock by blocking the thread, and Kysely's driver has one connection for everything. Here reads
 * have a connection of their own, and writes wait their turn on a timer.
 */
import { closeSync, existsSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from "kysely";
import Libsql from "libsql";
import { DatabaseUnavailable, StorageFull } from "./failures.ts";

const MAX_PAUSE_MS = 50;
const OPENING = ["busy_timeout = 10000", "journal_mode = wal", "synchronous = full", "foreign_keys = on"];

/** Kysely would migrate outside a transaction, and a crash half-way would leave a database that never opens. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

function hasCode(error: unknown, start: string): boolean {
  return String((error as { code?: string }).code).startsWith(start);
}

async function whenUnlocked<T>(deadline: number, attempt: () => T): Promise<T> {
  for (let pause = 1; ; pause = Math.min(pause * 2, MAX_PAUSE_MS)) {
    try {
      return attempt();
    } catch (cause) {
      if (!hasCode(cause, "SQLITE_BUSY")) throw cause;
      if (performance.now() > deadline) throw new DatabaseUnavailable("another process has it locked", { cause });
    }
    await sleep(pause);
  }
}

class Handle {
  readonly #connection: Libsql.Database;
  /** Preparing a query costs as much as running it. There are only so many, since values are bound. */
  readonly #queries = new Map<string, Libsql.Statement>();

  constructor(file: string) {
    this.#connection = new Libsql(file);
    for (const pragma of [...OPENING, "busy_timeout = 0"]) this.#connection.exec(`pragma ${pragma}`);
  }

  exec(sql: string): void {
    this.#reporting(() => this.#connection.exec(sql));
  }

  run<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    return this.#reporting(() => {
      const statement = this.#queries.get(sql) ?? this.#connection.prepare(sql);
      if (sql.startsWith("select")) this.#queries.set(sql, statement);
      if (statement.reader) return { rows: statement.all(parameters) as Row[] };
      return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
    });
  }

  /** After some failures, such as a full disk, SQLite has rolled back by itself. */
  rollBack(): void {
    if (this.#connection.inTransaction) this.#connection.exec("rollback");
  }

  close(): void {
    this.#connection.close();
  }

  #reporting<T>(act: () => T): T {
    try {
      return act();
    } catch (cause) {
      throw hasCode(cause, "SQLITE_FULL") ? new StorageFull((cause as Error).message, { cause }) : cause;
    }
  }
}

/** One user's view of the database: the reader, or the writer during a transaction. */
class Lease implements DatabaseConnection {
  #endTurn: (() => void) | undefined;

  constructor(private readonly driver: SharedFileDriver) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const { reader, writer } = this.driver;
    if (this.#endTurn) return writer.run(query);
    if (/^\s*(select|with)\b/.test(query.sql)) return whenUnlocked(this.driver.deadline(), () => reader.run(query));
    await this.begin();
    try {
      const result = writer.run<Row>(query);
      this.commit();
      return result;
    } finally {
      this.rollBack();
    }
  }

  streamQuery(): never {
    throw new Error("the registry streams no queries");
  }

  async begin(): Promise<void> {
    const deadline = this.driver.deadline();
    this.#endTurn = await this.driver.turnToWrite();
    try {
      // A plain `begin` fails later, instead of waiting now, when another process writes first.
      await whenUnlocked(deadline, () => this.driver.writer.exec("begin immediate"));
    } catch (error) {
      this.#leave();
      throw error;
    }
  }

  commit(): void {
    this.driver.writer.exec("commit");
    this.#leave();
  }

  rollBack(): void {
    try {
      if (this.#endTurn) this.driver.writer.rollBack();
    } finally {
      this.#leave();
    }
  }

  #leave(): void {
    this.#endTurn?.();
    this.#endTurn = undefined;
  }
}

class SharedFileDriver implements Driver {
  readonly writer: Handle;
  readonly reader: Handle;
  #lastTurn = Promise.resolve();

  constructor(
    file: string,
    private readonly seconds: number,
  ) {
    this.writer = new Handle(file);
    this.reader = new Handle(file);
  }

  deadline(): number {
    return performance.now() + this.seconds * 1000;
  }

  /** Gives the function that ends the turn. */
  turnToWrite(): Promise<() => void> {
    return new Promise((start) => {
      this.#lastTurn = this.#lastTurn.then(() => new Promise<void>((end) => start(end)));
    });
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<Lease> {
    return new Lease(this);
  }

  beginTransaction(lease: Lease): Promise<void> {
    return lease.begin();
  }

  async commitTransaction(lease: Lease): Promise<void> {
    lease.commit();
  }

  async rollbackTransaction(lease: Lease): Promise<void> {
    lease.rollBack();
  }

  async releaseConnection(): Promise<void> {}

  async destroy(): Promise<void> {
    this.reader.close();
    this.writer.close();
  }
}

/** `seconds` is how long to wait for another process's lock. */
export function sqliteDialect(file: string, seconds: number): Dialect {
  // It holds password hashes. SQLite gives its journal the same mode.
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  // Closing a file drops every lock that this process has on it, so one that may be open already is left alone.
  if (!existsSync(file)) closeSync(openSync(file, "a", 0o600));
  return {
    createAdapter: () => new TransactionalAdapter(),
    createDriver: () => new SharedFileDriver(file, seconds),
    createIntrospector: (db) => new SqliteIntrospector(db),
    createQueryCompiler: () => new SqliteQueryCompiler(),
  };
}

/** Changes nothing in `file`, so it works on the database of any release. */
export function copySqlite(file: string, copy: string): void {
  const connection = new Libsql(file, { timeout: 10_000 });
  try {
    connection.prepare("vacuum into ?").run([copy]);
  } finally {
    connection.close();
  }
}
