import { describe, expect, test } from "vitest";
import { inTurn, mockRegistry, projectOf, refusing } from "./mock-registry.ts";

const ROUTE = "/v1/formats/pt/1.1.0";
const env = { BINFMT_TOKEN: "token" };
const definitionOf = (version, fields = "a: u8") => `format pt { version "${version}" }\nstruct A { ${fields} }\n`;
const hangUp = (response) => response.destroy();
const exists = (more?) => refusing(409, "version-exists", "pt@1.1.0 is already published", more);

async function author(files = {}) {
  const registry = await mockRegistry();
  const project = projectOf(registry, { "pt.binfmt": definitionOf("1.1.0"), ...files });
  return { registry, publish: (flags = "") => project.run(`publish ${flags}`.trim(), { env }) };
}

describe("after a lost reply", () => {
  test.each([
    ["a broken connection", hangUp],
    ["a gateway's timeout", (response) => response.writeHead(504).end()],
  ])("through %s, publish finds that it worked", async (_, loss) => {
    const { registry, publish } = await author();
    registry.routes[ROUTE] = inTurn(loss, exists({ identical: true }));
    expect(await publish()).toMatchObject({ code: 0, stdout: expect.stringContaining("Published pt@1.1.0") });
  });

  test("and another, publish says that it does not know", async () => {
    const { registry, publish } = await author();
    registry.routes[ROUTE] = inTurn(hangUp);
    const { code, stderr } = await publish();
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^(?!.*Start one).*may or may not be published/s)]);
  });

  test.each([
    ["a", 0, /very content/],
    ["b", 2, /Raise the version/],
  ])(
    "a retry with the sample %s exits with %i, even where the registry does not compare",
    async (sample, code, text) => {
      const { registry, publish } = await author({ "samples/s": sample });
      const release = registry.add("pt", "1.1.0", definitionOf("1.1.0"));
      release.samples = [{ name: "s", size: 1, reads: true, roundTrips: true }];
      registry.routes[ROUTE] = inTurn(exists(), release);
      registry.routes[`${ROUTE}/samples/s`] = (response) => response.end("a");
      const result = await publish();
      expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringMatching(text)]);
    },
  );
});

test("a sample that is too large fails a dry run, by the registry's limit or else the default", async () => {
  const files = { "pt.binfmt": definitionOf("1.1.0", "a: bytes(..)"), "samples/big": Buffer.alloc(13 * 2 ** 20) };
  const { registry, publish } = await author(files);
  const tooLarge = { code: 2, stderr: expect.stringMatching(/too large.*\n.*largest is big/) };
  registry.routes["/v1/user"] = { username: "ada" };
  registry.routes["/v1/limits"] = { publicationBytes: 2 ** 25 };
  expect((await publish("--dry-run")).code).toBe(0);
  registry.routes["/v1/limits"] = { publicationBytes: 2 ** 24 };
  for (const flags of ["--dry-run", ""]) expect(await publish(flags)).toMatchObject(tooLarge);
  await registry.close();
  expect(await publish("--dry-run")).toMatchObject(tooLarge);
});

test.each([
  ["1.1.0", "b: u8; c: u8", /calls for version 2.0.0\n {2}a is renamed to b\n/],
  ["1.1.0", "a: u8; c: string(1)", /calls for version 2.0.0\n {2}c is retyped/],
  ["1.1.0", "a: u8", /calls for version 2.0.0\n {2}c is removed/],
  ["1.1.0", "a: u8; c: u8; d: u8", /^(?!.*calls for)/s],
  ["2.0.0", "a: u8", /^(?!.*calls for)/s],
])("publishing %s with { %s } says %s", async (version, fields, message) => {
  const { registry, publish } = await author({ "pt.binfmt": definitionOf(version, fields) });
  const release = registry.add("pt", "1.0.0", definitionOf("1.0.0", "a: u8; c: u8"));
  registry.routes[`/v1/formats/pt/${version}`] = release;
  registry.routes[`/v1/formats/pt/${version}/publishable`] = {};
  for (const flags of ["--dry-run", ""]) {
    expect(await publish(flags)).toMatchObject({ code: 0, stderr: expect.stringMatching(message) });
  }
});

test("deprecate includes pre-releases", async () => {
  const registry = await mockRegistry();
  for (const version of ["1.0.0", "1.1.0-beta"]) {
    registry.add("pt", version);
    registry.routes[`/v1/formats/pt/${version}/deprecation`] = {};
  }
  expect((await projectOf(registry).run("deprecate pt@* Old", { env })).stderr).toBe(
    "pt@1.1.0-beta is deprecated\npt@1.0.0 is deprecated\n",
  );
});
