import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { compile } from "@binfmt/core";
import { emitModule, parse } from "@binfmt/core/language";
import { expect, test } from "vitest";
import { Client, definitionOf, ownDeployment, ownRegistry } from "./client.ts";
import { packageFolder } from "./service.ts";

const formatsFolder = join(packageFolder, "../packages/formats");
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

/** Another release of the registry, whose only official format is a changed gif, or which has none. */
function otherRelease(folder, gif?: { version: string; comment: string }) {
  const manifest = readJson(packageFolder, "package.json");
  const libraries = Object.keys(manifest.dependencies).filter((name) => !name.startsWith("@formats/"));
  for (const part of ["bin", "dist"]) cpSync(join(packageFolder, part), join(folder, part), { recursive: true });
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ ...manifest, dependencies: gif ? { "@formats/gif": "*" } : {} }),
  );
  for (const name of libraries) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(
      realpathSync(join(packageFolder, "node_modules", name)),
      join(folder, "node_modules", name),
      "junction",
    );
  }
  if (gif) {
    const copy = join(folder, "node_modules/@formats/gif");
    cpSync(join(formatsFolder, "gif"), copy, { recursive: true, filter: (path) => !path.endsWith("node_modules") });
    writeFileSync(
      join(copy, "package.json"),
      JSON.stringify({ ...readJson(copy, "package.json"), version: gif.version }),
    );
    appendFileSync(join(copy, "gif.binfmt"), gif.comment);
  }
  return folder;
}

/** A release whose official formats are `outer` and, listed after it, the `inner` that it imports. */
function releaseWithImport(folder, version = "1.0.0", innerFields = "n: u8") {
  otherRelease(folder);
  const sources = {
    outer: `import "inner@^1.0.0" as inner\n${definitionOf("outer", version, { fields: "part: inner" })}`,
    inner: definitionOf("inner", version, { fields: innerFields }),
  };
  const readImport = () => ({ file: "inner", source: sources.inner });
  for (const [name, source] of Object.entries(sources)) {
    const files = {
      "package.json": JSON.stringify({ version, type: "module" }),
      [`${name}.binfmt`]: source,
      "index.js": emitModule(parse(source, { readImport })).js,
    };
    const home = join(folder, "node_modules/@formats", name);
    mkdirSync(home, { recursive: true });
    for (const [file, text] of Object.entries(files)) writeFileSync(join(home, file), text);
  }
  const dependencies = { "@formats/outer": "*", "@formats/inner": "*" };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...readJson(folder, "package.json"), dependencies }));
  return folder;
}

test("a new registry has every official format, as its package has it", async () => {
  const { anyone } = await ownRegistry();
  const { formats } = (await anyone.get("/v1/formats?limit=100")).body;
  expect(formats.map(({ name }) => name)).toEqual(readdirSync(formatsFolder).sort());
  for (const { name, version, official, roundTrips } of formats) {
    const folder = join(formatsFolder, name);
    expect([name, version, official, roundTrips]).toEqual([name, readJson(folder, "package.json").version, true, true]);
    const { body } = await anyone.get(`/v1/formats/${name}/${version}`);
    expect({ source: body.definition, ...body }).toMatchObject({
      source: readFileSync(join(folder, `${name}.binfmt`), "utf8"),
      readme: readFileSync(join(folder, "README.md"), "utf8"),
      samples: readdirSync(join(folder, "samples"))
        .sort()
        .map((file) => ({ name: file })),
    });
    if (!body.source) continue;
    // Seeding trusts the package, and never runs the bundle that it makes.
    const [bundled, packaged] = [compile(body.definition), (await import(join(folder, "dist/index.js"))).default];
    for (const sample of body.samples) {
      const bytes = readFileSync(join(folder, "samples", sample.name));
      expect(bundled.toJson(bundled.decode(bytes))).toEqual(packaged.toJson(packaged.decode(bytes)));
      expect(bytes.equals(bundled.encode(bundled.decode(bytes)))).toBe(true);
    }
  }
});

test("a first start does not load a format that the build has examined", async () => {
  const deployment = await ownDeployment();
  const release = otherRelease(join(deployment.folder, "release"), { version: "1.0.0", comment: "" });
  writeFileSync(join(release, "node_modules/@formats/gif/dist/index.js"), 'throw new Error("loaded")');
  const anyone = new Client((await deployment.start([], release)).url);
  expect((await anyone.get("/v1/formats/gif")).body).toMatchObject({ extensions: ["gif"], roundTrips: true });
});

test("an upgrade adds versions, and neither it nor a downgrade changes one", async () => {
  const deployment = await ownDeployment();
  const steps = [
    { version: "1.0.0", comment: "// first" },
    { version: "1.1.0", comment: "// second" },
    { version: "1.0.0", comment: "// changed" },
  ];
  for (const [index, gif] of steps.entries()) {
    const server = await deployment.start([], otherRelease(join(deployment.folder, `release-${index}`), gif));
    const anyone = new Client(server.url);
    expect((await anyone.get("/v1/formats/gif")).body.version).toBe(index ? "1.1.0" : "1.0.0");
    expect((await anyone.get("/v1/formats/gif/1.0.0")).body.definition).toMatch(/\/\/ first$/);
    expect((await server.stop()).stdout.includes("its version did not")).toBe(index === 2);
  }
});

test("a name that becomes official stays with the user who had it", async () => {
  const deployment = await ownDeployment();
  const old = await deployment.start([], otherRelease(join(deployment.folder, "old")));
  const ada = await new Client(old.url).signUp("ada");
  await ada.publish("gif", "0.1.0");
  await old.stop();

  const upgraded = await deployment.start();
  ada.url = upgraded.url;
  expect((await ada.get("/v1/formats/gif")).body).toMatchObject({ version: "0.1.0", official: false, owners: ["ada"] });
  expect((await ada.get("/v1/formats?limit=100")).body.formats).toHaveLength(readdirSync(formatsFolder).length);
  expect((await upgraded.stop()).stdout).toContain("before it became official");
});

test("an official format that imports another is seeded after it, and an upgrade records its changes", async () => {
  const deployment = await ownDeployment();
  await (await deployment.start([], releaseWithImport(join(deployment.folder, "first")))).stop();
  const next = releaseWithImport(join(deployment.folder, "next"), "1.1.0", "n: u8; m: u8");
  await (await deployment.start([], next)).stop();
  const server = await deployment.start([], next);
  const release = async (name) => (await new Client(server.url).get(`/v1/formats/${name}/1.1.0`)).body;
  const [outer, inner] = [await release("outer"), await release("inner")];
  expect(outer.dependencies).toEqual([{ name: "inner", range: "^1.0.0", version: "1.1.0" }]);
  expect(outer.publishedAt >= inner.publishedAt).toBe(true);
  expect(compile(outer.definition).decode(Buffer.of(1, 2))).toEqual({ part: { n: 1, m: 2 } });
  expect(outer.changes.differences).toEqual([{ kind: "added", path: "part.m", after: "u8" }]);
  expect((await server.stop()).stdout).not.toContain("not seeded");
});

test("an official format never depends on a user's format of the name that it imports", async () => {
  const deployment = await ownDeployment();
  const old = await deployment.start([], otherRelease(join(deployment.folder, "old")));
  await (await new Client(old.url).signUp("ada")).publish("inner", "1.0.0");
  await old.stop();

  const upgraded = await deployment.start([], releaseWithImport(join(deployment.folder, "new")));
  const { body } = await new Client(upgraded.url).get("/v1/formats/outer/1.0.0");
  expect([body.source, body.dependencies]).toEqual([undefined, undefined]);
  expect(compile(body.definition).decode(Buffer.of(1))).toEqual({ part: { n: 1 } });
});
