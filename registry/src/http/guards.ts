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

/** A token that is limited to some formats passes only where `admitsLimited` says so. */
export function authenticated(
  accounts: Accounts,
  admitsLimited: (formats: string[], params: Record<string, string>) => boolean = () => false,
): Guard {
  return async (request) => {
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
    if (!token) throw new Refusal("unauthenticated", "this needs a token, in an Authorization: Bearer header");
    request.caller = await accounts.authenticate(token);
    const { formats } = request.caller;
    if (formats && !admitsLimited(formats, request.params as Record<string, string>)) {
      throw new Refusal("token-limited", `this token may only publish and deprecate ${formats.join(", ")}`);
    }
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
