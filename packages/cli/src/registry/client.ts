import { cliVersion } from "binfmt:built";
import { Problem } from "@binfmt/registry-api";
import { Check, Errors } from "typebox/schema";
import type { Static, TSchema } from "typebox/type";
import { CliError, DataError, EXIT_DATA, EXIT_USAGE, UsageError } from "../errors.ts";
import { warn } from "../io/output.ts";
import { type Address, chooseAddress, isExposed, type RegistryOptions } from "./address.ts";
import { savedLogin } from "./config.ts";

const MAX_ANSWER_BYTES = 32 * 2 ** 20;
const READ_SECONDS = 30;
/** Long enough to upload a publication and have it verified. */
const WRITE_SECONDS = 180;

const HINTS = new Map([
  ["unauthenticated", "Run `binfmt login`, or set BINFMT_TOKEN to a valid token."],
  ["version-exists", "Raise the version in the definition's format block."],
  ["reserved-name", "Choose another name in the definition's format block."],
  ["too-large", "Use fewer or smaller samples."],
]);

const NETWORK_REASONS = new Map([
  ["ECONNREFUSED", "nothing is listening there"],
  ["ENOTFOUND", "there is no such host"],
  ["ECONNRESET", "the connection broke"],
  ["UND_ERR_SOCKET", "the connection broke"],
]);

/** The registry said no. */
export class Refused extends CliError {
  constructor(
    readonly problem: Problem,
    hint = HINTS.get(problem.code),
  ) {
    super(problem.message, problem.code === "unreadable-sample" ? EXIT_DATA : EXIT_USAGE, hint);
  }
}

export function isRefusal(error: unknown, code: string): error is Refused {
  return error instanceof Refused && error.problem.code === code;
}

export class Unreachable extends UsageError {}

/** A path under /v1, in which each value stays one segment. */
export function route(parts: TemplateStringsArray, ...values: string[]): string {
  return `/v1${String.raw(parts, ...values.map(encodeURIComponent))}`;
}

/** Talks to one registry, and trusts nothing that it says. */
export class Registry {
  readonly url: string;

  constructor(
    private readonly address: Address,
    private readonly token?: string,
  ) {
    this.url = address.url;
    if (token !== undefined && !/^[!-~]+$/.test(token)) throw new UsageError("the token has characters that none has");
  }

  get<Schema extends TSchema>(path: string, schema: Schema): Promise<Static<Schema>> {
    return this.ask("GET", path, schema);
  }

  async ask<Schema extends TSchema>(method: string, path: string, schema: Schema, body?: object) {
    const answer = await this.send(method, path, body);
    if (Check(schema, answer)) return answer as Static<Schema>;
    const [flaw] = Errors(schema, answer)[1];
    const reason = answer === undefined ? "it is not JSON" : `${flaw.instancePath || "it"} is not valid`;
    throw new DataError(`the answer of ${this.url} is not that of a binfmt registry: ${reason}`);
  }

  async send(method: string, path: string, body?: object): Promise<unknown> {
    const response = await this.#request(method, path, body);
    const { status, headers } = response;
    const answer = await this.#readJson(response);
    if (response.ok) return answer;
    if (headers.has("location")) {
      throw new UsageError(`${this.url} redirects to ${headers.get("location")}`, "If you trust it, use that address.");
    }
    if (Check(Problem, answer)) throw new Refused(answer);
    const hint = status === 413 ? HINTS.get("too-large") : "Is it a binfmt registry, and is it running?";
    throw new UsageError(`${this.url} answered with status ${status}`, hint);
  }

  async #request(method: string, path: string, body: object | undefined): Promise<Response> {
    const headers = new Headers({ accept: "application/json", "user-agent": `binfmt/${cliVersion}` });
    if (this.token) headers.set("authorization", `Bearer ${this.token}`);
    if (body) headers.set("content-type", "application/json");
    try {
      return await fetch(this.url + path, {
        method,
        headers,
        body: body && JSON.stringify(body),
        // Following one could carry a password or a token elsewhere.
        redirect: "manual",
        signal: AbortSignal.timeout(1000 * (method === "GET" ? READ_SECONDS : WRITE_SECONDS)),
      });
    } catch (error) {
      throw new Unreachable(
        `cannot reach the registry at ${this.url} (from ${this.address.origin}): ${networkReason(error)}`,
        "Start one with `npm run registry` in a clone of binfmt, or with `npx @binfmt/registry`.\n" +
          "Choose another with --registry URL, BINFMT_REGISTRY or `binfmt registry URL`.",
      );
    }
  }

  /** `undefined` when the body is not JSON. */
  async #readJson(response: Response): Promise<unknown> {
    const chunks: Uint8Array[] = [];
    let size = 0;
    try {
      for await (const chunk of response.body ?? []) {
        size += chunk.length;
        if (size > MAX_ANSWER_BYTES) throw new Error("it is too large");
        chunks.push(chunk);
      }
    } catch (error) {
      throw new DataError(`the download from ${this.url} failed: ${networkReason(error)}`);
    }
    try {
      return JSON.parse(Buffer.concat(chunks).toString());
    } catch {
      return undefined;
    }
  }
}

function networkReason(error: unknown): string {
  const { name, cause } = error as Error;
  if (name === "TimeoutError") return "it does not answer in time";
  const { code = "", message } = (cause ?? error) as NodeJS.ErrnoException;
  return NETWORK_REASONS.get(code) ?? (message || code);
}

/** The chosen registry, for requests that need no token. */
export function anonymous(options: RegistryOptions): Registry {
  return new Registry(chooseAddress(options));
}

/** The chosen registry, for requests that carry a password or `token`. */
export function confidential(options: RegistryOptions, token?: string): Registry {
  const address = chooseAddress(options);
  if (isExposed(address)) warn(`${address.url} is not HTTPS, so others on the network can read your credentials`);
  return new Registry(address, token);
}

/** BINFMT_TOKEN, or else the token that the chosen registry itself gave at login. */
export function tokenFor(options: RegistryOptions): string | undefined {
  return process.env.BINFMT_TOKEN?.trim() || savedLogin(chooseAddress(options).url)?.token;
}

export function loggedIn(options: RegistryOptions): Registry {
  const token = tokenFor(options);
  if (token) return confidential(options, token);
  throw new UsageError(
    `you are not logged in to ${chooseAddress(options).url}`,
    "Run `binfmt login`, or `binfmt signup` if you have no account. In CI, set BINFMT_TOKEN.",
  );
}
