import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { Kysely, sql } from "kysely";
import Libsql from "libsql";
import { describe, expect, test } from "vitest";
import { StorageFull } from "../src/database/failures.ts";
import { sqliteDialect } from "../src/database/sqlite.ts";
import { Client, NO_LIMITS, ownDeployment, ownRegistry, refusal } from "./client.ts";
import { relayTo } from "./relay.ts";
import { postgresUrl } from "./service.ts";

const unavailable = { ...refusal(503, "unavailable"), headers: { "retry-after": "5" } };

describe.runIf(postgresUrl)("PostgreSQL", () => {
  async function behindRelay(...args) {
    const deployment = await ownDeployment();
    const relay = await relayTo(deployment.databaseUrl);
    deployment.env.DATABASE_URL = relay.url;
    const server = await deployment.start([...NO_LIMITS, ...args]);
    const anyone = new Client(server.url);
    const health = async () => (await anyone.get("/healthz")).status;
    return { relay, server, anyone, recovery: () => expect.poll(health, { timeout: 60_000 }).toBe(200) };
  }

  test("connections that die before their first query do not use up the pool", async () => {
    const { relay, anyone, recovery } = await behindRelay();
    relay.mode = "cutting";
    relay.dropAll();
    for (let attempt = 0; attempt < 25; attempt++) expect(await anyone.get("/v1/formats")).toMatchObject(unavailable);
    expect(relay.cuts).toBeGreaterThan(10);
    relay.mode = "passing";
    await recovery();
  });

  test("while it is silent every request gets 503, and afterwards the replica recovers", async () => {
    const { relay, anyone, recovery } = await behindRelay("--database-seconds", "4");
    const ada = await anyone.signUp("ada");
    const many = () => Array.from({ length: 15 }, () => anyone.get("/v1/formats/gif"));
    await Promise.all(many());
    relay.mode = "silent";
    const answers = await Promise.all([anyone.get("/healthz"), ada.publish("late", "1.0.0"), ...many()]);
    for (const answer of answers) expect(answer).toMatchObject(unavailable);
    relay.mode = "passing";
    await recovery();
    expect((await ada.publish("late", "1.0.0")).status).toBe(201);
  });

  test("while it is silent, neither the health check nor SIGTERM waits for a query's deadline", async () => {
    const { relay, server, anyone } = await behindRelay("--database-seconds", "3600", "--shutdown-seconds", "1");
    await Promise.all([1, 2, 3, 4].map(() => anyone.get("/v1/formats/gif")));
    relay.mode = "silent";
    const stuck = anyone.get("/v1/formats").catch(() => "cut off");
    expect(await anyone.get("/healthz")).toMatchObject(unavailable);
    expect(await server.stop()).toMatchObject({ code: 0, stderr: "" });
    expect(await stuck).toBe("cut off");
  });
});

describe.skipIf(postgresUrl)("SQLite", () => {
  async function locked(seconds) {
    const { deployment, anyone } = await ownRegistry([...NO_LIMITS, "--database-seconds", seconds]);
    const ada = await anyone.signUp("ada");
    await ada.publish("kept", "1.0.0");
    const other = new Libsql(join(deployment.data, "registry.db"));
    other.exec("begin immediate");
    const write = () => ada.call("PUT", "/v1/formats/kept/1.0.0/deprecation", { message: "Old" });
    return { ada, write, unlock: () => other.exec("rollback") };
  }

  test("another process's lock holds up only writes, which then go through", async () => {
    const { ada, write, unlock } = await locked("3600");
    const writes = [write(), write()];
    for (let round = 0; round < 10; round++) {
      for (const path of ["/healthz", "/v1/user", "/v1/formats/kept"]) expect((await ada.get(path)).status).toBe(200);
    }
    expect((await ada.get("/v1/formats/kept")).body.deprecated).toBeUndefined();
    unlock();
    expect((await Promise.all(writes)).map(({ status }) => status)).toEqual([204, 204]);
  });

  test("a lock that outlasts the deadline gives 503", async () => {
    const { write, unlock } = await locked("0.2");
    expect(await write()).toMatchObject(unavailable);
    unlock();
    expect((await write()).status).toBe(204);
  });

  test("a full database is reported as that, and takes smaller writes afterwards", async () => {
    const db = new Kysely({ dialect: sqliteDialect(join((await ownDeployment()).data, "small.db"), 1) });
    await sql`create table blobs (data)`.execute(db);
    await sql`pragma max_page_count = 10`.execute(db);
    const insert = (size) =>
      db.transaction().execute((db) => sql`insert into blobs values (zeroblob(${size}))`.execute(db));
    await expect(insert(1e6)).rejects.toBeInstanceOf(StorageFull);
    await insert(10);
    expect((await sql`select length(data) as size from blobs`.execute(db)).rows).toEqual([{ size: 10 }]);
    await db.destroy();
  });

  test.skipIf(process.platform === "win32")("a write that the system refuses is logged with its cause", async () => {
    const { deployment, server: first } = await ownRegistry();
    await first.stop();
    // In blocks of 512 or 1024 bytes, by the shell.
    deployment.launcher = ["sh", "-c", 'ulimit -f 10000; exec "$@"', "sh"];
    const server = await deployment.start(NO_LIMITS);
    const ada = await new Client(server.url).signUp("ada");
    const answer = await ada.publish("huge", "1.0.0", { samples: { a: randomBytes(11 * 2 ** 20) } });
    expect(answer).toMatchObject(refusal(500, "internal"));
    expect((await ada.get("/v1/formats/huge")).status).toBe(404);
    expect((await ada.publish("huge", "1.0.0")).status).toBe(201);
    const { stdout } = await server.stop();
    expect(stdout).toContain("disk I/O error");
    expect(stdout).not.toContain("rollback");
  });
});
