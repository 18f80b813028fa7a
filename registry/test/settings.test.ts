import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tidyEnvironment } from "../src/settings.ts";
import { Client, ownDeployment } from "./client.ts";
import { postgresUrl, queryPostgres } from "./service.ts";

test("Kubernetes' variables, a switch set to false and a stray DATABASE_URL do no harm", async () => {
  const deployment = await ownDeployment();
  deployment.env = {
    BINFMT_REGISTRY_PORT: "tcp://127.0.0.1:4780",
    BINFMT_REGISTRY_NO_SIGNUP: "false",
    DATABASE_URL: "mysql://another-application",
  };
  const server = await deployment.start(["--data", deployment.data]);
  await new Client(server.url).signUp("ada");
  // With no --port to override the variable.
  expect((await deployment.run("--data", deployment.data, "add-user", "grace")).code).toBe(0);
  expect(existsSync(join(deployment.data, "registry.db"))).toBe(true);
  expect((await server.stop()).stderr).toMatch(/DATABASE_URL is ignored/);
});

test("a switch's variable is true or false, and nothing else", () => {
  const isSet = (value) => {
    const env = { BINFMT_REGISTRY_NO_SIGNUP: value };
    tidyEnvironment(env);
    return "BINFMT_REGISTRY_NO_SIGNUP" in env;
  };
  expect(["1", "true", "YES", "0", "False", "off", ""].filter(isSet)).toEqual(["1", "true", "YES"]);
  expect(() => isSet("flase")).toThrow("BINFMT_REGISTRY_NO_SIGNUP must be true or false");
});

test("no command but the service makes a registry", async () => {
  const deployment = await ownDeployment();
  for (const command of [
    ["add-user", "ada"],
    ["disable-user", "ada"],
  ]) {
    expect(await deployment.run(...command)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/is no registry/),
    });
  }
  expect(existsSync(deployment.data)).toBe(false);
});

test.runIf(postgresUrl)("another application's migrations matter only in the registry's own schema", async () => {
  const deployment = await ownDeployment();
  const migrated = (schema) =>
    queryPostgres(
      deployment.databaseUrl,
      `create schema if not exists ${schema};
      create table ${schema}.kysely_migration (name text, timestamp text);
      create table ${schema}.kysely_migration_lock (id text, is_locked integer);
      insert into ${schema}.kysely_migration values ('2020-orders', '2020-01-01T00:00:00.000Z')`,
    );
  await migrated("shop");
  await new Client((await deployment.start()).url).signUp("ada");

  await migrated("crowded");
  deployment.env.DATABASE_URL = `${deployment.databaseUrl}?options=-c%20search_path%3Dcrowded`;
  expect((await deployment.run("--port", "0")).stderr).toMatch(/another application's tables/);
});
