// The packages that are published, and what each one's package.json must say.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { root } from "./workspace.mjs";

export function manifestIn(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** `folder` is relative to the root, with forward slashes. */
export function publicPackages() {
  const inside = (parent) => readdirSync(join(root, parent)).map((name) => `${parent}/${name}`);
  return [...inside("packages"), ...inside("packages/formats"), "registry"]
    .filter((folder) => existsSync(join(root, folder, "package.json")))
    .map((folder) => ({ folder, path: join(root, folder), manifest: manifestIn(join(root, folder)) }))
    .filter(({ manifest }) => !manifest.private);
}

/** The manifest as it should be. */
export function mended({ folder, manifest }) {
  return {
    ...manifest,
    engines: manifestIn(root).engines,
    files: [...new Set([...(manifest.files ?? ["dist"]), "LICENSE"])],
    scripts: { ...manifest.scripts, prepack: `node ${posix.relative(`/${folder}`, "/scripts/prepack.mjs")}` },
  };
}

export function wrongFields(found) {
  const wanted = mended(found);
  return Object.keys(wanted).filter((key) => !isDeepStrictEqual(wanted[key], found.manifest[key]));
}

/** The published packages of these names with those that they depend on, each after its dependencies. */
export function inDependencyOrder(names) {
  const byName = new Map(publicPackages().map((found) => [found.manifest.name, found]));
  const visit = (name) => {
    const found = byName.get(name);
    byName.delete(name);
    return found ? [...Object.keys(found.manifest.dependencies ?? {}).flatMap(visit), found] : [];
  };
  return names.flatMap(visit);
}
