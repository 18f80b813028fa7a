/** What the operator does directly to the database, whether or not the service is running. */

import { randomBytes } from "node:crypto";
import { closeSync, existsSync, openSync, rmSync } from "node:fs";
import { USERNAME } from "@binfmt/registry-api/rules";
import { sql } from "kysely";
import { openDatabase, type Storage, sqliteFile } from "./database/open.ts";
import type { Database } from "./database/tables.ts";
import { Accounts } from "./store/accounts.ts";

async function withDatabase(storage: Storage, use: (db: Database) => Promise<unknown>): Promise<void> {
  const db = await openDatabase(storage);
  try {
    await use(db);
  } finally {
    await db.destroy();
  }
}

/** A mistyped --data should not make a new, empty registry. */
function requireExisting(storage: Storage): void {
  if (storage.databaseUrl || existsSync(sqliteFile(storage))) return;
  throw new Error(`there is no registry at ${sqliteFile(storage)}: name its folder with --data`);
}

function newPassword(): string {
  return randomBytes(15).toString("base64url");
}

/** Returns the account's password. */
export async function addUser(storage: Storage, username: string): Promise<string> {
  if (!USERNAME.pattern.test(username)) throw new Error(`a username must be ${USERNAME.expected}`);
  const password = newPassword();
  await withDatabase(storage, (db) => new Accounts(db).create(username, password));
  return password;
}

/** Returns the new password. */
export async function resetPassword(storage: Storage, username: string): Promise<string> {
  requireExisting(storage);
  const password = newPassword();
  await withDatabase(storage, (db) => new Accounts(db).setPassword(username, password));
  return password;
}

export async function backUp(storage: Storage, file: string): Promise<void> {
  if (storage.databaseUrl) throw new Error("back up PostgreSQL with pg_dump");
  requireExisting(storage);
  if (existsSync(file)) throw new Error(`${file} exists already`);
  closeSync(openSync(file, "wx", 0o600));
  try {
    await withDatabase(storage, (db) => sql`vacuum into ${file}`.execute(db));
  } catch (error) {
    rmSync(file);
    throw error;
  }
}
