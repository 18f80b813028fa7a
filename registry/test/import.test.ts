import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compile } from "@binfmt/core";
import { expect, test } from "vitest";
import { definitionOf, ownRegistry } from "./client.ts";

const ksy = (id, { meta = "  license: CC0-1.0\n", seq = "{ id: level, type: u1 }", top = "" } = {}) =>
  `${top}meta:\n  id: ${id}\n  endian: be\n${meta}seq: [${seq}]\n`;
const licensed = (name, version, fields) => definitionOf(name, version, { metadata: 'license "ISC"', fields });

async function setUp() {
  const { deployment, anyone } = await ownRegistry();
  const curator = await anyone.signUp("curator");
  const folder = join(deployment.folder, "collection");
  const load = async (files, owner = "curator") => {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text);
    }
    const { code, stdout, stderr } = await deployment.run("import", folder, "--owner", owner);
    return { code, stderr, lines: stdout.trimEnd().split("\n") };
  };
  return { deployment, anyone, curator, folder, load };
}

test("a collection keeps its names, licences and credit, and what is left out is listed", async () => {
  const { deployment, anyone, curator, folder, load } = await setUp();
  await curator.publish("by_hand", "1.0.0");
  await (await anyone.signUp("ada")).publish("hers", "1.0.0");
  const importing = (path) => `  license: MIT\n  imports: [${path}]\n`;
  const files = {
    "game/save_slot.ksy": `${ksy("save_slot", {
      top: "# Copyright The Example Project\n",
      meta: `  title: A save slot\n  file-extension: slot\n${importing("/common/stamp")}`,
      seq: "{ id: at, type: stamp }",
    })}doc: Worked out from *samples*.\ndoc-ref: https://example.invalid/slots\n`,
    "common/stamp.ksy": ksy("stamp", { seq: "{ id: day, type: u2 }", top: "# Stamps by the Calendar Project\n" }),
    "native/a.binfmt": `import "zed@^2" as zed\n${licensed("first", "0.3.0", "z: zed")}`,
    "native/z.binfmt": licensed("zed", "2.0.0"),
    "no/bare.ksy": ksy("bare", { meta: "" }),
    "no/by_hand.ksy": ksy("by_hand"),
    "no/gif.ksy": ksy("gif"),
    "no/hers.ksy": ksy("hers"),
    "no/mach_o.ksy": ksy("mach_o"),
    "no/stamp.ksy": ksy("stamp"),
    "no/tainted.ksy": ksy("tainted", { meta: importing("bare") }),
    ".git/hidden.ksy": ksy("hidden"),
  };
  expect(await load(files, "nobody")).toMatchObject({ code: 1, stderr: "error: there is no user named nobody\n" });
  expect(await load({})).toEqual({
    code: 0,
    stderr: "",
    lines: [
      "added   common/stamp.ksy: stamp@1.0.0",
      "added   game/save_slot.ksy: save_slot@1.0.0",
      "added   native/z.binfmt: zed@2.0.0",
      "skipped no/bare.ksy: it has no licence",
      "skipped no/by_hand.ksy: the name by_hand is taken by a format that was not imported",
      "skipped no/gif.ksy: the name gif is reserved for the official format",
      "skipped no/hers.ksy: hers belongs to ada, and only its owners may change it",
      "skipped no/mach_o.ksy: the name mach_o is too like that of the format macho",
      "skipped no/stamp.ksy: the name stamp is taken by common/stamp.ksy",
      "skipped no/tainted.ksy: it imports no/bare.ksy, which has no licence",
      "added   native/a.binfmt: first@0.3.0",
      "4 added, 0 unchanged, 7 skipped, 0 failed",
    ],
  });

  const { body } = await anyone.get("/v1/formats/save_slot/1.0.0");
  expect(body).toMatchObject({ license: "MIT", description: "A save slot", importedFrom: "game/save_slot.ksy" });
  expect(compile(body.definition).decode(Buffer.of(1, 2))).toEqual({ at: { day: 258 } });
  for (const credit of ["Copyright The Example Project", "Stamps by the Calendar Project", "CC0-1.0", "*samples*"]) {
    for (const text of [body.definition, body.readme]) expect(text).toContain(credit);
  }
  expect(body.readme).toContain("https://example.invalid/slots");
  expect((await anyone.get("/v1/formats?q=slot")).body.formats).toMatchObject([{ imported: true, sampleCount: 0 }]);
  expect((await anyone.get("/v1/formats/first")).body).toMatchObject({
    owners: ["curator"],
    versions: [{ dependencies: [{ name: "zed" }] }],
  });

  writeFileSync(join(deployment.folder, "outside.ksy"), ksy("outside"));
  symlinkSync(join(deployment.folder, "outside.ksy"), join(folder, "link.ksy"));
  const { code, lines } = await load({
    "bad/broken.ksy": ksy("broken", { seq: "{ id: a, type: nonesuch }" }),
    "bad/orphan.binfmt": `import "nonesuch" as n\n${licensed("orphan", "1.0.0")}`,
    "bad/reaching.ksy": ksy("reaching", { meta: importing("../../outside") }),
  });
  expect([code, lines.at(-1)]).toEqual([1, "0 added, 4 unchanged, 7 skipped, 3 failed"]);
  expect(lines.filter((line) => line.startsWith("failed"))).toEqual([
    expect.stringMatching(/broken.ksy:5.*nonesuch/),
    expect.stringContaining("no such file in the folder"),
    expect.stringContaining("nonesuch, which this registry does not have"),
  ]);
});

test("a later run adds only what changed, under the version that the change calls for", async () => {
  const { deployment, load } = await setUp();
  const names = ["noted", "grown", "retyped", "same", "withdrawn"];
  await load({
    ...Object.fromEntries(names.map((id) => [`${id}.ksy`, ksy(id)])),
    "own.binfmt": licensed("own", "1.0.0"),
  });
  await deployment.run("take-down", "withdrawn", "--reason", "Disputed");
  const { lines } = await load({
    "noted.ksy": ksy("noted", { top: "# A note\n" }),
    "grown.ksy": ksy("grown", { seq: "{ id: level, type: u1 }, { id: score, type: u2 }" }),
    "retyped.ksy": ksy("retyped", { seq: "{ id: level, type: f4 }" }),
    "own.binfmt": licensed("own", "1.0.0", "a: u8"),
  });
  expect(lines).toEqual([
    "added   grown.ksy: grown@1.1.0",
    "added   noted.ksy: noted@1.0.1",
    "failed  own.binfmt: it has changed, but is still version 1.0.0",
    "added   retyped.ksy: retyped@2.0.0",
    "3 added, 2 unchanged, 0 skipped, 1 failed",
  ]);
  expect((await load({})).lines.at(-1)).toBe("0 added, 5 unchanged, 0 skipped, 1 failed");
});
