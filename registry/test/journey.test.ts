/** The real CLI against the real registry. */
import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { binfmt, workspace } from "../../packages/cli/test/run.ts";
import { definitionOf, ownRegistry, PASSWORD, sharedRegistry } from "./client.ts";
import { packageFolder } from "./service.ts";

const { anyone, ada } = sharedRegistry();

/** Someone with their own home folder and project. */
function user(files = {}, { url = anyone.url, token = "" } = {}) {
  const { path } = workspace(files);
  const env = { XDG_CONFIG_HOME: path("config"), BINFMT_REGISTRY: url, BINFMT_TOKEN: token };
  const run = (line, options = {}) => binfmt(line.split(" "), { cwd: path("."), env, ...options });
  const succeeds = async (line, options?) => {
    const result = await run(line, options);
    expect(result.code, `binfmt ${line}\n${result.stderr}`).toBe(0);
    return result;
  };
  return { path, run, succeeds, read: (file) => readFileSync(path(file), "utf8") };
}

const failure = (code, message) => ({ code, stderr: expect.stringMatching(message) });
const password = { input: `${PASSWORD}\n` };

test("init, test, login, publish, search, fetch as another user, read, and import the typed module", async () => {
  const { server, anyone } = await ownRegistry();
  const author = user({}, server);
  const inFolder = { cwd: author.path("save-game") };
  await author.succeeds("init save-game");
  expect((await author.succeeds("test", inFolder)).stdout).toContain("1 of 1 sample passed");
  expect(await author.run("publish", inFolder)).toMatchObject(failure(2, /not logged in/));
  await author.succeeds("signup ada", password);
  await author.succeeds("logout");
  await author.succeeds("login ada", password);
  expect(statSync(author.path("config/binfmt/credentials.json")).mode & 0o777).toBe(0o600);
  expect((await author.succeeds("publish --dry-run", inFolder)).stdout).toContain("samples/example.save-game");
  expect((await anyone.get("/v1/formats/save-game")).status).toBe(404);
  await author.succeeds("publish", inFolder);
  for (const again of ["publish", "publish --dry-run"]) {
    const { stdout, stderr } = await author.succeeds(again, inFolder);
    expect(stdout + stderr).toContain("already published with this very content");
  }
  writeFileSync(author.path("save-game/README.md"), "Changed");
  for (const again of ["publish", "publish --dry-run"]) {
    expect(await author.run(again, inFolder)).toMatchObject(failure(2, /already published.*\nRaise the version/));
  }

  const reader = user(
    {
      "package.json": '{ "type": "commonjs" }',
      unnamed: readFileSync(author.path("save-game/samples/example.save-game")),
      "use.mts": `import format from "./formats/save-game/save-game.js";
        const score: number = format.decode(format.encode({ entries: [{ name: "a", score: 7 }] })).entries[0].score;
        // @ts-expect-error
        const misuse = () => format.encode({ entries: [{ name: 1, score: 7 }] });
        console.log(score);`,
    },
    server,
  );
  expect((await reader.succeeds("search named scores")).stdout).toMatch(/^save-game +0\.1\.0 /);
  await reader.succeeds("fetch save-game@^0.1");
  expect(reader.read("formats/save-game/save-game.binfmt")).toBe(author.read("save-game/save-game.binfmt"));
  await server.stop();
  expect(JSON.parse((await reader.succeeds("read unnamed --json")).stdout).entries).toEqual([
    { name: "first", score: 1200 },
    { name: "second", score: 950 },
  ]);

  mkdirSync(reader.path("node_modules/@binfmt"), { recursive: true });
  symlinkSync(
    realpathSync(join(packageFolder, "node_modules/@binfmt/core")),
    reader.path("node_modules/@binfmt/core"),
    "junction",
  );
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
  const node = (...args) => execFileSync(process.execPath, args, { cwd: reader.path("."), encoding: "utf8" });
  node(tsc, "--strict", "--module", "nodenext", "--target", "es2022", "use.mts");
  expect(node("use.mjs")).toBe("7\n");
});

test("an official format is fetched, and restored from the lock alone", async () => {
  const reader = user();
  await reader.succeeds("fetch gif");
  const before = ["binfmt.lock", "formats/gif/gif.binfmt", "formats/gif/gif.js", "formats/gif/gif.d.ts"];
  const contents = before.map(reader.read);
  rmSync(reader.path("formats"), { recursive: true });
  await reader.succeeds("fetch");
  expect(before.map(reader.read)).toEqual(contents);
  expect(await reader.run("fetch gi")).toMatchObject(failure(2, /no format named gi\nDid you mean gif/));
});

test("imports are bundled and other notations converted", async () => {
  const author = user(
    {
      "main/main.binfmt": `import "./part.binfmt"\n${definitionOf("main", "1.0.0", { fields: "part: Part" })}`,
      "main/part.binfmt": "struct Part { a: u8; b: u8 }",
      "pair.ksy": "meta:\n  id: pair\n  endian: be\nseq:\n  - id: a\n    type: u2\n",
    },
    ada,
  );
  await author.succeeds("publish main");
  expect(await author.run("publish pair.ksy")).toMatchObject(failure(2, /--as pair@1.0.0/));
  await author.succeeds("publish pair.ksy --as pair@2.0.0");

  const reader = user({ file: "\x01\x02" });
  await reader.succeeds("fetch main pair");
  expect(JSON.parse((await reader.succeeds("read file -f main --json")).stdout)).toEqual({ part: { a: 1, b: 2 } });
  expect(JSON.parse((await reader.succeeds("read file -f pair --json")).stdout)).toEqual({ a: 258 });
});

test("deprecation steers fetch, and owners can be handed over", async () => {
  const owner = user({}, ada);
  for (const version of ["1.0.0", "1.1.0", "2.0.0"]) await ada.publish("aging", version);
  await owner.succeeds("deprecate aging@>=1.1 Misreads");
  expect((await owner.succeeds("info aging")).stdout).toMatch(/^2\.0\.0 .* deprecated: Misreads$/m);
  expect((await owner.succeeds("fetch aging@^1")).stderr).toContain("Fetched aging@1.0.0");
  expect((await owner.succeeds("fetch aging@2.0.0")).stderr).toContain("aging@2.0.0 is deprecated: Misreads");
  await owner.succeeds("deprecate aging --undo");
  expect((await anyone.get("/v1/formats/aging")).body.version).toBe("2.0.0");

  expect((await owner.succeeds("owners aging --add grace --remove ada")).stdout).toBe("grace\n");
  expect(await owner.run("deprecate aging Mine")).toMatchObject(failure(2, /belongs to grace/));
});

test("a token for CI is made, used and revoked, and a password changed", async () => {
  const lin = user();
  expect(await lin.run("login lin", password)).toMatchObject(failure(2, /wrong username or password/));
  expect(existsSync(lin.path("config/binfmt/credentials.json"))).toBe(false);
  await lin.succeeds("signup", { input: `lin\r\n${PASSWORD}\r\n` });
  const ci = user({}, { token: (await lin.succeeds("tokens --create ci", password)).stdout });
  expect((await ci.succeeds("whoami")).stdout).toBe("lin\n");

  const [id] = /^\w+(?= .* ci$)/m.exec((await lin.succeeds("tokens")).stdout);
  await lin.succeeds(`tokens --revoke ${id}`);
  expect(await ci.run("whoami")).toMatchObject(failure(2, /revoked/));
  await lin.succeeds("password", { input: `${PASSWORD}\nanother password\n` });
  await anyone.logIn("lin", "another password");

  const credentials = lin.read("config/binfmt/credentials.json");
  await lin.succeeds("logout");
  writeFileSync(lin.path("config/binfmt/credentials.json"), credentials);
  expect(await lin.run("whoami")).toMatchObject(failure(2, /revoked/));
});

test("a token is limited in time and to a format", async () => {
  const files = { "own.binfmt": definitionOf("own", "1.0.0"), "other.binfmt": definitionOf("other", "1.0.0") };
  const owner = user({}, ada);
  expect(await owner.run("tokens --create ci --expires 90", password)).toMatchObject(failure(2, /such as 90d/));
  const { stdout: token } = await owner.succeeds("tokens --create ci --expires 2d --format own", password);
  const { createdAt, expiresAt } = (await ada.get("/v1/tokens")).body.tokens.find(({ label }) => label === "ci");
  expect(Math.round((Date.parse(expiresAt) - Date.parse(createdAt)) / 3_600_000)).toBe(48);
  expect((await owner.succeeds("tokens")).stdout).toMatch(/ ci +expires \S+Z; only for own/);

  const ci = user(files, { token });
  await ci.succeeds("publish own.binfmt");
  for (const flags of ["", " --dry-run"]) {
    expect(await ci.run(`publish other.binfmt${flags}`)).toMatchObject(failure(2, /Use another token/));
  }
});

test("a format depends on another, which is fetched with it, updated, and taken down", async () => {
  const { server, deployment, anyone } = await ownRegistry();
  const owner = await anyone.signUp("ada");
  const publishBase = (version, fields) =>
    owner.publish("base", version, { definition: definitionOf("base", version, { fields }) });
  const outer = (version) =>
    `import "base@^1.0.0" as base\n${definitionOf("outer", version, { fields: "base: base" })}`;
  const author = user(
    {
      "outer.binfmt": outer("1.0.0"),
      "bundled.binfmt": outer("0.9.0"),
      "node_modules/@formats/base/base.binfmt": definitionOf("base", "1.0.0", { fields: "a: u8" }),
    },
    owner,
  );
  for (const flags of ["", " --dry-run"]) {
    expect(await author.run(`publish outer.binfmt${flags}`)).toMatchObject(failure(2, /base.*\n.*--bundle/));
  }
  await author.succeeds("publish bundled.binfmt --bundle");
  await publishBase("1.0.0", "a: u8");
  await author.succeeds("publish outer.binfmt");

  const reader = user({ file: "\x01\x02" }, server);
  const value = async () => JSON.parse((await reader.succeeds("read file -f outer --json")).stdout);
  await reader.succeeds("fetch outer");
  expect(reader.read("formats/outer/outer.binfmt")).toBe(outer("1.0.0"));
  expect(await value()).toEqual({ base: { a: 1 } });
  await publishBase("1.1.0", "a: u8; b: u8");
  await reader.succeeds("update");
  expect(await value()).toEqual({ base: { a: 1, b: 2 } });

  expect((await deployment.run("take-down", "base@1.1.0", "--reason", "A leak")).code).toBe(0);
  rmSync(reader.path("formats"), { recursive: true });
  expect(await reader.run("fetch")).toMatchObject(failure(2, /A leak.*\n.*binfmt update base/));
  await reader.succeeds("update base");
  expect(await value()).toEqual({ base: { a: 1 } });
});
