/** What the operator does directly to the database, whether or not the service is running. */

import { randomBytes } from "node:crypto";
import { closeSync, existsSync, openSync, rmSync } from "node:fs";
import { FORMAT_NAME, USERNAME, VERSION } from "@binfmt/registry-api/rules";
import { openDatabase, requireSqliteFile, type Storage, sqliteFile } from "./database/open.ts";
import type { Database } from "./database/tables.ts";
import { Accounts } from "./store/accounts.ts";
import { historyOf, noSuchFormat } from "./store/formats.ts";
import { putBack, takeDown, versionsBundling } from "./store/moderation.ts";

const MAX_REASON_LENGTH = 500;

export async function withDatabase<T>(storage: Storage, use: (db: Database) => Promise<T>): Promise<T> {
  const db = await openDatabase(storage);
  try {
    return await use(db);
  } finally {
    await db.destroy();
  }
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
  const password = newPassword();
  await withDatabase(storage, (db) => new Accounts(db).setPassword(username, password));
  return password;
}

export async function disableUser(storage: Storage, username: string, { undo = false }): Promise<string> {
  await withDatabase(storage, (db) => new Accounts(db).setDisabled(username, !undo));
  return undo ? `${username} can log in again.` : `Disabled ${username}. Their formats are still served.`;
}

/** `wanted` is NAME@VERSION, or NAME for every version. Returns the lines of a report. */
export async function takeDownVersions(
  storage: Storage,
  wanted: string,
  { reason = "", undo = false },
): Promise<string[]> {
  const [, name, only] = /^([^@]*)(?:@(.*))?$/s.exec(wanted) as RegExpExecArray;
  if (!FORMAT_NAME.pattern.test(name)) throw new Error(`a format's name must be ${FORMAT_NAME.expected}`);
  if (only !== undefined && !VERSION.pattern.test(only)) throw new Error(`a version must be ${VERSION.expected}`);
  if (!undo && (!reason.trim() || reason.length > MAX_REASON_LENGTH)) {
    throw new Error(`give a --reason of up to ${MAX_REASON_LENGTH} characters, which everyone will see`);
  }
  return withDatabase(storage, async (db) => {
    const { versions, takenDown } = await historyOf(db, name);
    if (!versions.length && !takenDown.length) throw noSuchFormat(name);
    const chosen = only ? [only] : (undo ? takenDown : versions).map(({ version }) => version);
    const lines = [];
    for (const version of chosen) {
      await (undo ? putBack(db, { name, version }) : takeDown(db, { name, version }, reason));
      lines.push(`${undo ? "Put back" : "Took down"} ${name}@${version}`);
      const holders = undo ? [] : await versionsBundling(db, { name, version });
      lines.push(...holders.map((each) => `  ${each.name}@${each.version} still holds a copy of it`));
    }
    return lines.length ? lines : [`${undo ? "No" : "Every"} version of ${name} is taken down.`];
  });
}

export async function backUp(storage: Storage, file: string): Promise<void> {
  if (storage.databaseUrl) throw new Error("back up PostgreSQL with pg_dump");
  requireSqliteFile(storage);
  if (existsSync(file)) throw new Error(`${file} exists already`);
  closeSync(openSync(file, "wx", 0o600));
  try {
    (await import("./database/sqlite.ts")).copySqlite(sqliteFile(storage), file);
  } catch (error) {
    rmSync(file);
    throw error;
  }
}
