import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import Libsql from "libsql";
import { expect, test } from "vitest";
import { Client, definitionOf, NO_LIMITS, ownDeployment, ownRegistry, refusal } from "./client.ts";
import { postgresUrl, queryPostgres } from "./service.ts";

/** Samples that only this attempt has, big enough to span many pages of the database. */
function contentFor(attempt) {
  const samples = ["a", "b", "c"].map((name) => [name, Buffer.alloc(100_000, `${attempt}${name}`)]);
  return { readme: attempt, samples: Object.fromEntries(samples) };
}

async function expectWhole(client, name, version, attempt) {
  const path = `/v1/formats/${name}/${version}`;
  const definition = definitionOf(name, version);
  const { readme, samples } = contentFor(attempt);
  const sha256 = createHash("sha256").update(definition).digest("hex");
  expect((await client.get(path)).body).toMatchObject({ definition, sha256, readme, samples: [{}, {}, {}] });
  for (const [file, data] of Object.entries(samples)) {
    expect((await client.get(`${path}/samples/${file}`)).bytes.equals(data)).toBe(true);
  }
}

test("two replicas start together, and 20 racing publishes of one version give one winner", async () => {
  const deployment = await ownDeployment();
  const replicas = await Promise.all([deployment.start(NO_LIMITS), deployment.start(NO_LIMITS)]);
  const [first, second] = replicas.map(({ url }) => new Client(url));
  const [ada, grace] = [await first.signUp("ada"), await second.signUp("grace")];
  const race = (name, users) =>
    Promise.all(
      Array.from({ length: 20 }, (_, index) => {
        const client = new Client(replicas[index % 2].url, users[(index >> 1) % users.length].token);
        return client.publish(name, "1.0.0", contentFor(`attempt ${index}`));
      }),
    );

  const statuses = (await race("raced", [ada])).map(({ status }) => status);
  expect(statuses.toSorted()).toEqual([201, ...Array(19).fill(409)]);
  for (const replica of [first, second]) {
    await expectWhole(replica, "raced", "1.0.0", `attempt ${statuses.indexOf(201)}`);
    expect((await replica.get("/v1/formats?q=raced")).body.formats).toHaveLength(1);
    expect((await replica.get("/v1/formats/gif")).body.versions).toHaveLength(1);
  }

  const contested = await race("contested", [ada, grace]);
  expect(contested.map(({ status }) => status).sort()).toEqual([201, ...Array(10).fill(403), ...Array(9).fill(409)]);
  const { publishedBy } = contested.find(({ status }) => status === 201).body;
  expect((await first.get("/v1/formats/contested")).body.owners).toEqual([publishedBy]);

  await ada.call("DELETE", "/v1/tokens/current");
  expect((await new Client(second.url, ada.token).get("/v1/user")).status).toBe(401);
});

test("after kill -9 during publishes, every acknowledged version is whole, and no other is partial", async () => {
  const deployment = await ownDeployment();
  const acknowledged = [];
  let server = await deployment.start(NO_LIMITS);
  const { token } = await new Client(server.url).signUp("ada");
  let next = 0;
  for (const delay of [0, 7, 23]) {
    const ada = new Client(server.url, token);
    const { stop } = server;
    const killAt = acknowledged.length + 6;
    const keepPublishing = async () => {
      for (;;) {
        const version = `1.0.${next++}`;
        const answer = await ada.publish("crash", version, contentFor(version)).catch(() => undefined);
        if (!answer) return;
        expect(answer.status).toBe(201);
        if (acknowledged.push(version) === killAt) setTimeout(stop, delay, "SIGKILL");
      }
    };
    await Promise.all(Array.from({ length: 6 }, keepPublishing));
    server = await deployment.start(NO_LIMITS);
  }

  const anyone = new Client(server.url);
  const stored = (await anyone.get("/v1/formats/crash")).body.versions.map(({ version }) => version);
  expect(stored).toEqual(expect.arrayContaining(acknowledged));
  for (const version of stored) await expectWhole(anyone, "crash", version, version);
});

test("an operator's command on a registry that has just migrated loses nothing that follows", async () => {
  const { deployment, server, anyone } = await ownRegistry();
  const { stdout } = await deployment.run("add-user", "ada");
  const ada = await anyone.logIn("ada", stdout.trim());
  await ada.publish("later", "1.0.0", contentFor("later"));
  await server.stop("SIGKILL");
  await expectWhole(new Client((await deployment.start()).url), "later", "1.0.0", "later");
});

test("SIGTERM lets a publish in progress finish", async () => {
  const { deployment, server, anyone } = await ownRegistry();
  const { token } = await anyone.signUp("ada");
  const upload = request(`${server.url}/v1/formats/late/1.0.0`, {
    method: "PUT",
    headers: { authorization: `Bearer ${token}`, "content-type": "application/json", expect: "100-continue" },
  });
  upload.flushHeaders();
  await once(upload, "continue");
  const ended = server.stop();
  const health = () =>
    anyone.get("/healthz").then(
      ({ status }) => status,
      () => "closed",
    );
  await expect.poll(health, { timeout: 20_000 }).not.toBe(200);

  upload.end(JSON.stringify({ definition: definitionOf("late", "1.0.0") }));
  const [response] = await once(upload, "response");
  expect(response.resume().statusCode).toBe(201);
  expect(await ended).toMatchObject({ code: 0, stderr: "" });
  expect((await new Client((await deployment.start()).url).get("/v1/formats/late/1.0.0")).status).toBe(200);
});

test("a database from a newer release, or a port in use, is a clear error", async () => {
  const { deployment, server } = await ownRegistry();
  const inUse = await deployment.run("--port", new URL(server.url).port);
  expect(inUse).toMatchObject({ code: 1, stderr: expect.stringMatching(/^error: port \d+ .* is in use.*\n$/) });

  const insert = "insert into kysely_migration values ('999-future', '2999-01-01T00:00:00.000Z')";
  if (postgresUrl) await queryPostgres(deployment.databaseUrl, insert);
  else new Libsql(join(deployment.data, "registry.db")).exec(insert);
  expect(await deployment.run("--port", "0")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("newer version"),
  });
});

test.skipIf(postgresUrl)("a backup of a running registry restores formats and accounts", async () => {
  const { deployment, anyone } = await ownRegistry();
  const ada = await anyone.signUp("ada");
  await ada.publish("kept", "1.0.0", contentFor("kept"));
  const copy = await ownDeployment();
  mkdirSync(copy.data);
  expect(await deployment.run("backup", join(copy.data, "registry.db"))).toMatchObject({ code: 0 });

  const restored = new Client((await copy.start()).url, ada.token);
  await expectWhole(restored, "kept", "1.0.0", "kept");
  expect((await restored.get("/v1/user")).body).toEqual({ username: "ada" });
});

test.runIf(postgresUrl)("a replica is unhealthy while PostgreSQL is away, and recovers by itself", async () => {
  const { deployment, anyone } = await ownRegistry();
  const name = new URL(deployment.databaseUrl).pathname.slice(1);
  await queryPostgres(postgresUrl, `alter database ${name} allow_connections false`);
  await queryPostgres(
    postgresUrl,
    `select pg_terminate_backend(pid, 10000) from pg_stat_activity where datname = '${name}'`,
  );
  expect(await anyone.get("/healthz")).toMatchObject(refusal(503, "unavailable"));
  expect(await anyone.get("/v1/formats")).toMatchObject(refusal(503, "unavailable"));
  await queryPostgres(postgresUrl, `alter database ${name} allow_connections true`);
  expect((await anyone.get("/healthz")).status).toBe(200);
});
