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
import { expect, test } from "vitest";
import { Client, ownDeployment, ownRegistry } from "./client.ts";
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

test("a new registry has every official format, as its package has it", async () => {
  const { anyone } = await ownRegistry();
  const { formats } = (await anyone.get("/v1/formats?limit=100")).body;
  expect(formats.map(({ name }) => name)).toEqual(readdirSync(formatsFolder).sort());
  for (const { name, version, official, roundTrips } of formats) {
    const folder = join(formatsFolder, name);
    expect([name, version, official, roundTrips]).toEqual([name, readJson(folder, "package.json").version, true, true]);
    expect((await anyone.get(`/v1/formats/${name}/${version}`)).body).toMatchObject({
      definition: readFileSync(join(folder, `${name}.binfmt`), "utf8"),
      readme: readFileSync(join(folder, "README.md"), "utf8"),
      samples: readdirSync(join(folder, "samples"))
        .sort()
        .map((file) => ({ name: file })),
    });
  }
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
