import { randomBytes } from "node:crypto";
import type { Login, NewToken, Token } from "@binfmt/registry-api";
import type { Database, Tables } from "../database/tables.ts";
import { Refusal } from "../refusal.ts";
import { hashPassword, newToken, passwordMatches, sha256 } from "./secrets.ts";

/** Who makes a request, and with which token. */
export interface Caller {
  username: string;
  tokenId: string;
  /** The only formats that the token may change, if it is limited. */
  formats?: string[];
}

type TokenRow = Tables["tokens"];

function tokenOf({ id, label, created_at, expires_at, formats }: TokenRow): Token {
  const limits = { expiresAt: expires_at ?? undefined, formats: formats === null ? undefined : JSON.parse(formats) };
  return { id, label, createdAt: created_at, ...limits };
}

export class Accounts {
  constructor(private readonly db: Database) {}

  async create(username: string, password: string): Promise<void> {
    const { numInsertedOrUpdatedRows } = await this.db
      .insertInto("users")
      .values({ username, password_hash: await hashPassword(password), created_at: new Date().toISOString() })
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirstOrThrow();
    if (!numInsertedOrUpdatedRows) throw new Refusal("username-taken", `the username ${username} is taken`);
  }

  async requirePassword(username: string, password: string): Promise<void> {
    const user = await this.db
      .selectFrom("users")
      .select(["password_hash", "disabled_at"])
      .where("username", "=", username)
      .executeTakeFirst();
    if (!(await passwordMatches(password, user?.password_hash))) {
      throw new Refusal("wrong-password", "wrong username or password");
    }
    if (user?.disabled_at) throw disabled(username);
  }

  /** Revokes the user's tokens too, since the old password may have made them. */
  async setPassword(username: string, password: string, keepTokenId = ""): Promise<void> {
    const hash = await hashPassword(password);
    await this.db.transaction().execute(async (db) => {
      const { numUpdatedRows } = await db
        .updateTable("users")
        .set({ password_hash: hash })
        .where("username", "=", username)
        .executeTakeFirstOrThrow();
      if (!numUpdatedRows) throw noSuchUser(username);
      await db.deleteFrom("tokens").where("username", "=", username).where("id", "!=", keepTokenId).execute();
    });
  }

  /** Tokens stay while the account is disabled, so that their holder is told why, but they never work again. */
  async setDisabled(username: string, isDisabled: boolean): Promise<void> {
    await this.db.transaction().execute(async (db) => {
      if (isDisabled === (await isDisabledUser(db, username))) return;
      const disabled_at = isDisabled ? new Date().toISOString() : null;
      await db.updateTable("users").set({ disabled_at }).where("username", "=", username).execute();
      if (!isDisabled) await db.deleteFrom("tokens").where("username", "=", username).execute();
    });
  }

  async createToken({ username, label = "", expiresInSeconds, formats }: Login): Promise<NewToken> {
    const [token, now] = [newToken(), Date.now()];
    const row = {
      id: randomBytes(8).toString("hex"),
      hash: sha256(token),
      username,
      label,
      created_at: new Date(now).toISOString(),
      expires_at: expiresInSeconds ? new Date(now + expiresInSeconds * 1000).toISOString() : null,
      formats: formats ? JSON.stringify([...new Set(formats)]) : null,
    };
    await this.db.insertInto("tokens").values(row).execute();
    return { ...tokenOf(row), token };
  }

  async authenticate(token: string): Promise<Caller> {
    const row = await this.db
      .selectFrom("tokens")
      .innerJoin("users", "users.username", "tokens.username")
      .selectAll("tokens")
      .select("disabled_at")
      .where("hash", "=", sha256(token))
      .executeTakeFirst();
    if (!row) throw new Refusal("unauthenticated", "the token is unknown or revoked");
    const { id, expiresAt, formats } = tokenOf(row);
    if (expiresAt && Date.parse(expiresAt) <= Date.now()) {
      throw new Refusal("unauthenticated", `the token expired at ${expiresAt}`);
    }
    if (row.disabled_at) throw disabled(row.username);
    return { username: row.username, tokenId: id, formats };
  }

  async tokensOf(username: string): Promise<Token[]> {
    const query = this.db.selectFrom("tokens").selectAll().where("username", "=", username).orderBy("created_at");
    return (await query.execute()).map(tokenOf);
  }

  async revokeToken(username: string, id: string): Promise<void> {
    const { numDeletedRows } = await this.db
      .deleteFrom("tokens")
      .where("username", "=", username)
      .where("id", "=", id)
      .executeTakeFirstOrThrow();
    if (!numDeletedRows) throw new Refusal("not-found", `${username} has no token with the id ${id}`);
  }
}

async function isDisabledUser(db: Database, username: string): Promise<boolean> {
  const user = await db.selectFrom("users").select("disabled_at").where("username", "=", username).executeTakeFirst();
  if (!user) throw noSuchUser(username);
  return user.disabled_at !== null;
}

export async function requireActiveUser(db: Database, username: string): Promise<void> {
  if (await isDisabledUser(db, username)) throw disabled(username);
}

function disabled(username: string): Refusal {
  return new Refusal("account-disabled", `this registry's operator has disabled the account ${username}`);
}

function noSuchUser(username: string): Refusal {
  return new Refusal("not-found", `there is no user named ${username}`);
}
