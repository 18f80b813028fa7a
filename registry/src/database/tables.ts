import type { Kysely } from "kysely";

/** Only types that SQLite and PostgreSQL treat alike: times are ISO 8601 text, and booleans are 0 or 1. */
export interface Tables {
  users: { username: string; password_hash: string; created_at: string };
  tokens: { id: string; hash: string; username: string; label: string; created_at: string };
  /** One row, which counts the changes to formats. */
  catalog: { revision: number };
  formats: { name: string; official: number; latest: string; revision: number };
  owners: { format: string; username: string };
  releases: {
    format: string;
    version: string;
    definition: string;
    sha256: string;
    readme: string;
    /** `Findings`, as JSON. */
    findings: string;
    published_by: string | null;
    published_at: string;
    deprecated: string | null;
  };
  /** SQLite returns `data` as an `ArrayBuffer`. */
  samples: { format: string; version: string; name: string; data: Uint8Array | ArrayBuffer };
}

export type Database = Kysely<Tables>;
