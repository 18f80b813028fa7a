import { createHash } from "node:crypto";
import { compile } from "@binfmt/core";
import { expect, test } from "vitest";
import { definitionOf, refusal, sharedRegistry } from "./client.ts";

const { anyone, ada, grace } = sharedRegistry();
const sha256 = (text) => createHash("sha256").update(text).digest("hex");

/** `imports` gives each import's text by its local name. */
function publish(name, version, imports = {}, fields = "n: u8", rest = {}) {
  const lines = Object.entries(imports).map(([as, path]) => `import "${path}" as ${as}\n`);
  const definition = lines.join("") + definitionOf(name, version, { fields, metadata: 'license "ISC"' });
  return ada.publish(name, version, { definition, ...rest });
}

test("a format with imports is served as written and as one text, which old clients can use", async () => {
  await publish("point", "1.0.0", {}, "x: u8");
  await publish("point", "1.2.0", {}, "x: u8; y: u16");
  await publish("point", "2.0.0", {}, "z: u32");
  await publish("line", "1.0.0", { point: "point@^1.0.0" }, "from: point; to: point");
  const source = `import "line" as line // kept\n${definitionOf("path", "1.0.0", { fields: "first: line" })}`;
  const bytes = Buffer.of(1, 0, 2, 3, 1, 0);
  expect((await grace.publish("path", "1.0.0", { definition: source, samples: { a: bytes } })).status).toBe(201);

  const { body } = await anyone.get("/v1/formats/path/1.0.0");
  const dependencies = [{ name: "line", range: "*", version: "1.0.0" }];
  const hashes = { sha256: sha256(body.definition), sourceSha256: sha256(source) };
  expect(body).toMatchObject({ source, dependencies, ...hashes, samples: [{ roundTrips: true }] });
  expect(body.bundled).toEqual([
    { name: "line", version: "1.0.0" },
    { name: "point", version: "1.2.0" },
  ]);
  expect(compile(body.definition).decode(bytes)).toEqual({ first: { from: { x: 1, y: 2 }, to: { x: 3, y: 256 } } });
  expect(body.definition).toContain('point@1.2.0, under the licence "ISC"');
  expect((await anyone.get("/v1/formats/path")).body.versions).toMatchObject([{ dependencies, ...hashes }]);

  const again = await grace.publish("path", "1.0.0", { definition: source, samples: { a: bytes } });
  expect(again.body).toMatchObject({ code: "version-exists", identical: true });
});

test("an official format can be imported", async () => {
  const { version } = (await anyone.get("/v1/formats/gif")).body;
  const { bytes } = await anyone.get(`/v1/formats/gif/${version}/samples/still.gif`);
  const samples = { a: Buffer.concat([Buffer.of(7), bytes]) };
  const { body } = await publish("framed", "1.0.0", { gif: `gif@^${version}` }, "n: u8; picture: gif", { samples });
  expect(body.samples).toMatchObject([{ reads: true, roundTrips: true }]);
});

test("one version of each format must suit every range, and a deprecated one is the last resort", async () => {
  for (const version of ["1.0.0", "1.1.0", "1.2.0", "2.0.0"]) await publish("base", version);
  await ada.call("PUT", "/v1/formats/base/1.2.0/deprecation", { message: "Wrong" });
  await publish("middle", "1.0.0", { base: "base@^1" });
  await publish("middle", "1.1.0", { base: "base@^2" });
  let count = 0;
  const top = (imports) => publish("top", `1.0.${count++}`, imports);
  const chosen = async (imports) => (await top(imports)).body.bundled.map(({ version }) => version);

  expect(await chosen({ a: "base@^1" })).toEqual(["1.1.0"]);
  expect(await chosen({ a: "base@1.2.0" })).toEqual(["1.2.0"]);
  expect(await chosen({ a: "base", b: "middle@1.0.0" })).toEqual(["1.1.0", "1.0.0"]);
  expect(await chosen({ b: "middle", a: "base@~1.0" })).toEqual(["1.0.0", "1.0.0"]);
  expect(await top({ a: "base@^1", b: "middle@1.1.0" })).toMatchObject(
    refusal(422, "unresolved-dependency", /top imports base@\^1 and middle imports base@\^2/),
  );
});

test("an import that cannot be met says why, and stores nothing", async () => {
  await publish("hen", "1.0.0");
  await publish("egg", "1.0.0", { hen: "hen" });
  const unresolved = (message) => refusal(422, "unresolved-dependency", message);
  expect(await publish("hen", "1.1.0", { a: "nonesuch" })).toMatchObject(unresolved(/nonesuch, which this registry/));
  expect(await publish("hen", "1.1.0", { a: "egg@^3" })).toMatchObject(unresolved(/the highest is 1.0.0/));
  expect(await publish("hen", "1.1.0", { a: "egg" })).toMatchObject(unresolved(/hen → egg → hen/));
  expect(await publish("hen", "1.1.0", { a: "egg@soon" })).toMatchObject(refusal(422, "invalid-definition"));
  expect((await anyone.get("/v1/formats/hen")).body.versions).toHaveLength(1);

  const wrong = await publish("nest", "1.0.0", { egg: "egg" }, "a: egg.Missing");
  expect(wrong.body.diagnostics).toMatchObject([{ code: "unknown-name", line: 5 }]);
});
