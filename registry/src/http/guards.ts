/** Hooks that run when a request's headers have arrived, before its body is read. */
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { Refusal } from "../refusal.ts";
import type { Accounts, Caller } from "../store/accounts.ts";

declare module "fastify" {
  interface FastifyRequest {
    /** Set by the `authenticated` guard. */
    caller: Caller;
  }
}

export type Guard = (request: FastifyRequest, reply: FastifyReply) => Promise<void>;

export function authenticated(accounts: Accounts): Guard {
  return async (request) => {
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
    if (!token) throw new Refusal("unauthenticated", "this needs a token, in an Authorization: Bearer header");
    const caller = await accounts.authenticate(token);
    if (!caller) throw new Refusal("unauthenticated", "the token is unknown or revoked");
    request.caller = caller;
  };
}

/** One allowance a minute, shared by all routes that use the guard. A `max` of 0 is no limit. */
export function rateLimited(app: FastifyInstance, max: number, what: string, per: "client" | "user"): Guard {
  if (max === 0) return async () => {};
  const byUser = { keyGenerator: (request: FastifyRequest) => request.caller.username };
  const count = app.createRateLimit({ max, timeWindow: 60_000, ...(per === "user" && byUser) });
  return async (request, reply) => {
    const state = await count(request);
    if (state.isAllowed || !state.isExceeded) return;
    reply.header("retry-after", state.ttlInSeconds);
    throw new Refusal("rate-limit", `more than ${max} ${what} in a minute: try again in ${state.ttlInSeconds} s`);
  };
}
