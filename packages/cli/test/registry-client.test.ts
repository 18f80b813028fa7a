import { expect, test } from "vitest";
import { mockRegistry, projectOf } from "./mock-registry.ts";

const TOKEN = { id: "1", label: "", createdAt: "", token: "binfmt_secret" };

test("the registry comes from --registry, then BINFMT_REGISTRY, then the config, then the default", async () => {
  const [flag, variable, configured] = [await mockRegistry(), await mockRegistry(), await mockRegistry()];
  const project = projectOf({ url: "" });
  expect((await project.run("registry")).stdout).toBe("http://127.0.0.1:4780\n");
  expect((await project.run(`registry ${configured.url}/`)).stdout).toBe(`${configured.url}\n`);
  await project.run("search c");
  await project.run("search v", { env: { BINFMT_REGISTRY: variable.url } });
  await project.run(`search f --registry ${flag.url}`, { env: { BINFMT_REGISTRY: variable.url } });
  const queries = [flag, variable, configured].map(({ requests }) => requests.map(({ url }) => /q=(\w)/.exec(url)[1]));
  expect(queries).toEqual([["f"], ["v"], ["c"]]);
});

test("a registry that cannot be reached comes with how to start or choose one", async () => {
  const registry = await mockRegistry();
  await registry.close();
  const { code, stderr } = await projectOf(registry).run("fetch gif");
  expect(code).toBe(2);
  expect(stderr).toContain(`cannot reach the registry at ${registry.url} (from BINFMT_REGISTRY)`);
  expect(stderr).toMatch(/npm run registry.*\n.*--registry URL/);
});

test.each([
  ["localhost:1", /not a registry's address/],
  ["file:///tmp", /not a registry's address/],
  ["https://ada:hunter2@example.test", /^(?!.*hunter2).*must not hold a user or password/],
])("%s is refused as an address", async (url, message) => {
  expect(await projectOf({ url: "" }).run(["registry", url])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test("a token goes only to the registry that made it, also when that redirects", async () => {
  const [own, other] = [await mockRegistry(), await mockRegistry()];
  own.routes["/v1/tokens"] = TOKEN;
  own.routes["/v1/user"] = (response) => response.writeHead(307, { location: `${other.url}/v1/user` }).end();
  const project = projectOf(own);
  const login = await project.run("login ada", { input: "password\n" });
  expect(login.code).toBe(0);
  expect(login.stdout + login.stderr).not.toContain(TOKEN.token);

  expect((await project.run(`whoami --registry ${other.url}`)).stderr).toContain("not logged in");
  expect((await project.run(`whoami --registry ${own.url}/elsewhere`)).stderr).toContain("not logged in");
  expect((await project.run("whoami")).stderr).toContain("redirects to");
  expect(own.requests.at(-1).authorization).toBe(`Bearer ${TOKEN.token}`);
  expect(other.requests).toEqual([]);
});

test("login without a terminal or a password says so", async () => {
  const { code, stderr } = await projectOf(await mockRegistry()).run("login ada");
  expect([code, stderr]).toEqual([2, expect.stringMatching(/no password was given\n.*standard input/)]);
});

test("a registry's text cannot steer the terminal", async () => {
  const registry = await mockRegistry();
  const text = "\x1b[2J\x9b\u202e";
  registry.add("pt", "1.0.0");
  const detail = Object.assign(registry.routes["/v1/formats/pt"], { description: text, owners: [text], license: text });
  detail.versions[0].deprecated = text;
  registry.routes["/v1/formats"] = { formats: [detail] };
  for (const args of ["search", "search --json", "info pt", "fetch pt"]) {
    const { stdout, stderr } = await projectOf(registry).run(args);
    expect(stdout + stderr).toContain("\\u001b[2J\\u009b\\u202e");
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  }
});
