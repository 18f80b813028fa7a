import { Problem } from "@binfmt/registry-api";
import { Check, Errors } from "typebox/schema";
import type { Static, TSchema } from "typebox/type";
import { CliError, DataError, EXIT_DATA, EXIT_USAGE, UsageError } from "../errors.ts";
import { warn } from "../io/output.ts";
import { plural } from "../terminal/text.ts";
import { type Address, chooseAddress, isExposed, type RegistryOptions } from "./address.ts";
import { savedLogin } from "./config.ts";
import { exchange, type Request, Unanswered } from "./transport.ts";

const HINTS = new Map([
  ["unauthenticated", "Run `binfmt login`, or set BINFMT_TOKEN to a valid token."],
  ["version-exists", "Raise the version in the definition's format block."],
  ["reserved-name", "Choose another name in the definition's format block."],
  ["look-alike-name", "Choose another name in the definition's format block."],
  ["unresolved-dependency", "Publish that format first, or add --bundle to include a copy of it in yours."],
  ["token-limited", "Use another token: `binfmt tokens` lists what each may do."],
  ["too-large", "Use fewer or smaller samples."],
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

/** A path under /v1, in which each value stays one segment. */
export function route(parts: TemplateStringsArray, ...values: string[]): string {
  return `/v1${String.raw(parts, ...values.map(encodeURIComponent))}`;
}

/** Talks to one registry, and trusts nothing that it says. */
export class Registry {
  readonly url: string;

  constructor(
    readonly address: Address,
    private readonly options: Pick<Request, "token" | "hurried"> = {},
  ) {
    const { token } = options;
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
    return jsonOf(await this.bytes(method, path, body));
  }

  async bytes(method: string, path: string, body?: object): Promise<Buffer> {
    const reply = await exchange(this.address, { ...this.options, method, path, body });
    const { status, headers } = reply;
    if (status >= 200 && status < 300) return reply.body;
    if (headers.has("location")) {
      throw new UsageError(`${this.url} redirects to ${headers.get("location")}`, "If you trust it, use that address.");
    }
    const answer = jsonOf(reply.body);
    const later = reply.retrySeconds ? `Try again in ${plural(reply.retrySeconds, "second")}.` : undefined;
    if (Check(Problem, answer)) throw new Refused(answer, later);
    const hint = status === 413 ? HINTS.get("too-large") : (later ?? "Is it a binfmt registry, and is it running?");
    // A gateway gives these when it has lost the registry, which may have done the work all the same.
    const Failure = status === 502 || status === 504 ? Unanswered : UsageError;
    throw new Failure(`${this.url} answered with status ${status}`, hint);
  }
}

/** `undefined` when the body is not JSON. */
function jsonOf(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}

/** The chosen registry, for requests that need no token. */
export function anonymous(options: RegistryOptions): Registry {
  return new Registry(chooseAddress(options));
}

/** The chosen registry, for requests that carry a password or `token`. */
export function confidential(options: RegistryOptions, token?: string): Registry {
  const address = chooseAddress(options);
  if (isExposed(address)) warn(`${address.url} is not HTTPS, so others on the network can read your credentials`);
  return new Registry(address, { token });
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
