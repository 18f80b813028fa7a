import { randomBytes } from "node:crypto";
import type { NewToken } from "@binfmt/registry-api";
import type { Database } from "../database/tables.ts";
import { Refusal } from "../refusal.ts";
import { hashPassword, newToken, passwordMatches, sha256 } from "./secrets.ts";

/** Who makes a request, and with which token. */
export interface Caller {
  username: string;
  tokenId: string;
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
      .select("password_hash")
      .where("username", "=", username)
      .executeTakeFirst();
    if (!(await passwordMatches(password, user?.password_hash))) {
      throw new Refusal("wrong-password", "wrong username or password");
    }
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

  async createToken(username: string, label: string): Promise<NewToken> {
    const [id, token, createdAt] = [randomBytes(8).toString("hex"), newToken(), new Date().toISOString()];
    await this.db
      .insertInto("tokens")
      .values({ id, hash: sha256(token), username, label, created_at: createdAt })
      .execute();
    return { id, token, label, createdAt };
  }

  authenticate(token: string): Promise<Caller | undefined> {
    return this.db
      .selectFrom("tokens")
      .select(["username", "id as tokenId"])
      .where("hash", "=", sha256(token))
      .executeTakeFirst();
  }

  tokensOf(username: string): Promise<Omit<NewToken, "token">[]> {
    return this.db
      .selectFrom("tokens")
      .select(["id", "label", "created_at as createdAt"])
      .where("username", "=", username)
      .orderBy("created_at")
      .execute();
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

export function noSuchUser(username: string): Refusal {
  return new Refusal("not-found", `there is no user named ${username}`);
}
