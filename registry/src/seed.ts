import type { Logger } from "pino";
import { type Admission, changesOf } from "./admit.ts";
import { bundleText, importsOf, parseWith } from "./bundle.ts";
import {
  filesOf,
  findingsOf,
  importedBy,
  officialPackages,
  type Package,
  requirementsIn,
} from "./official-packages.ts";
import { Refusal } from "./refusal.ts";
import { publish } from "./store/changes.ts";
import { versionsOf } from "./store/formats.ts";
import { checkName, checkVersion, OFFICIAL } from "./store/rights.ts";
import { sha256 } from "./store/secrets.ts";

/** Publishes each `@formats` package that the registry depends on, unless that version is there already. */
export async function seed(admission: Admission, log: Pick<Logger, "debug" | "warn">): Promise<void> {
  const seeder = new Seeder(admission, log);
  for (const format of officialPackages()) await seeder.seed(format);
}

class Seeder {
  readonly #outcomes = new Map<string, Promise<boolean>>();

  constructor(
    private readonly admission: Admission,
    private readonly log: Pick<Logger, "debug" | "warn">,
  ) {}

  /** Returns whether the registry now serves this very definition under its name and version. */
  seed(format: Package): Promise<boolean> {
    const outcome = this.#outcomes.get(format.folder) ?? this.#seedOnce(format);
    this.#outcomes.set(format.folder, outcome);
    return outcome;
  }

  async #seedOnce(format: Package): Promise<boolean> {
    const { db } = this.admission;
    const { name, version, source } = format;
    try {
      if (await checkName(db, format, OFFICIAL)) await checkVersion(db, format);
      await this.#publish(format);
      this.log.debug({ format: name, version }, "seeded");
      return true;
    } catch (error) {
      if (!(error instanceof Refusal) || error.statusCode >= 500) throw error;
      if (error.code === "not-owner") {
        this.log.warn(
          { format: name },
          "not seeded: a user published this name before it became official, and keeps it",
        );
      }
      if (error.code !== "version-exists") return false;
    }
    const held = (await versionsOf(db, name)).find((each) => each.version === version);
    if ((held?.sourceSha256 ?? held?.sha256) === sha256(source)) return true;
    // One that is held only as a bundle has no hash of its source.
    if (held?.sourceSha256 || !requirementsIn(format).length) {
      this.log.warn({ format: name, version }, "not seeded: the definition changed, but its version did not");
    }
    return false;
  }

  async #publish(format: Package): Promise<void> {
    const { name, version } = format;
    const imported = importedBy(format);
    const served = [];
    for (const dependency of imported) served.push(await this.seed(dependency));
    const definition = imported.length ? bundleText(parseWith(format.source, imported), imported) : format.source;
    // Where an imported name is a user's, clients must not follow it: they get the bundle alone.
    const imports = served.every(Boolean) ? importsOf(requirementsIn(format), imported) : undefined;
    const source = imports ? format.source : definition;

    const { readme, samples } = filesOf(format);
    const findings = await findingsOf(format, imported, samples);
    const changes = await changesOf(this.admission, format, definition);
    const release = { name, version, source, definition, imports, readme, samples, findings, changes };
    await publish(this.admission.db, release, OFFICIAL);
  }
}
