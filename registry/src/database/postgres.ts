import { CompiledQuery, type Dialect, PostgresDialect } from "kysely";
import pg from "pg";

export function postgresDialect(url: string): Dialect {
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 10_000, keepAlive: true });
  // A lost connection fails the query that uses it, and is then replaced. Unheard, the event would end the process.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));
  return new PostgresDialect({
    pool,
    // A replica that vanishes in a transaction must not hold its locks for ever.
    async onCreateConnection(connection) {
      await connection.executeQuery(CompiledQuery.raw("set idle_in_transaction_session_timeout = '30s'"));
    },
  });
}
