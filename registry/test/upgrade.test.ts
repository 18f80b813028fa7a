import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Libsql from "libsql";
import { expect, test } from "vitest";
import { Client, definitionOf, NO_LIMITS, ownDeployment, refusal } from "./client.ts";
import { postgresUrl, queryPostgres } from "./service.ts";

const fixture = (extension) =>
  readFileSync(new URL(`fixtures/0.1.0-${postgresUrl ? "postgres" : "sqlite"}.${extension}`, import.meta.url), "utf8");

async function releasedDatabase() {
  const deployment = await ownDeployment();
  if (postgresUrl) await queryPostgres(deployment.databaseUrl, fixture("sql"));
  else {
    mkdirSync(deployment.data);
    new Libsql(join(deployment.data, "registry.db")).exec(`pragma journal_mode = wal; ${fixture("sql")}`);
  }
  return deployment;
}

test("two replicas migrate the first release's database, which then answers as it did and takes what is new", async () => {
  const deployment = await releasedDatabase();
  const { token, answers } = JSON.parse(fixture("json"));
  const [server] = await Promise.all([deployment.start(NO_LIMITS), deployment.start(NO_LIMITS)]);
  const ada = new Client(server.url, token);
  for (const [path, answer] of Object.entries(answers)) {
    const { body } = await ada.get(path);
    if (path.includes("?")) expect(body.formats).toEqual(expect.arrayContaining(answer.formats));
    else expect(body).toEqual(answer);
  }
  expect((await ada.get("/v1/formats/save-game/1.0.0/samples/one.sav")).bytes).toEqual(Buffer.of(1, 0, 255));
  await ada.logIn("ada");

  // Look-alikes that are there already go on, but no more join them.
  const next = await ada.publish("save_game", "1.1.0");
  expect(next.body.changes).toMatchObject({ since: "1.0.0", warning: expect.stringContaining("2.0.0") });
  expect(await ada.publish("savegame", "1.0.0")).toMatchObject(refusal(409, "look-alike-name"));
  const definition = `import "save-game" as game\n${definitionOf("slots", "1.0.0", { fields: "games: game[2]" })}`;
  expect((await ada.publish("slots", "1.0.0", { definition })).body.bundled).toEqual([
    { name: "save-game", version: "1.1.0" },
  ]);
});

test.skipIf(postgresUrl)("a backup before an upgrade leaves both copies as the old release has them", async () => {
  const deployment = await releasedDatabase();
  const copy = join(deployment.folder, "copy.db");
  expect(await deployment.run("backup", copy)).toMatchObject({ code: 0, stderr: "" });
  for (const file of [copy, join(deployment.data, "registry.db")]) {
    const column = (query) => new Libsql(file).prepare(query).raw().all().flat();
    expect(column("select name from kysely_migration")).toEqual(["001-tables"]);
    expect(column("select count(*) from releases")).toEqual([3]);
  }
});
