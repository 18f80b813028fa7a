import type { FastifyReply, FastifyRequest } from "fastify";
import { sha256 } from "../store/secrets.ts";

/** On every response. Nothing that the API returns may run or load anything; the web app's files relax that. */
export const DEFAULT_HEADERS = {
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'; sandbox",
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
  "cache-control": "no-cache",
};

export const IMMUTABLE = "public, max-age=31536000, immutable";

export interface Tagged {
  body: Buffer;
  etag: string;
}

export function tagged(body: Buffer, hash: string = sha256(body)): Tagged {
  return { body, etag: `"${hash}"` };
}

export function taggedJson(value: unknown): Tagged {
  return tagged(Buffer.from(JSON.stringify(value)));
}

/** Sends the body, or 304 to a client that has it. A proxy that compresses may have made the tag weak. */
export function sendTagged(request: FastifyRequest, reply: FastifyReply, { body, etag }: Tagged, type: string): void {
  const known = request.headers["if-none-match"];
  reply.header("etag", etag);
  if (known === "*" || known?.includes(etag)) reply.code(304).send();
  else reply.type(type).send(body);
}
