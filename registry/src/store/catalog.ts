import type { SignatureList } from "@binfmt/registry-api";
import type { Database } from "../database/tables.ts";
import { listings } from "./formats.ts";
import { type Searchable, searchable } from "./search.ts";

interface Entry extends Searchable {
  detection: SignatureList["formats"][number];
}

/**
 * Every format's summary, in memory. It is only a cache: each use first asks the database what has changed,
 * so a replica never answers with less than the others have acknowledged.
 */
export class Catalog {
  readonly #byName = new Map<string, Entry>();
  #ordered: Entry[] = [];
  #revision = 0;

  constructor(private readonly db: Database) {}

  /** Official formats first, then by name. The array is the same one until something changes. */
  async entries(): Promise<readonly Entry[]> {
    const rows = await listings(this.db, { changedAfter: this.#revision });
    // Another request may have applied these, or later ones, in the meantime.
    const changed = rows.filter(({ revision }) => revision > this.#revision);
    if (!changed.length) return this.#ordered;

    for (const { summary, findings, revision } of changed) {
      const { name, version, official, extensions } = summary;
      const detection = { name, version, official, extensions, signatures: findings.signatures };
      this.#byName.set(name, { ...searchable(summary, findings.description), detection });
      this.#revision = Math.max(this.#revision, revision);
    }
    this.#ordered = [...this.#byName.values()].sort((a, b) => (a.order < b.order ? -1 : 1));
    return this.#ordered;
  }
}
