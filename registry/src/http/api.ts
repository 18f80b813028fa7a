import type { IncomingMessage, ServerResponse } from "node:http";
import { FormatName, Problem, Version } from "@binfmt/registry-api";
import type { TypeBoxTypeProvider } from "@fastify/type-provider-typebox";
import type { FastifyBaseLogger, FastifyInstance, RawServerDefault } from "fastify";
import * as Type from "typebox/type";
import type { Database } from "../database/tables.ts";
import type { Settings } from "../settings.ts";
import type { Accounts } from "../store/accounts.ts";
import type { Catalog } from "../store/catalog.ts";
import type { Verifier } from "../verifier/verifier.ts";

/** Fastify, with each handler's types inferred from its schemas. */
export type Api = FastifyInstance<
  RawServerDefault,
  IncomingMessage,
  ServerResponse,
  FastifyBaseLogger,
  TypeBoxTypeProvider
>;

export interface Services {
  settings: Settings;
  db: Database;
  accounts: Accounts;
  catalog: Catalog;
  verifier: Verifier;
}

export const FormatPath = Type.Object({ name: FormatName });
export const ReleasePath = Type.Object({ name: FormatName, version: Version });
export const Empty = Type.Null({ description: "Done" });
export const problems = { "4xx": Problem, "5xx": Problem };
/** Marks a route in the OpenAPI document as needing a token. */
export const security = [{ token: [] }];
