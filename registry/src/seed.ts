import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Format } from "@binfmt/core";
import type { Logger } from "pino";
import type { Database } from "./database/tables.ts";
import { manifest } from "./manifest.ts";
import { Refusal } from "./refusal.ts";
import { checkPublishable, OFFICIAL, publish } from "./store/changes.ts";
import { examine } from "./store/findings.ts";
import { versionsOf } from "./store/formats.ts";
import { sha256 } from "./store/secrets.ts";

const SCOPE = "@formats/";

/** Publishes each `@formats` package that the registry depends on, unless that version is there already. */
export async function seed(db: Database, log: Logger): Promise<void> {
  const packages = Object.keys(manifest.dependencies).filter((name) => name.startsWith(SCOPE));
  for (const name of packages) await seedFormat(db, name.slice(SCOPE.length), log);
}

async function seedFormat(db: Database, name: string, log: Logger): Promise<void> {
  const folder = dirname(createRequire(import.meta.url).resolve(`${SCOPE}${name}/package.json`));
  const read = (...path: string[]) => readFileSync(join(folder, ...path));
  const has = (path: string) => existsSync(join(folder, path));
  const version: string = JSON.parse(read("package.json").toString()).version;
  const definition = read(`${name}.binfmt`).toString();
  try {
    await checkPublishable(db, { name, version }, OFFICIAL);
    // The package is trusted and already compiled, so it needs no sandbox.
    const format: Format = (await import(`${SCOPE}${name}`)).default;
    const files = has("samples") ? readdirSync(join(folder, "samples")).filter((file) => !file.startsWith(".")) : [];
    const samples = files.sort().map((file) => ({ name: file, data: read("samples", file) }));
    const readme = has("README.md") ? read("README.md").toString() : "";
    await publish(db, { name, version, definition, readme, samples, findings: examine(format, samples) }, OFFICIAL);
    log.debug({ format: name, version }, "seeded");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.code !== "version-exists") {
      log.warn({ format: name }, "not seeded: a user published this name before it became official, and keeps it");
    } else if (
      !(await versionsOf(db, name)).some((held) => held.version === version && held.sha256 === sha256(definition))
    ) {
      log.warn({ format: name, version }, "not seeded: the definition changed, but its version did not");
    }
  }
}
