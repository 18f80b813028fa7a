import { brotliCompressSync, deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { definitionOf, ownRegistry, PASSWORD, refusal } from "./client.ts";

const manyObjects = {
  definition: `${definitionOf("heavy", "1.0.0", { fields: "items: Item[..]" })}struct Item { a: bits(4); b: bits(4) }`,
  samples: { big: Buffer.alloc(10 * 2 ** 20) },
};

test("a publication that takes too long is stopped, and stores nothing", async () => {
  const { anyone } = await ownRegistry(["--verify-seconds", "0.05", "--verify-megabytes", "4096"]);
  const ada = await anyone.signUp("ada");
  expect(await ada.publish("heavy", "1.0.0", manyObjects)).toMatchObject(refusal(422, "time-limit"));
  expect((await anyone.get("/v1/formats/heavy")).status).toBe(404);
});

test("one that takes too much memory is stopped, in objects or in buffers, and the next succeeds", async () => {
  const { anyone } = await ownRegistry(["--verify-megabytes", "64", "--verify-seconds", "120"]);
  const ada = await anyone.signUp("ada");
  const bigBuffer = {
    definition: definitionOf("heavy", "1.0.0", { fields: "data: bytes(..) via zlib" }),
    samples: { big: deflateSync(Buffer.alloc(120 * 2 ** 20), { level: 1 }) },
  };
  for (const publication of [manyObjects, bigBuffer]) {
    expect(await ada.publish("heavy", "1.0.0", publication)).toMatchObject(refusal(422, "memory-limit"));
  }
  expect((await ada.publish("heavy", "1.0.0")).status).toBe(201);
});

test("the verifier has the codecs and digests of @binfmt/codecs", async () => {
  const { anyone } = await ownRegistry(["--verify-seconds", "120"]);
  const ada = await anyone.signUp("ada");
  const definition = definitionOf("packed", "1.0.0", { fields: "data: bytes(1) via brotli; let digest = md5(data)" });
  const samples = { sample: brotliCompressSync("A") };
  expect((await ada.publish("packed", "1.0.0", { definition, samples })).status).toBe(201);
});

test("bodies, logins and publications are limited", async () => {
  const { anyone } = await ownRegistry(["--body-megabytes", "1", "--login-limit", "3", "--publish-limit", "2"]);
  const ada = await anyone.signUp("ada");
  const samples = { big: Buffer.alloc(8 * 2 ** 20) };
  expect(await ada.publish("one", "1.0.0", { samples })).toMatchObject(refusal(413, "too-large"));
  expect((await ada.publish("one", "1.0.0")).status).toBe(201);
  expect(await ada.publish("two", "1.0.0")).toMatchObject(refusal(429, "rate-limit"));

  const logIn = (password) => anyone.call("POST", "/v1/tokens", { username: "ada", password });
  expect(await logIn("x".repeat(20_000))).toMatchObject(refusal(413, "too-large"));
  expect(await logIn(PASSWORD)).toMatchObject(refusal(429, "rate-limit"));
});

test.each([
  ["ignores X-Forwarded-For by default", [], [200, 200, 429, 429]],
  ["believes a trusted proxy", ["--trust-proxy", "127.0.0.1"], [200, 200, 429, 200]],
])("the rate limit %s, and spares the health check", async (_, args, expected) => {
  const { anyone } = await ownRegistry(["--rate-limit", "2", ...args]);
  const answers = [];
  for (const client of ["192.0.2.1", "192.0.2.1", "192.0.2.1", "192.0.2.2"]) {
    answers.push(await anyone.get("/v1/formats", { "x-forwarded-for": client }));
  }
  expect(answers.map(({ status }) => status)).toEqual(expected);
  expect(Number(answers[2].headers["retry-after"])).toBeGreaterThan(0);
  expect((await anyone.get("/healthz")).body).toEqual({ status: "ok" });
});
