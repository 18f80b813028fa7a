import { appendFileSync, existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectNoChange, mockRegistry, projectOf } from "./mock-registry.ts";
// What `binfmt fetch pt` wrote in the first release.
import released from "./released-project.json";

const versionsOf = (project) => Object.entries(project.pins()).map(([name, { version }]) => `${name}@${version}`);

async function fetched(args, prepare = (_registry) => {}) {
  const registry = await mockRegistry();
  registry.add("pt", "1.0.0");
  prepare(registry);
  const project = projectOf(registry);
  const { code, stderr } = await project.run(`fetch ${args}`);
  expect(code, stderr).toBe(0);
  return { registry, project };
}

test.each([
  ["pt", "1.2.0"],
  ["pt@~1.0", "1.0.5"],
  ["pt@1.0.0", "1.0.0"],
  ["pt@*", "2.0.0"],
])("after fetch %s, outdated announces %s and update takes it", async (args, wanted) => {
  const { registry, project } = await fetched(args);
  const { range } = project.pins().pt;
  expect(await project.run("outdated")).toMatchObject({ code: 0, stdout: "" });
  for (const version of ["1.0.5", "1.2.0", "2.1.0-beta", "2.0.0"]) registry.add("pt", version);
  const { code, stdout } = await project.run("outdated --json");
  expect([code, JSON.parse(stdout)]).toEqual([1, [{ name: "pt", range, current: "1.0.0", wanted, latest: "2.0.0" }]]);
  await project.run("update");
  expect(project.pins().pt).toMatchObject({ range, version: wanted });
  expect(project.read("formats/pt/pt.binfmt")).toContain(wanted);
});

test("update moves only what is named, and takes no range", async () => {
  const { registry, project } = await fetched("pt other", (registry) => registry.add("other", "1.0.0"));
  for (const name of ["pt", "other"]) registry.add(name, "1.1.0");
  await expectNoChange(project, "update nothing", /does not pin nothing/);
  await expectNoChange(project, "update pt@2", /binfmt fetch "pt@2"/);
  await project.run("update pt");
  expect(versionsOf(project)).toEqual(["other@1.0.0", "pt@1.1.0"]);
});

test("remove works offline, and deletes nothing of the user's", async () => {
  const { registry, project } = await fetched("pt other", (registry) => registry.add("other", "1.0.0"));
  await registry.close();
  appendFileSync(project.path("formats/pt/pt.binfmt"), "// mine\n");
  writeFileSync(project.path("formats/pt/notes.txt"), "mine");
  await expectNoChange(project, "remove other pt", /local edits/);
  await project.run("remove other pt --force");
  expect(project.pins()).toEqual({});
  expect(readdirSync(project.path("formats"), { recursive: true })).toEqual([
    "pt",
    expect.stringMatching(/notes.txt$/),
  ]);
});

test("restore mentions a deprecation, even with nothing to download", async () => {
  const { registry, project } = await fetched("pt");
  registry.routes["/v1/formats/pt"].versions[0].deprecated = "Misreads";
  expect(await project.run("fetch")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("deprecated: Misreads"),
  });
  expect((await project.run("outdated")).stdout).toMatch(/^pt +\^1.0.0 +1.0.0 .* deprecated: Misreads$/m);
});

test("restore does not wait for a registry that it does not need", async () => {
  const { registry, project } = await fetched("pt");
  registry.routes["/v1/formats/pt"] = () => {};
  expect((await project.run("fetch")).code).toBe(0);
});

test("a version that is taken down is warned of where it is, refused where it is not, and left by update", async () => {
  const { registry, project } = await fetched("pt@^1", (registry) => registry.add("pt", "1.1.0"));
  registry.takeDown("pt", "1.1.0", "A leak");
  expect(await project.run("fetch")).toMatchObject({ code: 0, stderr: expect.stringContaining("taken down: A leak") });
  for (const args of ["outdated", "info pt"])
    expect((await project.run(args)).stdout).toMatch(/1.1.0 .*taken down: A leak/);
  rmSync(project.path("formats"), { recursive: true });
  await expectNoChange(project, "fetch", /taken down: A leak\nRun `binfmt update pt`/);
  await expectNoChange(project, "fetch pt@1.1.0", /1.1.0 was taken down: A leak/);
  await project.run("update");
  expect(versionsOf(project)).toEqual(["pt@1.0.0"]);
});

describe("dependencies", () => {
  const withOuter = () => fetched("outer", (registry) => registry.addImporting("outer", "1.0.0", ["pt@^1.0.0"]));

  test("are fetched, pinned, restored and read", async () => {
    const { project } = await fetched("top", (registry) => {
      registry.add("pt", "2.0.0");
      registry.addImporting("outer", "1.0.0", ["pt@^1.0.0"]);
      registry.addImporting("top", "1.0.0", ["pt@*", "outer@^1"]);
    });
    expect(versionsOf(project)).toEqual(["outer@1.0.0", "pt@1.0.0", "top@1.0.0"]);
    expect(project.pins().top).toMatchObject({ range: "^1.0.0", dependencies: ["pt@*", "outer@^1"] });
    expect(project.pins().pt).not.toHaveProperty("range");
    const before = project.snapshot();
    rmSync(project.path("formats"), { recursive: true });
    await project.run("fetch");
    expect(project.snapshot()).toEqual(before);
    const { stdout } = await project.run("read - -f top --json", { input: "ab" });
    expect(JSON.parse(stdout)).toEqual({ pt: { a: 97 }, outer: { pt: { a: 98 } } });
  });

  test("when updated, reach the modules of those that import them", async () => {
    const { registry, project } = await withOuter();
    registry.add("pt", "1.1.0", 'format pt { version "1.1.0" }\nstruct A { a: u8; addedLater: u8 }');
    await project.run("update pt");
    expect(project.read("formats/outer/outer.d.ts")).toContain("addedLater");
  });

  test("leave a pinned version alone until a range needs another, and refuse a conflict", async () => {
    const { registry, project } = await fetched("pt");
    for (const version of ["1.1.0", "2.0.0"]) registry.add("pt", version);
    for (const [name, range] of Object.entries({ a: "^1", b: "^1.1", c: "^2" })) {
      registry.addImporting(name, "1.0.0", [`pt@${range}`]);
    }
    await project.run("fetch a");
    expect(project.pins().pt.version).toBe("1.0.0");
    await project.run("fetch b");
    expect(project.pins().pt).toMatchObject({ version: "1.1.0", range: "^1.0.0" });
    await expectNoChange(project, "fetch c", /this project asks for pt@\^1.0.0, and c@1.0.0 imports pt@\^2/);
    await expectNoChange(project, "fetch pt@2", /asks for pt@2, and a@1.0.0 imports pt@\^1/);
  });

  test("are reconciled however many other formats stand between them", async () => {
    const others = [..."bcdefghi"];
    const { project } = await fetched(`a ${others.join(" ")} pt@1`, (registry) => {
      registry.add("pt", "2.0.0");
      registry.addImporting("a", "1.0.0", ["pt@^1"]);
      registry.addImporting("a", "1.1.0", ["pt@^2"]);
      for (const name of others) for (const minor of [0, 1, 2, 3, 4]) registry.add(name, `1.${minor}.0`);
    });
    expect(versionsOf(project)).toEqual(["a@1.0.0", ...others.map((name) => `${name}@1.4.0`), "pt@1.0.0"]);
  });

  test("go when nothing needs them", async () => {
    const { registry, project } = await withOuter();
    await expectNoChange(project, "remove pt", /only as a dependency of outer/);
    await project.run("fetch pt");
    expect((await project.run("remove pt")).stderr).toContain("pt stays as a dependency of outer");
    registry.add("outer", "1.1.0");
    expect((await project.run("update")).stderr).toContain("Removed pt@1.0.0");
    expect([versionsOf(project), existsSync(project.path("formats/pt"))]).toEqual([["outer@1.1.0"], false]);
  });

  test("are never another registry's format of the same name", async () => {
    const [{ project }, other] = [await fetched("pt"), await mockRegistry()];
    other.add("pt", "1.0.0", "struct Other { b: u8 }");
    other.addImporting("outer", "1.0.0", ["pt@^1"]);
    await expectNoChange(project, `fetch outer --registry ${other.url}`, /another pt from|pt from .* but .* another/);
  });

  test("that a merge has set against the lock are named, and mended by update", async () => {
    const { registry, project } = await withOuter();
    const lock = JSON.parse(project.read("binfmt.lock"));
    Object.assign(lock.formats.pt, { version: "2.0.0", sha256: registry.add("pt", "2.0.0").sha256 });
    writeFileSync(project.path("binfmt.lock"), JSON.stringify(lock));
    await expectNoChange(project, "fetch", /imports pt@\^1.0.0, but binfmt.lock pins 2.0.0\n.*update outer/);
    await project.run("update outer");
    expect(versionsOf(project)).toEqual(["outer@1.0.0", "pt@1.0.0"]);
  });

  test("that import each other end in an error", async () => {
    const registry = await mockRegistry();
    registry.addImporting("a", "1.0.0", ["b@*"]);
    registry.addImporting("b", "1.0.0", ["a@*"]);
    await expectNoChange(projectOf(registry), "fetch a", /does not compile/);
  });
});

describe("a project of the first release", () => {
  async function releasedProject() {
    const registry = await mockRegistry();
    registry.add("pt", "1.0.0", released["formats/pt/pt.binfmt"]);
    const lock = released["binfmt.lock"].replace(/http:[^"]+/, registry.url);
    return { registry, lock, project: projectOf(registry, { ...released, "binfmt.lock": lock }) };
  }

  test("is read and restored with its lock untouched, and migrated by the first change", async () => {
    const { registry, lock, project } = await releasedProject();
    for (const version of ["1.1.0", "2.0.0"]) registry.add("pt", version);
    expect(await project.run("read - -f pt -s a", { input: "a" })).toMatchObject({ stdout: "97\n", stderr: "" });
    expect((await project.run("fetch")).code).toBe(0);
    expect(project.read("binfmt.lock")).toBe(lock);
    await project.run("update");
    expect(JSON.parse(project.read("binfmt.lock"))).toMatchObject({
      lockVersion: 2,
      formats: { pt: { registry: registry.url, range: "^1.0.0", version: "1.1.0" } },
    });
  });

  test("follows a teammate's lock", async () => {
    const { registry, project } = await releasedProject();
    const { definition } = registry.add("pt", "1.1.0");
    const teammate = projectOf(registry);
    await teammate.run("fetch pt");
    writeFileSync(project.path("binfmt.lock"), teammate.read("binfmt.lock"));
    await expectNoChange(project, "read - -f pt", /pins pt@1.1.0, but .* is 1.0.0/);
    await project.run("fetch");
    expect(project.read("formats/pt/pt.binfmt")).toBe(definition);
  });

  test("keeps the bundled text of a format that has dependencies", async () => {
    const { registry, lock, project } = await releasedProject();
    registry.routes["/v1/formats/pt"].versions = [];
    registry.addImporting("pt", "1.0.0", ["inner@*"]);
    rmSync(project.path("formats"), { recursive: true });
    for (const args of ["fetch", "update"]) expect((await project.run(args)).code).toBe(0);
    expect(project.read("binfmt.lock")).toBe(lock);
  });
});
