import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { Client, definitionOf, refusal, sharedRegistry } from "./client.ts";

const { anyone, ada, grace } = sharedRegistry();

describe("a publication", () => {
  test("is stored exactly as written, with what its samples showed", async () => {
    const metadata = 'extensions "pt"; mime "application/x-point"; license "MIT"';
    const fields = 'magic: bytes(2) const "PT"; x: u8; pad 1';
    const definition = `// é, kept\r\n${definitionOf("point", "1.0.0", { doc: "A point.", metadata, fields })}`;
    const samples = { "exact.pt": Buffer.from("PT\x05\x00"), "padded ü.pt": Buffer.from("PT\x05\x01") };
    const published = await ada.publish("point", "1.0.0", { definition, samples, readme: "# <b>Point</b>" });
    expect(published.status).toBe(201);

    const { body } = await anyone.get("/v1/formats/point/1.0.0");
    expect(body).toEqual(published.body);
    expect(body).toEqual({
      name: "point",
      version: "1.0.0",
      description: "A point.",
      license: "MIT",
      extensions: ["pt"],
      mime: ["application/x-point"],
      signatures: [[{ hex: "5054", offset: 0 }]],
      definition,
      sha256: createHash("sha256").update(definition).digest("hex"),
      readme: "# <b>Point</b>",
      samples: [
        { name: "exact.pt", size: 4, reads: true, roundTrips: true },
        { name: "padded ü.pt", size: 4, reads: true, roundTrips: false, problem: expect.stringContaining("offset 3") },
      ],
      publishedBy: "ada",
      publishedAt: expect.stringMatching(/^\d{4}-.*Z$/),
    });
    expect((await anyone.get("/v1/formats/point")).body).toMatchObject({
      owners: ["ada"],
      official: false,
      sampleCount: 2,
      roundTrips: false,
    });
  });

  test("serves samples as downloads, whatever they hold", async () => {
    const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const samples = { 'a "page"?.html': Buffer.from("<script>alert(1)</script>"), empty: Buffer.alloc(0), everyByte };
    expect((await ada.publish("anything", "1.0.0", { samples })).status).toBe(201);
    for (const [name, data] of Object.entries(samples)) {
      const { bytes, headers } = await anyone.get(`/v1/formats/anything/1.0.0/samples/${encodeURIComponent(name)}`);
      expect(bytes).toEqual(data);
      expect(headers).toMatchObject({
        "content-type": "application/octet-stream",
        "content-disposition": expect.stringMatching(/^attachment;/),
        "content-security-policy": expect.stringContaining("sandbox"),
        "x-content-type-options": "nosniff",
      });
    }
    expect(await anyone.get("/v1/formats/anything/1.0.0/samples/other")).toMatchObject(refusal(404, "not-found"));
  });

  test("never changes, and may be cached for ever", async () => {
    const path = "/v1/formats/fixed/1.0.0";
    expect(await anyone.get(path)).toMatchObject({ status: 404, headers: { "cache-control": "no-store" } });
    await ada.publish("fixed", "1.0.0", { readme: "first" });
    const first = await anyone.get(path);
    expect(first.headers["cache-control"]).toContain("immutable");

    expect(await ada.publish("fixed", "1.0.0", { readme: "second" })).toMatchObject(refusal(409, "version-exists"));
    await ada.call("PUT", `${path}/deprecation`, { message: "old" });
    expect((await anyone.get(path)).bytes).toEqual(first.bytes);
    for (const tag of [first.headers.etag, `"other", W/${first.headers.etag}`]) {
      expect(await anyone.get(path, { "if-none-match": tag })).toMatchObject({ status: 304, bytes: Buffer.alloc(0) });
    }
    expect((await anyone.get(path, { "if-none-match": '"other"' })).status).toBe(200);
  });

  test("may be as long as the limit allows", async () => {
    const definition = definitionOf("long", "1.0.0") + "// a comment ✓\n".repeat(130_000);
    expect((await ada.publish("long", "1.0.0", { definition })).body.definition).toBe(definition);
  });
});

describe("a failure stores nothing", () => {
  const withFields = (fields) => definitionOf("bad", "1.0.0", { fields });
  const sample = (name, data = "") => ({ name, data });
  test.each([
    [
      "a sample that does not read",
      { definition: withFields("n: u32"), samples: [sample("a", "AQ==")] },
      422,
      /a does not read: n at offset 0/,
    ],
    ["another name", { definition: definitionOf("other", "1.0.0") }, 422, /it has other@1.0.0/],
    ["another version", { definition: definitionOf("bad", "2.0.0") }, 422, /it has bad@2.0.0/],
    ["no format block", { definition: "struct A { a: u8 }" }, 422, /no such block/],
    ["an import", { definition: `import "./package.json"\n${withFields("a: u8")}` }, 422, /import/],
    ["a huge description", { definition: definitionOf("bad", "1.0.0", { doc: "x".repeat(40_000) }) }, 422, /32 KiB/],
    ["a path as a sample's name", { samples: [sample("../a")] }, 400, /samples.0.name must be a file name/],
    ["two samples of one name", { samples: [sample("a"), sample("a")] }, 400, /two samples/],
    ["broken base64", { samples: [sample("a", "AQ*=")] }, 400, /not base64/],
    ["NUL in the README", { readme: "a\0b" }, 400, /readme must be well-formed/],
    ["a lone surrogate", { readme: "\ud800" }, 400, /readme must be well-formed/],
    ["a misspelt key", { sample: [] }, 400, /unknown key sample/],
  ])("%s", async (_, changes, status, message) => {
    const answer = await ada.call("PUT", "/v1/formats/bad/1.0.0", { definition: withFields("a: u8"), ...changes });
    expect(answer).toMatchObject({ status, body: { message: expect.stringMatching(message) } });
    expect((await anyone.get("/v1/formats/bad")).status).toBe(404);
  });

  test("a wrong definition gets the compiler's diagnostic", async () => {
    const definition = 'format bad { version "1.0.0" }\nstruct A {\n  a: Missing\n}\n';
    expect(await ada.publish("bad", "1.0.0", { definition })).toMatchObject({
      status: 422,
      body: {
        code: "invalid-definition",
        diagnostics: [{ code: "unknown-name", line: 3, column: 6, message: expect.stringContaining("Missing") }],
      },
    });
    expect((await anyone.get("/v1/formats/bad")).status).toBe(404);
  });

  test.each(["Upper/1.0.0", "a.b/1.0.0", "nul/1.0.0", "a%00/1.0.0", "a/1.0", "a/v1.0.0", "a/01.0.0", "a/1.0.0+b"])(
    "the address %s",
    async (path) => {
      const answer = await ada.call("PUT", `/v1/formats/${path}`, { definition: "struct A {}" });
      expect(answer).toMatchObject(refusal(400, "invalid-request", /^(name|version) must be/));
    },
  );
});

describe("rights", () => {
  test("the token is checked before the address or the body", async () => {
    for (const client of [anyone, new Client(anyone.url, "binfmt_unknown")]) {
      const answer = await client.call("PUT", "/v1/formats/NO/no", { junk: "x".repeat(20 * 2 ** 20) });
      expect(answer).toMatchObject(refusal(401, "unauthenticated"));
    }
  });

  test("official names are reserved", async () => {
    expect(await ada.publish("gif", "9.0.0")).toMatchObject(refusal(403, "reserved-name"));
    expect(await ada.call("PUT", "/v1/formats/gif/owners/ada")).toMatchObject(refusal(403, "reserved-name"));
  });

  test("only owners publish, deprecate and choose owners", async () => {
    const owners = "/v1/formats/shared/owners";
    await ada.publish("shared", "1.0.0");
    for (const attempt of [
      await grace.publish("shared", "1.1.0"),
      await grace.call("PUT", "/v1/formats/shared/1.0.0/deprecation", { message: "no" }),
      await grace.call("PUT", `${owners}/grace`),
      await grace.call("DELETE", `${owners}/ada`),
    ]) {
      expect(attempt).toMatchObject(refusal(403, "not-owner"));
    }

    expect(await ada.call("PUT", `${owners}/nobody`)).toMatchObject(refusal(404, "not-found"));
    expect((await ada.call("PUT", `${owners}/grace`)).body).toEqual({ owners: ["ada", "grace"] });
    expect((await grace.publish("shared", "1.1.0")).status).toBe(201);
    expect((await grace.call("DELETE", `${owners}/ada`)).body).toEqual({ owners: ["grace"] });
    expect(await ada.publish("shared", "1.2.0")).toMatchObject(refusal(403, "not-owner"));
    expect(await grace.call("DELETE", `${owners}/grace`)).toMatchObject(refusal(409, "last-owner"));
    expect((await anyone.get(owners)).body).toEqual({ owners: ["grace"] });
  });
});

test("the latest version is the highest that is neither a pre-release nor deprecated", async () => {
  const detail = async () => (await anyone.get("/v1/formats/many")).body;
  for (const version of ["1.9.0", "1.10.0", "2.0.0-beta.1", "1.2.0"]) await ada.publish("many", version);
  expect((await detail()).versions.map(({ version }) => version)).toEqual(["2.0.0-beta.1", "1.10.0", "1.9.0", "1.2.0"]);
  expect((await detail()).version).toBe("1.10.0");

  const deprecation = "/v1/formats/many/1.10.0/deprecation";
  expect((await ada.call("PUT", deprecation, { message: "Misreads" })).status).toBe(204);
  expect(await detail()).toMatchObject({ version: "1.9.0", versions: [{}, { deprecated: "Misreads" }, {}, {}] });
  expect((await anyone.get("/v1/formats?q=many")).body.formats[0].version).toBe("1.9.0");
  expect((await ada.call("DELETE", deprecation)).status).toBe(204);
  expect((await detail()).version).toBe("1.10.0");
  expect(await ada.call("DELETE", "/v1/formats/many/7.0.0/deprecation")).toMatchObject(refusal(404, "not-found"));
});

test("a repeated publication is told from a different one", async () => {
  const samples = { a: Buffer.of(1), b: Buffer.of(2) };
  const contents = { readme: "Once", samples };
  const racing = await Promise.all([1, 2].map(() => ada.publish("twice", "1.0.0", contents)));
  expect(racing.map(({ status, body }) => [status, body.identical]).sort()).toEqual([
    [201, undefined],
    [409, true],
  ]);
  const identical = async (changes) => {
    const answer = await ada.publish("twice", "1.0.0", { ...contents, ...changes });
    expect(answer).toMatchObject(refusal(409, "version-exists"));
    return answer.body.identical;
  };
  expect(await identical({ samples: { b: samples.b, a: samples.a } })).toBe(true);
  for (const changes of [
    { readme: "Twice" },
    { definition: `${definitionOf("twice", "1.0.0")}\n` },
    { samples: { a: samples.a } },
    { samples: { a: samples.a, c: samples.b } },
    { samples: { ...samples, b: Buffer.of(3) } },
  ]) {
    expect(await identical(changes)).toBeUndefined();
  }
});

test("a client can ask beforehand what would be refused", async () => {
  await ada.publish("asked", "1.0.0");
  expect((await ada.get("/v1/formats/asked/1.1.0/publishable")).status).toBe(204);
  expect(await ada.get("/v1/formats/asked/1.0.0/publishable")).toMatchObject(refusal(409, "version-exists"));
  expect(await grace.get("/v1/formats/asked/1.1.0/publishable")).toMatchObject(refusal(403, "not-owner"));
  expect((await anyone.get("/v1/limits")).body).toEqual({ publicationBytes: 16 * 2 ** 20 });
});

test("a version records how its values differ, with a warning if its number hides a break", async () => {
  const changes = async (version, fields) =>
    (await ada.publish("shaped", version, { definition: definitionOf("shaped", version, { fields }) })).body.changes;
  expect(await changes("1.0.0", "level: u8; score: u16")).toBeUndefined();
  expect(await changes("2.0.0", "level: u8")).toEqual({
    since: "1.0.0",
    differences: [{ kind: "removed", path: "score", before: "u16" }],
    omitted: 0,
  });
  const hidden = await changes("1.1.0", "level: f32; points: u16");
  expect(hidden).toMatchObject({
    since: "1.0.0",
    differences: [
      { kind: "renamed", path: "score", after: "points" },
      { kind: "retyped", path: "level", before: "u8", after: "f32" },
    ],
    warning: "1.1.0 has 2 changes that break programs written for 1.0.0, which calls for version 2.0.0",
  });
  expect((await anyone.get("/v1/formats/shaped/1.1.0")).body.changes).toEqual(hidden);
});
