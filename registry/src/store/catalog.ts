import type { SearchPage, SignatureList } from "@binfmt/registry-api";
import type { Database } from "../database/tables.ts";
import type { Findings } from "./findings.ts";
import { currentRevision, listings } from "./formats.ts";
import { SearchIndex } from "./search.ts";

/**
 * Every format's summary, in memory. It is only a cache: each use first asks the database what has changed,
 * so a replica never answers with less than the others have acknowledged.
 */
export class Catalog {
  readonly #index = new SearchIndex();
  readonly #signaturesOf = new Map<string, Findings["signatures"]>();
  #signatureList: SignatureList | undefined;
  #revision = 0;

  constructor(private readonly db: Database) {}

  async search(query: string, limit: number, cursor?: string): Promise<SearchPage> {
    await this.refresh();
    return this.#index.search(query, limit, cursor);
  }

  /** The same object until something changes. */
  async signatures(): Promise<SignatureList> {
    await this.refresh();
    this.#signatureList ??= {
      formats: this.#index.summaries().map(({ name, version, official, extensions }) => {
        return { name, version, official, extensions, signatures: this.#signaturesOf.get(name) ?? [] };
      }),
    };
    return this.#signatureList;
  }

  async refresh(): Promise<void> {
    if ((await currentRevision(this.db)) <= this.#revision) return;
    const rows = await listings(this.db, { changedAfter: this.#revision });
    // Another request may have applied these, or later ones, in the meantime.
    for (const { summary, findings, revision, takenDown } of rows.filter((row) => row.revision > this.#revision)) {
      this.#index.set(summary, findings.description);
      if (takenDown) this.#index.hide(summary.name);
      this.#signaturesOf.set(summary.name, findings.signatures);
      this.#signatureList = undefined;
      this.#revision = Math.max(this.#revision, revision);
    }
  }
}
