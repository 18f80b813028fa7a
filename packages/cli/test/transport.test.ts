import { once } from "node:events";
import { createServer, request } from "node:http";
import { describe, expect, onTestFinished, test } from "vitest";
import { proxyFor } from "../src/registry/proxy.ts";
import { inTurn, mockRegistry, projectOf, refusing } from "./mock-registry.ts";

const busy = (status, wait) => refusing(status, "busy", "too busy", { headers: { "retry-after": wait } });

describe("a busy registry", () => {
  test("is asked again, as Retry-After says", async () => {
    const registry = await mockRegistry();
    const release = registry.add("pt", "1.0.0");
    registry.routes["/v1/formats/pt/1.0.0"] = inTurn(busy(429, "1"), busy(503, new Date(0).toUTCString()), release);
    expect(await projectOf(registry).run("fetch pt")).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/429.*again in 1 second\.\n.*503.*again in 0 seconds/),
    });
  });

  test.each([
    ["0", 4, /too busy/],
    ["3600", 1, /too busy\nTry again in 3,600 seconds/],
  ])("that keeps saying %s gets %i requests", async (wait, count, message) => {
    const registry = await mockRegistry();
    registry.routes["/v1/formats/pt"] = busy(429, wait);
    expect(await projectOf(registry).run("fetch pt")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
    expect(registry.requests).toHaveLength(count);
  });

  test("is not asked twice to make an account that it may have made", async () => {
    const registry = await mockRegistry();
    registry.routes["/v1/users"] = busy(503, "0");
    await projectOf(registry).run("signup ada", { input: "correct horse battery\n" });
    expect(registry.requests).toHaveLength(1);
  });
});

/** Forwards to that registry alone, and opens no tunnel. */
async function proxyTo({ url }) {
  const seen = [];
  const server = createServer((incoming, response) => {
    const { method, headers } = incoming;
    seen.push([`${method} ${incoming.url}`, headers["proxy-authorization"]]);
    const onward = request(url + new URL(incoming.url).pathname, { method, headers }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    });
    incoming.pipe(onward);
  });
  server.on("connect", (incoming, socket) => {
    seen.push([`CONNECT ${incoming.url}`]);
    socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { host: `127.0.0.1:${server.address().port}`, seen };
}

describe("a proxy", () => {
  test("in HTTP_PROXY carries every request, unless NO_PROXY lists the host", async () => {
    const registry = await mockRegistry();
    registry.add("pt", "1.0.0");
    registry.routes["/v1/tokens"] = { id: "1", label: "", createdAt: "", token: "secret" };
    const { host, seen } = await proxyTo(registry);
    const [project, env] = [projectOf(registry), { HTTP_PROXY: `http://ada:pass@${host}` }];
    expect((await project.run("info pt", { env: { ...env, NO_PROXY: "127.0.0.1" } })).code).toBe(0);
    expect((await project.run("fetch pt", { env })).code).toBe(0);
    expect((await project.run("login ada", { env, input: "password\n" })).code).toBe(0);
    expect(seen).toEqual(
      ["GET /v1/formats/pt", "GET /v1/formats/pt/1.0.0", "POST /v1/tokens"].map((line) => [
        line.replace(" ", ` ${registry.url}`),
        `Basic ${btoa("ada:pass")}`,
      ]),
    );
  });

  test("in https_proxy is asked for a tunnel, and its refusal is named without its password", async () => {
    const registry = await mockRegistry();
    const { host, seen } = await proxyTo(registry);
    const project = projectOf({ url: registry.url.replace("http:", "https:") });
    const { stderr } = await project.run("info pt", { env: { https_proxy: `ada:hunter2@${host}` } });
    expect(seen).toEqual([[`CONNECT ${new URL(registry.url).host}`]]);
    expect(stderr).toMatch(/^(?!.*hunter2).*through the proxy at .*403.*Check https_proxy/s);
  });

  test.each([
    ["https://formats.example.test", "", true],
    ["https://formats.example.test", "other.test, example.test", false],
    ["https://formats.example.test", ".example.test", false],
    ["https://formats.example.test", "*.EXAMPLE.test", false],
    ["https://formats.example.test", "ample.test", true],
    ["https://formats.example.test", "example.test:443", false],
    ["https://formats.example.test", "example.test:80", true],
    ["https://formats.example.test", "*", false],
    ["https://localhost:4780", "", false],
    ["http://formats.example.test", "", false],
  ])("in HTTPS_PROXY serves %s with NO_PROXY=%s: %s", (address, NO_PROXY, used) => {
    expect(proxyFor(address, { HTTPS_PROXY: "proxy.test:3128", NO_PROXY })?.url.href).toBe(
      used ? "http://proxy.test:3128/" : undefined,
    );
  });

  test("of another kind is an error, and is never passed by in silence", () => {
    expect(() => proxyFor("https://example.test", { HTTPS_PROXY: "socks5://proxy.test" })).toThrow(
      /HTTPS_PROXY is not/,
    );
  });
});
