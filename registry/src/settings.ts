import { type Command, InvalidArgumentError, Option } from "commander";
import type { Storage } from "./database/open.ts";
import type { VerifierLimits } from "./verifier/verifier.ts";

export interface Settings extends Storage, VerifierLimits {
  host: string;
  port: number;
  signup: boolean;
  trustProxy?: string;
  rateLimit: number;
  loginLimit: number;
  publishLimit: number;
  bodyMegabytes: number;
  shutdownSeconds: number;
  logLevel: string;
}

/** Each option can be set in the environment too: `--rate-limit` is BINFMT_REGISTRY_RATE_LIMIT. */
function option(flags: string, description: string): Option {
  const created = new Option(flags, description);
  return created.env(`BINFMT_REGISTRY_${created.name().replaceAll("-", "_").toUpperCase()}`);
}

function numeric(kind: "whole number" | "number", least: number, most: number): (text: string) => number {
  const pattern = kind === "number" ? /^\d+(\.\d+)?$/ : /^\d+$/;
  return (text) => {
    if (pattern.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a ${kind} from ${least} to ${most}.`);
  };
}

const perMinute = numeric("whole number", 0, Number.MAX_SAFE_INTEGER);

export function options(): Option[] {
  return [
    option("--host <address>", "the address to listen on").default("127.0.0.1"),
    option("--port <n>", "the port; 0 picks a free one")
      .argParser(numeric("whole number", 0, 65535))
      .default(4780),
    option("--data <dir>", "the folder for SQLite; as a flag, it overrides DATABASE_URL").default(".registry-data"),
    option("--no-signup", "let only the operator make accounts"),
    option("--trust-proxy <addresses>", "proxies whose X-Forwarded-For is believed, as 127.0.0.1,10.0.0.0/8"),
    option("--rate-limit <n>", "requests a minute for each client; 0 for no limit").argParser(perMinute).default(1200),
    option("--login-limit <n>", "logins and sign-ups a minute for each client").argParser(perMinute).default(30),
    option("--publish-limit <n>", "publications a minute for each user").argParser(perMinute).default(120),
    option("--body-megabytes <n>", "the size of a publication, with its samples in base64")
      .argParser(numeric("number", 0.01, 256))
      .default(16),
    option("--verify-seconds <n>", "time to compile a publication and run its samples")
      .argParser(numeric("number", 0.01, 3600))
      .default(10),
    option("--verify-megabytes <n>", "memory for the same")
      .argParser(numeric("whole number", 32, 65536))
      .default(256),
    option("--database-seconds <n>", "the longest wait for a query, a connection or a lock")
      .argParser(numeric("number", 0.1, 3600))
      .default(10),
    option("--shutdown-seconds <n>", "time for requests in progress to finish, after SIGTERM")
      .argParser(numeric("number", 0, 3600))
      .default(25),
    option("--log-level <level>", "the least that is logged")
      .choices(["debug", "info", "warn", "error", "silent"])
      .default("info"),
  ];
}

/** Removes the variables that set nothing. Commander would take the mere presence of a switch for "yes". */
export function tidyEnvironment(env: NodeJS.ProcessEnv): void {
  for (const { envVar = "", required } of options()) {
    const value = env[envVar];
    if (value === undefined) continue;
    // Kubernetes and Docker give the address of a service named binfmt-registry as BINFMT_REGISTRY_PORT.
    const isServiceLink = envVar.endsWith("_PORT") && /^(tcp|udp|sctp):\/\//.test(value);
    if (value === "" || isServiceLink || (!required && !isYes(envVar, value))) delete env[envVar];
  }
}

function isYes(variable: string, value: string): boolean {
  if (/^(true|yes|on|1)$/i.test(value)) return true;
  if (/^(false|no|off|0)$/i.test(value)) return false;
  throw new Error(`${variable} must be true or false, not ${JSON.stringify(value)}`);
}

/** A flag comes before the environment. Where both kinds of database are named, it says which one is used. */
export function settingsOf(program: Command): Settings {
  const databaseUrl = process.env.DATABASE_URL || undefined;
  const dataSource = program.getOptionValueSource("data");
  if (databaseUrl && dataSource === "cli") {
    console.error("warning: DATABASE_URL is ignored, because --data chooses SQLite");
    return program.opts<Settings>();
  }
  if (databaseUrl && dataSource === "env") {
    console.error("warning: BINFMT_REGISTRY_DATA is ignored, because DATABASE_URL chooses PostgreSQL");
  }
  return { ...program.opts<Settings>(), databaseUrl };
}
