import { appendFileSync, cpSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectNoChange, mockRegistry, projectOf, sha256 } from "./mock-registry.ts";
import { likeWindows, workspace } from "./run.ts";

const DEFINITION = "formats/pt/pt.binfmt";

async function fetched() {
  const registry = await mockRegistry();
  const release = registry.add("pt", "1.0.0");
  const project = projectOf(registry);
  expect(await project.run("fetch pt")).toMatchObject({ code: 0, stdout: "" });
  return { registry, release, project };
}

test("writes the definition, its module and types, and a pin", async () => {
  const { registry, release, project } = await fetched();
  expect(readdirSync(project.path("formats/pt"))).toEqual(["package.json", "pt.binfmt", "pt.d.ts", "pt.js"]);
  expect(project.read(DEFINITION)).toBe(release.definition);
  expect(JSON.parse(project.read("binfmt.lock"))).toEqual({
    lockVersion: 2,
    formats: { pt: { registry: registry.url, range: "^1.0.0", version: "1.0.0", sha256: sha256(release.definition) } },
  });
});

test("takes the highest version in a range, and names the versions when there is none", async () => {
  const { registry, project } = await fetched();
  for (const version of ["1.2.0", "1.3.0-beta", "2.0.0"]) registry.add("pt", version);
  expect((await project.run("fetch pt@^1")).stderr).toContain("pt@1.2.0");
  expect(project.read(DEFINITION)).toContain("1.2.0");
  await expectNoChange(project, "fetch pt@^3", /no version of pt matches \^3\n.*2\.0\.0/);
  await expectNoChange(project, "fetch pt@newest", /not a version or a range/);
});

test("with no name, restores the pinned version from the pinned registry, and then needs none", async () => {
  const { registry, project } = await fetched();
  const [before, other] = [project.snapshot(), await mockRegistry()];
  registry.add("pt", "1.1.0");
  rmSync(project.path("formats"), { recursive: true });
  await project.run("fetch", { env: { BINFMT_REGISTRY: other.url, BINFMT_TOKEN: "secret" } });
  expect(project.snapshot()).toEqual(before);
  expect(registry.requests.filter(({ authorization }) => authorization)).toEqual([]);

  await registry.close();
  rmSync(project.path("formats/pt/pt.js"));
  expect((await project.run("fetch", { cwd: project.path("formats") })).code).toBe(0);
  expect(project.snapshot()).toEqual(before);
});

test("a repository inside a project gets a lock of its own", async () => {
  const { project } = await fetched();
  mkdirSync(project.path("inner/.git"), { recursive: true });
  await project.run("fetch pt", { cwd: project.path("inner") });
  expect(readdirSync(project.path("inner"))).toEqual([".git", "binfmt.lock", "formats"]);
});

test("fetches that run at once all reach the lock", async () => {
  const registry = await mockRegistry();
  const project = projectOf(registry);
  const names = ["a", "b", "c", "constructor"];
  await Promise.all(names.map((name) => registry.add(name, "1.0.0") && project.run(`fetch ${name}`)));
  expect(Object.keys(JSON.parse(project.read("binfmt.lock")).formats)).toEqual(names);
});

describe("local edits", () => {
  test.each([DEFINITION, "formats/pt/pt.js"])("to %s are overwritten only with --force", async (file) => {
    const { registry, project } = await fetched();
    const original = project.read(file);
    appendFileSync(project.path(file), "// mine\n");
    registry.add("pt", "1.1.0");
    for (const args of ["fetch", "fetch pt"]) await expectNoChange(project, args, /local edits.*\n.*pt\..*\n.*--force/);
    expect((await project.run("fetch --force")).code).toBe(0);
    expect(project.read(file)).toBe(original);
  });

  test("include a file that was never fetched", async () => {
    const registry = await mockRegistry();
    registry.add("pt", "1.0.0");
    await expectNoChange(projectOf(registry, { [DEFINITION]: "struct Mine {}" }), "fetch pt", /local edits/);
  });

  test("do not include Git's line endings", async () => {
    const { registry, project } = await fetched();
    for (const file of [DEFINITION, "formats/pt/pt.js", "binfmt.lock"]) {
      writeFileSync(project.path(file), project.read(file).replaceAll("\n", "\r\n"));
    }
    const { definition } = registry.add("pt", "1.1.0");
    expect((await project.run("fetch pt")).code).toBe(0);
    expect(project.read(DEFINITION)).toBe(definition);
  });
});

describe("nothing changes", () => {
  const RELEASE = "/v1/formats/pt/1.1.0";
  const cutShort = (response) =>
    response.writeHead(200, { "content-length": 999 }).write("{", () => response.destroy());
  test.each([
    ["a wrong hash", (release) => ({ ...release, definition: "struct B {}" }), /hash of pt@1.1.0 does not match/],
    ["a download cut short", () => cutShort, /download .* failed/],
    ["a web page", () => (response) => response.end("<html>"), /not JSON/],
    ["a server's error", () => (response) => response.writeHead(502).end("Bad gateway"), /status 502/],
    ["a redirect", () => (response) => response.writeHead(302, { location: "/other" }).end(), /redirects to \/other/],
    ["a path as the name", (release) => ({ ...release, name: "../../outside" }), /name is not valid/],
    ["a path as the version", (release) => ({ ...release, version: "../1.0.0" }), /version is not valid/],
    ["another format", (release) => ({ ...release, name: "other" }), /asked for pt@1.1.0, but sent other/],
  ])("after %s, not even for the other formats asked for", async (_, answer, message) => {
    const { registry, project } = await fetched();
    registry.add("good", "1.0.0");
    registry.routes[RELEASE] = answer(registry.add("pt", "1.1.0"));
    await expectNoChange(project, "fetch good pt", message);
  });

  test.each(["process.exit(0)", 'import "./formats/pt/pt.binfmt"\nstruct B { a: A }'])(
    "when the definition is %j",
    async (text) => {
      const { registry, project } = await fetched();
      registry.add("odd", "1.0.0", text);
      await expectNoChange(project, "fetch odd", /does not compile/);
    },
  );

  test("when a pinned version has changed in the registry, even with --force", async () => {
    const { registry, project } = await fetched();
    registry.add("pt", "1.0.0", "struct Changed { a: u8 }");
    rmSync(project.path("formats"), { recursive: true });
    for (const args of ["fetch", "fetch pt --force"])
      await expectNoChange(project, args, /binfmt.lock has [0-9a-f]{64}/);
  });

  test("when a name, typed or in the lock, is a path", async () => {
    const { project } = await fetched();
    await expectNoChange(project, "fetch ../pt", /not a format's name/);
    writeFileSync(project.path("binfmt.lock"), project.read("binfmt.lock").replace('"pt"', '"../pt"'));
    await expectNoChange(project, "fetch", /not a format's name/);
  });

  test("when formats/ is a link out of the project", async () => {
    const registry = await mockRegistry();
    registry.add("pt", "1.0.0");
    const [project, outside] = [projectOf(registry), workspace().path(".")];
    symlinkSync(outside, project.path("formats"), "junction");
    await expectNoChange(project, "fetch pt", /leads out of/);
    expect(readdirSync(outside)).toEqual([]);
  });
});

describe("a pinned format keeps its registry", () => {
  test("whichever one is configured", async () => {
    const [{ registry, project }, other] = [await fetched(), await mockRegistry()];
    registry.add("pt", "1.1.0");
    other.add("pt", "1.2.0");
    for (const args of ["update", "fetch pt", "outdated"]) {
      expect((await project.run(args, { env: { BINFMT_REGISTRY: other.url } })).code).toBe(0);
    }
    expect(project.pins().pt).toMatchObject({ registry: registry.url, version: "1.1.0" });
    expect(other.requests).toEqual([]);
  });

  test("unless --registry names one with the same definition, or there is --force", async () => {
    const [{ project }, stranger, moved] = [await fetched(), await mockRegistry(), await mockRegistry()];
    stranger.add("pt", "1.0.0", "struct Other { b: u8 }");
    moved.add("pt", "1.0.0");
    await expectNoChange(project, `fetch pt --registry ${stranger.url}`, /another owner's.*--force/);
    await project.run(`fetch pt --registry ${moved.url}`);
    expect(project.pins().pt.registry).toBe(moved.url);
    await project.run(`fetch pt --registry ${stranger.url} --force`);
    expect(project.read(DEFINITION)).toBe("struct Other { b: u8 }");
  });
});

describe("when only a teammate's lock arrives", () => {
  async function behind(version, definition?) {
    const [{ project }, other] = [await fetched(), await mockRegistry()];
    const release = other.add("pt", version, definition);
    const teammate = projectOf(other);
    await teammate.run("fetch pt");
    cpSync(teammate.path("binfmt.lock"), project.path("binfmt.lock"));
    writeFileSync(project.path("user.binfmt"), 'import "pt" as pt\nstruct U { pt: pt }');
    return { project, release };
  }

  test.each([
    ["1.1.0", undefined, "is 1.0.0"],
    ["1.0.0", 'format pt { version "1.0.0" }\nstruct B { b: u8 }', "is another definition"],
  ])("with %s, nothing uses the old files, and fetch replaces them", async (version, definition, complaint) => {
    const { project, release } = await behind(version, definition);
    for (const args of ["read - -f pt", "read - -f user.binfmt", "read -", "convert pt"]) {
      const message = new RegExp(`error: .*pins pt@${version}, but .*pt.binfmt ${complaint}\nRun \`binfmt fetch`);
      await expectNoChange(project, args, message, { input: "a" });
    }
    expect((await project.run("fetch")).code).toBe(0);
    expect(project.read(DEFINITION)).toBe(release.definition);
    expect(await project.run("read - -f pt", { input: "a" })).toMatchObject({ code: 0, stderr: "" });
  });

  test("real edits are still kept", async () => {
    const { project } = await behind("1.1.0");
    appendFileSync(project.path(DEFINITION), "// mine\n");
    await expectNoChange(project, "fetch", /local edits/);
  });
});

test("an edited definition is used, with a warning", async () => {
  const { project } = await fetched();
  writeFileSync(project.path(DEFINITION), 'format pt { version "1.0.1" }\nstruct A { mine: u8 }');
  expect(await project.run("read - -f pt -s mine", { input: "a" })).toMatchObject({
    stdout: "97\n",
    stderr: expect.stringMatching(/^warning: .*pt.binfmt differs from what binfmt.lock pins\n$/),
  });
});

describe.runIf(process.platform === "linux")("a rename that fails", () => {
  test.each(["pt.d.ts", "binfmt.lock"])("for %s leaves every file as it was", async (file) => {
    const { registry, project } = await fetched();
    registry.add("pt", "1.1.0");
    registry.add("more", "1.0.0");
    await expectNoChange(project, "fetch more pt", /cannot write/, likeWindows(`${file}:99`));
  });

  test("only for a moment is tried again", async () => {
    const { registry, project } = await fetched();
    registry.add("pt", "1.1.0");
    expect((await project.run("fetch pt", likeWindows("binfmt.lock:3"))).code).toBe(0);
    expect(project.pins().pt.version).toBe("1.1.0");
  });
});

describe("an error names the cause and the cure", () => {
  test("of a pinned format that is not fetched", async () => {
    const { project } = await fetched();
    rmSync(project.path("formats"), { recursive: true });
    for (const args of ["read -", "read - -f pt", "compile pt -o out"]) {
      await expectNoChange(project, args, /error: .*pins pt@1.0.0, but .* is missing\nRun `binfmt fetch`/, {
        input: "a",
      });
    }
  });

  test("of a lock with conflict markers", async () => {
    const { project } = await fetched();
    const conflict = project.read("binfmt.lock").replace(/.*"version".*\n/, "<<<<<<< HEAD\n$&=======\n$&>>>>>>> b\n");
    writeFileSync(project.path("binfmt.lock"), conflict);
    for (const args of ["fetch", "list"]) await expectNoChange(project, args, /merge conflict at line 7\nKeep one/);
  });

  test("of a pinned registry that is away, with no setting that restore ignores", async () => {
    const [{ registry, project }, mirror] = [await fetched(), await mockRegistry()];
    await registry.close();
    rmSync(project.path("formats"), { recursive: true });
    await expectNoChange(project, "fetch", /^(?!.*(BINFMT_REGISTRY|binfmt registry)).*fetch --registry URL/s);
    mirror.add("pt", "1.0.0");
    expect((await project.run(`fetch --registry ${mirror.url}`)).code).toBe(0);
    expect(project.pins().pt.registry).toBe(registry.url);
  });
});
