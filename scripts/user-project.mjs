// What the checks of the packages share: projects in a scratch folder, and a shell like a user's.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { root, spawnTool } from "./workspace.mjs";

export const SAMPLE = "packages/formats/gif/samples/still.gif";
const sample = readFileSync(join(root, SAMPLE));
export const width = sample.readUInt16LE(6);
export const scratch = mkdtempSync(join(tmpdir(), "binfmt-packages-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** None of npm's variables, and none of this checkout's tools. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$|PATH$)/i.test(name)),
);
env.PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.startsWith(root))
  .join(delimiter);

export function attempt(cwd, command, args, input) {
  const start = command === process.execPath ? spawnSync : spawnTool;
  return start(command, args, { cwd, env, input, encoding: "utf8", maxBuffer: 2 ** 28 });
}

export function run(cwd, command, args, input) {
  const result = attempt(cwd, command, args, input);
  assert.equal(result.status, 0, `${command} ${args.join(" ")}\n${result.error ?? ""}${result.stdout}${result.stderr}`);
  return result;
}

export function holds(claim) {
  console.log(`ok  ${claim}`);
}

export function newProject(name, dependencies) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  copyFileSync(join(root, SAMPLE), join(folder, "in.gif"));
  run(folder, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...dependencies]);
  return folder;
}

export function binfmt(folder, args, input) {
  return run(folder, join(folder, "node_modules/.bin/binfmt"), args, input).stdout;
}

export function checkMainJob(folder, how) {
  binfmt(folder, ["write", "-", "--format", "gif", "-o", "out.gif"], binfmt(folder, ["read", "in.gif", "--json"]));
  assert.deepEqual(readFileSync(join(folder, "out.gif")), sample);
  writeFileSync(join(folder, "size.binfmt"), "endian little\nstruct Size { pad 6; width: u16 }");
  writeFileSync(join(folder, "size.ksy"), "meta: {id: size}\ninstances: {width: {pos: 6, type: u2le}}");
  for (const format of ["gif", "size.binfmt", "size.ksy"]) {
    assert.equal(binfmt(folder, ["read", "in.gif", "--format", format, "--select", "width"]), `${width}\n`);
  }
  holds(`${how}: a GIF round-trips, and reads through a .binfmt and a .ksy`);
}
