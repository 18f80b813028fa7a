import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ownRegistry, PASSWORD, refusal, sharedRegistry } from "./client.ts";
import { postgresUrl, queryPostgres } from "./service.ts";

const { anyone, ada, grace } = sharedRegistry();

test.each([
  [{ username: "ada", password: PASSWORD }, refusal(409, "username-taken")],
  [{ username: "Ada!", password: PASSWORD }, refusal(400, "invalid-request", /username must be up to 39 lower-case/)],
  [{ username: "new", password: "short" }, refusal(400, "invalid-request", /password must not have fewer than 8/)],
])("sign-up refuses %j", async (body, expected) => {
  expect(await anyone.call("POST", "/v1/users", body)).toMatchObject(expected);
});

test("a wrong password and an unknown user get the same answer", async () => {
  const wrong = await anyone.call("POST", "/v1/tokens", { username: "ada", password: "not the password" });
  expect(wrong).toMatchObject(refusal(401, "wrong-password"));
  expect((await anyone.call("POST", "/v1/tokens", { username: "nobody", password: PASSWORD })).body).toEqual(
    wrong.body,
  );
});

test("a token can be revoked, by its user alone", async () => {
  const second = await anyone.logIn("ada");
  const { tokens } = (await second.get("/v1/tokens")).body;
  expect(tokens.map(({ current }) => current)).toEqual([false, true]);
  expect(JSON.stringify(tokens)).not.toContain(second.token);

  expect(await grace.call("DELETE", `/v1/tokens/${tokens[1].id}`)).toMatchObject(refusal(404, "not-found"));
  expect((await second.get("/v1/user")).body).toEqual({ username: "ada" });
  expect((await ada.call("DELETE", `/v1/tokens/${tokens[1].id}`)).status).toBe(204);
  expect(await second.publish("late", "1.0.0")).toMatchObject(refusal(401, "unauthenticated"));
});

test("a new password needs the old one, and revokes the other tokens", async () => {
  const [first, second] = [await anyone.signUp("lin"), await anyone.logIn("lin")];
  const change = (password) => second.call("PUT", "/v1/user/password", { password, newPassword: "caf\u00e9 au lait" });
  expect(await change("a guess")).toMatchObject(refusal(401, "wrong-password"));
  expect((await change(PASSWORD)).status).toBe(204);
  expect([(await first.get("/v1/user")).status, (await second.get("/v1/user")).status]).toEqual([401, 200]);
  await anyone.logIn("lin", "cafe\u0301 au lait");
});

test("with sign-up off, the operator makes accounts and resets passwords", async () => {
  const { deployment, anyone } = await ownRegistry(["--no-signup"]);
  const signUp = await anyone.call("POST", "/v1/users", { username: "ada", password: PASSWORD });
  expect(signUp).toMatchObject(refusal(403, "signup-closed"));

  const ada = await anyone.logIn("ada", (await deployment.run("add-user", "ada")).stdout.trim());
  await anyone.logIn("ada", (await deployment.run("reset-password", "ada")).stdout.trim());
  expect((await ada.get("/v1/user")).status).toBe(401);
  expect(await deployment.run("reset-password", "bob")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no user named bob"),
  });
});

test("neither the log nor the database holds a password or a token", async () => {
  const { deployment, server, anyone } = await ownRegistry(["--log-level", "debug"]);
  const ada = await anyone.signUp("ada");
  await ada.publish("logged", "1.0.0");
  await anyone.get(`/v1/user?token=${ada.token}`);
  const headers = { "content-type": "application/json" };
  const malformed = await fetch(`${server.url}/v1/tokens`, {
    method: "POST",
    headers,
    body: `{"password": ${PASSWORD}`,
  });
  expect(malformed.status).toBe(400);

  const { stdout, stderr } = await server.stop();
  const entries = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(entries).toContainEqual(
    expect.objectContaining({ path: "/v1/formats/logged/1.0.0", status: 201, user: "ada" }),
  );
  const stored = postgresUrl
    ? JSON.stringify(await queryPostgres(deployment.databaseUrl, "select * from users, tokens"))
    : readdirSync(deployment.data)
        .map((file) => readFileSync(join(deployment.data, file), "latin1"))
        .join();
  expect(stored.includes("scrypt$")).toBe(true);
  for (const secret of [PASSWORD, ada.token, deployment.databaseUrl].filter(Boolean)) {
    expect((stdout + stderr + stored).includes(secret)).toBe(false);
  }
});
