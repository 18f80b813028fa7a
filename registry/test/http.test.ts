import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { refusal, sharedRegistry } from "./client.ts";
import { packageFolder } from "./service.ts";

const { anyone } = sharedRegistry();

test.each(["/", "/inspect?format=gif", "/formats/gif"])("%s is the web app, which cannot eval", async (path) => {
  const { status, headers, bytes } = await anyone.get(path);
  expect(status).toBe(200);
  expect(headers).toMatchObject({ "content-type": expect.stringContaining("text/html"), "cache-control": "no-cache" });
  expect(headers["content-security-policy"]).toMatch(/^default-src 'self';/);
  expect(headers["content-security-policy"]).not.toContain("unsafe-eval");
  expect(bytes.toString()).toMatch(/src="\/assets\//);
});

test("assets are cached for ever, and only the worker may eval", async () => {
  const mayEval = [];
  for (const file of readdirSync(join(packageFolder, "dist/web/assets"))) {
    const { status, headers } = await anyone.get(`/assets/${file}`);
    expect([status, headers["cache-control"]]).toEqual([200, expect.stringContaining("immutable")]);
    if (headers["content-security-policy"].includes("unsafe-eval")) mayEval.push(file);
  }
  expect(mayEval).toEqual([expect.stringMatching(/^worker-/)]);
});

test.each([
  ["/nothing", 404, "not-found"],
  ["/assets/..%2f..%2fmain.js", 404, "not-found"],
  ["/v1/formats/%ff", 400, "invalid-request"],
  ["/v1/formats/constructor", 404, "not-found"],
])("%s is a problem in JSON, with the security headers", async (path, status, code) => {
  expect(await anyone.get(path)).toMatchObject({
    ...refusal(status, code),
    headers: { "x-content-type-options": "nosniff", "x-frame-options": "DENY", "referrer-policy": "no-referrer" },
  });
});

test("a form's post is refused", async () => {
  expect((await anyone.call("POST", "/v1/users", {}, { "content-type": "text/plain" })).status).toBe(415);
});

test("OpenAPI describes the routes from their schemas", async () => {
  const { openapi, paths } = (await anyone.get("/openapi.json")).body;
  expect(openapi).toBe("3.1.0");
  const { get, put } = paths["/v1/formats/{name}/{version}"];
  expect(get.responses[200].content["application/json"].schema.required).toContain("sha256");
  expect(put.requestBody.content["application/json"].schema.required).toEqual(["definition"]);
  expect(put.security).toEqual([{ token: [] }]);
  expect(Object.keys(paths).filter((path) => !path.startsWith("/v1/"))).toEqual(["/healthz"]);
});
