import { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { type Dialect, PostgresDialect, type PostgresPool, type PostgresPoolClient } from "kysely";
import pg from "pg";
import { DatabaseUnavailable, StorageFull } from "./failures.ts";

const CONNECT_SECONDS = 10;
const GOODBYE_SECONDS = 1;
const DISK_FULL = "53100";
/** The SQLSTATE classes of a lost connection, a lack of resources and a cancelled statement or session. */
const PASSING_TROUBLE = /^(08|53|57|25P03)/;

function classified(cause: unknown): Error {
  const { message, code = "" } = cause as NodeJS.ErrnoException;
  if (code === DISK_FULL) return new StorageFull(message, { cause });
  if (cause instanceof pg.DatabaseError && !PASSING_TROUBLE.test(code)) return cause;
  return new DatabaseUnavailable(message || code, { cause });
}

/** One use of a connection, on which every query has a deadline. */
class Lease {
  #broken = false;

  constructor(
    private readonly client: pg.PoolClient,
    private readonly seconds: number,
  ) {}

  async query(text: string, values: unknown[] = []): Promise<Partial<pg.QueryResult>> {
    // Closing the connection rolls back, and a second failure would hide the first.
    if (this.#broken && text === "rollback") return { rows: [] };
    if (this.#broken) throw new DatabaseUnavailable("the connection was lost");
    try {
      return await this.client.query({ text, values, query_timeout: this.seconds * 1000 } as pg.QueryConfig);
    } catch (cause) {
      const error = classified(cause);
      this.#broken = error instanceof DatabaseUnavailable;
      throw error;
    }
  }

  release(discard: boolean): void {
    this.client.release(discard || this.#broken);
  }
}

/** Kysely's own `onCreateConnection` keeps for ever a connection on which it fails. */
class Pool implements PostgresPool {
  readonly #pool: pg.Pool;
  readonly #prepared = new WeakSet<pg.PoolClient>();
  readonly #sockets = new Set<Socket>();

  constructor(
    url: string,
    private readonly seconds: number,
  ) {
    const connectionTimeoutMillis = Math.min(seconds, CONNECT_SECONDS) * 1000;
    const stream = () => this.#newSocket();
    this.#pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis, keepAlive: true, stream });
    // A lost connection fails the query that uses it, and is then replaced. Unheard, the event would end the process.
    this.#pool.on("error", () => {});
    this.#pool.on("connect", (client) => client.on("error", () => {}));
  }

  async connect(): Promise<PostgresPoolClient> {
    const client = await this.#pool.connect().catch((cause) => {
      throw new DatabaseUnavailable(cause.message || cause.code, { cause });
    });
    const lease = new Lease(client, this.seconds);
    if (!this.#prepared.has(client)) await this.#prepare(lease);
    this.#prepared.add(client);
    return lease as unknown as PostgresPoolClient;
  }

  /** A server that has gone silent never closes its side. */
  async end(): Promise<void> {
    await Promise.race([this.#pool.end(), sleep(GOODBYE_SECONDS * 1000, undefined, { ref: false })]);
    for (const socket of this.#sockets) socket.destroy();
  }

  /** The server must not go on with a query that we gave up, nor hold the locks of a replica that vanished. */
  async #prepare(lease: Lease): Promise<void> {
    try {
      const milliseconds = Math.ceil(this.seconds * 1000);
      await lease.query(`set idle_in_transaction_session_timeout = '30s'; set statement_timeout = ${milliseconds}`);
    } catch (error) {
      lease.release(true);
      throw error;
    }
  }

  #newSocket(): Socket {
    const socket = new Socket();
    this.#sockets.add(socket);
    return socket.on("close", () => this.#sockets.delete(socket));
  }
}

export function postgresDialect(url: string, seconds: number): Dialect {
  return new PostgresDialect({ pool: new Pool(url, seconds) });
}
