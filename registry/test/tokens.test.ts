import { expect, test } from "vitest";
import { Client, PASSWORD, refusal, sharedRegistry } from "./client.ts";

const { anyone, ada } = sharedRegistry();
const logIn = (limits) => anyone.call("POST", "/v1/tokens", { username: "ada", password: PASSWORD, ...limits });

test("a token works until it expires", async () => {
  const lasting = (await logIn({ expiresInSeconds: 3600 })).body;
  expect(Date.parse(lasting.expiresAt) - Date.parse(lasting.createdAt)).toBe(3600_000);
  expect((await new Client(anyone.url, lasting.token).get("/v1/user")).status).toBe(200);

  const brief = (await logIn({ expiresInSeconds: 1 })).body;
  await expect
    .poll(() => new Client(anyone.url, brief.token).get("/v1/user"), { timeout: 30_000 })
    .toMatchObject(refusal(401, "unauthenticated", /expired at/));
  expect((await ada.get("/v1/tokens")).body.tokens.at(-1)).toMatchObject({ id: brief.id, expiresAt: brief.expiresAt });
});

test("a limited token publishes and deprecates its formats, and does nothing else", async () => {
  await ada.publish("other", "1.0.0");
  const { token, id } = (await logIn({ formats: ["mine", "gif"] })).body;
  expect((await ada.get("/v1/tokens")).body.tokens.at(-1)).toMatchObject({ id, formats: ["mine", "gif"] });
  const robot = new Client(anyone.url, token);
  expect((await robot.publish("mine", "1.0.0")).status).toBe(201);
  expect((await robot.call("PUT", "/v1/formats/mine/1.0.0/deprecation", { message: "Old" })).status).toBe(204);
  expect((await robot.get("/v1/user")).body).toEqual({ username: "ada" });
  expect(await robot.publish("gif", "9.0.0")).toMatchObject(refusal(403, "reserved-name"));

  for (const answer of [
    await robot.publish("other", "1.1.0"),
    await robot.publish("brand-new", "1.0.0"),
    await robot.get("/v1/formats/other/1.1.0/publishable"),
    await robot.call("PUT", "/v1/formats/other/1.0.0/deprecation", { message: "Old" }),
    await robot.call("DELETE", "/v1/formats/other/1.0.0/deprecation"),
    await robot.call("PUT", "/v1/formats/mine/owners/grace"),
    await robot.call("DELETE", "/v1/formats/mine/owners/ada"),
    await robot.call("PUT", "/v1/user/password", { password: PASSWORD, newPassword: "another password" }),
    await robot.get("/v1/tokens"),
    await robot.call("DELETE", "/v1/tokens/0123456789abcdef"),
  ]) {
    expect(answer).toMatchObject(refusal(403, "token-limited", /mine, gif/));
  }
  expect((await robot.call("DELETE", "/v1/tokens/current")).status).toBe(204);
});

test.each([
  { formats: [] },
  { formats: ["No"] },
  { expiresInSeconds: 0 },
  { expiresInSeconds: 1e15 },
  { expiresInSeconds: null },
])("%j makes no token", async (limits) => expect(await logIn(limits)).toMatchObject(refusal(400, "invalid-request")));
