/** The user's own settings and tokens. */
import { mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileError, UsageError } from "../errors.ts";
import { exclusively, readIfPresent, writeTogether } from "./files.ts";
import { parseSavedJson } from "./saved-json.ts";

export interface Login {
  username: string;
  token: string;
}

interface Files {
  "config.json": { registry?: string };
  /** By the address of the registry that made each. */
  "credentials.json": { logins?: Record<string, Login | undefined> };
}

function configFolder(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  return join(XDG_CONFIG_HOME || (process.platform === "win32" && APPDATA) || join(homedir(), ".config"), "binfmt");
}

export function configPath(file: keyof Files): string {
  return join(configFolder(), file);
}

export function readConfig<File extends keyof Files>(file: File): Files[File] {
  const path = configPath(file);
  const bytes = readIfPresent(path);
  let content: Files[File] & { version?: unknown };
  try {
    content = (bytes ? parseSavedJson(bytes) : {}) as typeof content;
  } catch {
    // The parser's message would quote the file, which may hold a token.
    throw new UsageError(`${path} is not valid JSON`, "Correct it, or delete it.");
  }
  if (typeof content !== "object" || content === null || (content.version ?? 1) !== 1) {
    throw new UsageError(`${path} is not a file that this version of binfmt knows`);
  }
  return content;
}

async function updateConfig<File extends keyof Files>(file: File, change: (old: Files[File]) => Files[File]) {
  const path = configPath(file);
  try {
    mkdirSync(configFolder(), { recursive: true, mode: 0o700 });
  } catch (error) {
    throw fileError(error, "make the folder", configFolder());
  }
  await exclusively(path, () => {
    const text = `${JSON.stringify({ version: 1, ...change(readConfig(file)) }, null, 2)}\n`;
    writeTogether(new Map([[path, text]]), 0o600);
  });
}

export function saveRegistry(registry: string | undefined): Promise<void> {
  return updateConfig("config.json", (config) => ({ ...config, registry }));
}

export function savedLogin(registry: string): Login | undefined {
  return readConfig("credentials.json").logins?.[registry];
}

export function saveLogin(registry: string, login: Login | undefined): Promise<void> {
  return updateConfig("credentials.json", (old) => ({ ...old, logins: { ...old.logins, [registry]: login } }));
}
