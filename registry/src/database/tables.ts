import type { ColumnType, Kysely } from "kysely";

/** SQLite returns an `ArrayBuffer`. */
type Blob = ColumnType<Buffer | ArrayBuffer, Buffer, never>;

/** Only types that SQLite and PostgreSQL treat alike: times are ISO 8601 text, and booleans are 0 or 1. */
export interface Tables {
  users: { username: string; password_hash: string; created_at: string; disabled_at: string | null };
  tokens: {
    id: string;
    hash: string;
    username: string;
    label: string;
    created_at: string;
    expires_at: string | null;
    /** The names that it is limited to, as JSON. */
    formats: string | null;
  };
  /** One row, which counts the changes to formats. */
  catalog: { revision: number };
  formats: { name: string; official: number; latest: string; revision: number; skeleton: string | null };
  owners: { format: string; username: string };
  releases: {
    format: string;
    version: string;
    /** The `Release`, as the JSON that is served, so that no later version of the registry serves other bytes. */
    document: Blob;
    document_sha256: string;
    /** Of the definition. */
    sha256: string;
    /** `Findings`, as JSON. */
    findings: string;
    published_by: string | null;
    published_at: string;
    deprecated: string | null;
  };
  samples: { format: string; version: string; name: string; data: Blob };
  /** For each release that imports others: the hash of its text as written, and its `Imports` as JSON. */
  sources: { format: string; version: string; sha256: string; imports: string };
  takedowns: { format: string; version: string; reason: string; taken_down_at: string };
}

export type Database = Kysely<Tables>;
