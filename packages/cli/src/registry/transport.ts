/** One request to a registry: through the proxy if there is one, and again while the registry is busy. */
import { cliVersion } from "binfmt:built";
import { setTimeout } from "node:timers/promises";
import { DataError, UsageError } from "../errors.ts";
import { note } from "../io/output.ts";
import { plural } from "../terminal/text.ts";
import type { Address } from "./address.ts";
import { LOCK_FILE } from "./lock.ts";
import { type Forwarder, proxyFor } from "./proxy.ts";

const MAX_ANSWER_BYTES = 32 * 2 ** 20;
const HURRIED_SECONDS = 3;
const READ_SECONDS = 30;
/** Long enough to upload a publication and have it verified. */
const WRITE_SECONDS = 180;
const MAX_RETRIES = 3;
const MAX_WAIT_SECONDS = 60;
/** A 503 leaves open whether the work was done, and a second try of these would then fail for that reason. */
const UNREPEATABLE = ["/v1/users", "/v1/user/password"];

const NETWORK_REASONS = new Map([
  ["ECONNREFUSED", "nothing is listening there"],
  ["ENOTFOUND", "there is no such host"],
  ["ECONNRESET", "the connection broke"],
  ["EPIPE", "the connection broke"],
  ["UND_ERR_SOCKET", "the connection broke"],
]);

export interface Request {
  method: string;
  path: string;
  body?: object;
  token?: string;
  /** For an answer that the command can do without. */
  hurried?: boolean;
}

export interface Reply {
  status: number;
  headers: Headers;
  body: Buffer;
  /** How long the registry asks to be left alone. */
  retrySeconds?: number;
}

/** The request did not arrive. */
export class Unreachable extends UsageError {}

/** The request may have arrived, but no whole reply did. */
export class Unanswered extends UsageError {}

export async function exchange(address: Address, request: Request): Promise<Reply> {
  for (let retries = 0; ; retries++) {
    const response = await send(address, request);
    const { status, headers } = response;
    const retrySeconds = secondsUntil(headers.get("retry-after"));
    const reply = { status, headers, body: await bodyOf(response, address, request), retrySeconds };
    const busy = status === 429 || (status === 503 && !UNREPEATABLE.includes(request.path));
    const wait = retrySeconds ?? 2 ** retries;
    if (!busy || request.hurried || retries === MAX_RETRIES || wait > MAX_WAIT_SECONDS) return reply;
    note(`${address.url} is busy (status ${status}). Trying again in ${plural(wait, "second")}.`);
    await setTimeout(1000 * wait);
  }
}

/** Retry-After is a number of seconds, or a date. */
function secondsUntil(header: string | null): number | undefined {
  if (header === null) return undefined;
  const seconds = /^\d+$/.test(header) ? Number(header) : Math.ceil((Date.parse(header) - Date.now()) / 1000);
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

async function send(address: Address, { method, path, body, token, hurried }: Request): Promise<Response> {
  const seconds = hurried ? HURRIED_SECONDS : method === "GET" ? READ_SECONDS : WRITE_SECONDS;
  const init = {
    method,
    headers: {
      accept: "application/json",
      "user-agent": `binfmt/${cliVersion}`,
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { "content-type": "application/json" }),
    },
    body: body && JSON.stringify(body),
    // Following one could carry a password or a token elsewhere.
    redirect: "manual" as const,
    signal: AbortSignal.timeout(1000 * seconds),
  };
  const proxy = proxyFor(address.url);
  try {
    if (!proxy) return await fetch(address.url + path, init);
    return await (await import("./proxied-fetch.ts")).fetchThrough(proxy.url, address.url + path, init);
  } catch (error) {
    const reason = networkReason(error);
    if (method !== "GET" && /^the connection broke|in time$/.test(reason)) {
      throw new Unanswered(`no reply came from ${address.url}: ${reason}`, "It may have made the change all the same.");
    }
    const through = proxy ? ` through the proxy at ${proxy.url.origin}` : "";
    const message = `cannot reach the registry at ${address.url} (from ${address.origin})${through}: ${reason}`;
    throw new Unreachable(message, adviceFor(address, proxy));
  }
}

function adviceFor({ origin }: Address, proxy: Forwarder | undefined): string {
  if (proxy) return `Check ${proxy.variable}, or list the registry's host in NO_PROXY.`;
  if (origin === LOCK_FILE) {
    return (
      "Start the registry at that address, or restore from a mirror with `binfmt fetch --registry URL`.\n" +
      "If it has moved, pin the new address with `binfmt fetch NAME@RANGE --registry URL`."
    );
  }
  return (
    "Start one with `npm run registry` in a clone of binfmt, or with `npx @binfmt/registry`.\n" +
    (origin === "--registry"
      ? "Or give --registry another address."
      : "Choose another with --registry URL, BINFMT_REGISTRY or `binfmt registry URL`.")
  );
}

async function bodyOf(response: Response, { url }: Address, { method }: Request): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > MAX_ANSWER_BYTES) throw new Error("it is too large");
      chunks.push(chunk);
    }
  } catch (error) {
    const Failure = method === "GET" ? DataError : Unanswered;
    throw new Failure(`the download from ${url} failed: ${networkReason(error)}`);
  }
  return Buffer.concat(chunks);
}

function networkReason(error: unknown): string {
  if ((error as Error).name === "TimeoutError") return "it does not answer in time";
  let root = error as NodeJS.ErrnoException;
  while (root.cause instanceof Error) root = root.cause;
  const { code = "", message } = root;
  return NETWORK_REASONS.get(code) ?? (message || code || "the request was refused");
}
