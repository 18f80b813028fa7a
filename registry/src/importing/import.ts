/** `binfmt-registry import`: publishes each definition in a folder tree that is new or has changed. */
import { DefinitionError } from "@binfmt/core";
import type { Release } from "@binfmt/registry-api";
import { breaks, nextBreakingVersion } from "@binfmt/registry-api/shapes";
import semver from "semver";
import { withDatabase } from "../administer.ts";
import { type Admission, admit, changesOf, verified } from "../admit.ts";
import { DatabaseUnavailable, StorageFull } from "../database/failures.ts";
import { Refusal, type RefusalCode } from "../refusal.ts";
import { seed } from "../seed.ts";
import type { Settings } from "../settings.ts";
import { requireActiveUser } from "../store/accounts.ts";
import { historyOf, isPublished, storedRelease } from "../store/formats.ts";
import { checkName } from "../store/rights.ts";
import { Verifier } from "../verifier/verifier.ts";
import { Collection } from "./collection.ts";
import { type Converted, convert, Skipped } from "./convert.ts";

const FIRST_VERSION = "1.0.0";
const TAKEN: RefusalCode[] = ["reserved-name", "not-owner", "look-alike-name", "taken-down"];

interface Outcome {
  kind: "added" | "unchanged" | "skipped" | "failed";
  detail?: string;
  /** It imports a format that a later file may bring. */
  mayWorkLater?: boolean;
}

/** Returns whether no file failed. */
export async function importFolder(settings: Settings, folder: string, owner: string): Promise<boolean> {
  const collection = new Collection(folder);
  const counts = { added: 0, unchanged: 0, skipped: 0, failed: 0 };
  const verifier = new Verifier(settings);
  await withDatabase(settings, async (db) => {
    await requireActiveUser(db, owner);
    // After an upgrade, the new official formats must get their names first.
    await seed({ db, verifier }, { debug() {}, warn() {} });
    for await (const [file, { kind, detail }] of new Importer({ db, verifier }, collection, owner).run()) {
      counts[kind]++;
      if (detail) console.log(printable(`${kind.padEnd(8)}${file}: ${detail}`));
    }
  }).finally(() => verifier.close());
  console.log(
    Object.entries(counts)
      .map(([kind, count]) => `${count} ${kind}`)
      .join(", "),
  );
  return counts.failed === 0;
}

/** The names and messages come from other people's files. */
function printable(text: string): string {
  return text.replace(/\s*\n\s*/g, " ").replace(/[\p{Cc}\p{Cf}]/gu, "\ufffd");
}

function outcomeOf(error: unknown): Outcome {
  if (error instanceof DatabaseUnavailable || error instanceof StorageFull) throw error;
  const code = error instanceof Refusal ? error.code : undefined;
  const { message } =
    error instanceof DefinitionError ? new DefinitionError(error.diagnostics.slice(0, 1)) : (error as Error);
  if (error instanceof Skipped || (code && TAKEN.includes(code))) return { kind: "skipped", detail: message };
  return { kind: "failed", detail: message, mayWorkLater: code === "unresolved-dependency" };
}

class Importer {
  /** The file of this run that has each name. */
  readonly #claims = new Map<string, string>();

  constructor(
    private readonly admission: Admission,
    private readonly collection: Collection,
    private readonly owner: string,
  ) {}

  async *run(): AsyncGenerator<[string, Outcome]> {
    for (let files = this.collection.files; files.length; ) {
      const postponed = new Map<string, Outcome>();
      for (const file of files) {
        const outcome = await this.#load(file).catch(outcomeOf);
        if (outcome.mayWorkLater) postponed.set(file, outcome);
        else yield [file, outcome];
      }
      if (postponed.size === files.length) return yield* postponed;
      files = [...postponed.keys()];
    }
  }

  async #load(file: string): Promise<Outcome> {
    const converted = convert(this.collection, file);
    const { name, readme, sourceAt } = converted;
    const exists = await checkName(this.admission.db, { name }, this.owner);
    const held = exists ? await this.#heldAs(converted) : undefined;
    if (held && !held.importedFrom) throw new Skipped(`the name ${name} is taken by a format that was not imported`);
    const isSame = held && (held.source ?? held.definition) === sourceAt(held.version) && held.readme === readme;
    // Two collections may well use one name for different things.
    const holder = this.#claims.get(name) ?? (held && !isSame ? held.importedFrom : file);
    if (holder !== file) throw new Skipped(`the name ${name} is taken by ${holder}`);
    this.#claims.set(name, file);
    if (isSame) return { kind: "unchanged" };
    if (held && held.version === converted.version)
      throw new Error(`it has changed, but is still version ${held.version}`);

    const version = converted.version ?? (held ? await this.#nextVersion(converted, held.version) : FIRST_VERSION);
    const submission = { name, version, source: sourceAt(version), readme, samples: [], importedFrom: file };
    await admit(this.admission, submission, this.owner);
    return { kind: "added", detail: `${name}@${version}` };
  }

  /** The version that the file names, or else the highest, even if it is taken down. */
  async #heldAs({ name, version }: Converted): Promise<Release> {
    const { db } = this.admission;
    if (version && (await isPublished(db, name, version))) return storedRelease(db, name, version);
    const { versions, takenDown } = await historyOf(db, name);
    return storedRelease(db, name, semver.rsort([...versions, ...takenDown].map((each) => each.version))[0]);
  }

  /** The shape of its values decides; where that cannot be compared, it may break anything. */
  async #nextVersion({ name, sourceAt }: Converted, highest: string): Promise<string> {
    const version = semver.inc(highest, "patch") as string;
    const trial = { name, version, source: sourceAt(version), readme: "", samples: [] };
    const changes = await changesOf(this.admission, trial, (await verified(this.admission, trial)).definition);
    if (!changes || changes.differences.some(breaks)) return nextBreakingVersion(highest);
    return changes.differences.length ? (semver.inc(highest, "minor") as string) : version;
  }
}
