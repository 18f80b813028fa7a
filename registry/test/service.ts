/** Starts the built registry: on SQLite, or on PostgreSQL when TEST_DATABASE_URL is set. */
import { type ChildProcess, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import pg from "pg";

export const postgresUrl = process.env.TEST_DATABASE_URL;
export const packageFolder = fileURLToPath(new URL("..", import.meta.url));

export async function queryPostgres(url: string, text: string): Promise<unknown[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

/** An empty database, and the processes that use it. */
export class Deployment {
  readonly #children = new Set<ChildProcess>();
  /** More variables for the processes that start from now on. */
  env: Record<string, string> = {};
  /** A command that starts them. */
  launcher: string[] = [];

  private constructor(
    readonly folder: string,
    readonly databaseUrl: string,
  ) {}

  static async create(): Promise<Deployment> {
    const folder = mkdtempSync(join(tmpdir(), "binfmt-registry-"));
    if (!postgresUrl) return new Deployment(folder, "");
    const name = `binfmt_${randomBytes(6).toString("hex")}`;
    await queryPostgres(postgresUrl, `create database ${name}`);
    return new Deployment(folder, new URL(name, postgresUrl).href);
  }

  get data(): string {
    return join(this.folder, "data");
  }

  #spawn(args: string[], from: string) {
    const storage = this.databaseUrl ? [] : ["--data", this.data];
    const [program, ...rest] = [...this.launcher, process.execPath, join(from, "bin/binfmt-registry.js")];
    const child = spawn(program, [...rest, ...storage, ...args], {
      cwd: this.folder,
      env: { ...process.env, DATABASE_URL: this.databaseUrl, ...this.env },
    });
    const output = { stdout: "", stderr: "" };
    child.stdout.on("data", (chunk) => (output.stdout += chunk));
    child.stderr.on("data", (chunk) => (output.stderr += chunk));
    this.#children.add(child);
    const ended = once(child, "close").then(([code]) => {
      this.#children.delete(child);
      return { code: code as number | null, ...output };
    });
    return { child, ended };
  }

  /** Runs a command to its end. */
  run(...args: string[]) {
    return this.#spawn(args, packageFolder).ended;
  }

  /** `from` is the folder of the registry's package. */
  async start(args: string[] = [], from = packageFolder) {
    const { child, ended } = this.#spawn(["--port", "0", ...args], from);
    const url = await new Promise<string>((resolve, reject) => {
      createInterface(child.stdout).on("line", (line) => line.includes('"ready"') && resolve(JSON.parse(line).url));
      ended.then(({ stderr }) => reject(new Error(`the registry did not start: ${stderr}`)));
    });
    const stop = (signal: NodeJS.Signals = "SIGTERM") => {
      child.kill(signal);
      return ended;
    };
    return { url, stop };
  }

  async destroy(): Promise<void> {
    await Promise.all([...this.#children].map((child) => child.kill("SIGKILL") && once(child, "close")));
    rmSync(this.folder, { recursive: true, force: true });
    if (!postgresUrl) return;
    await queryPostgres(postgresUrl, `drop database ${new URL(this.databaseUrl).pathname.slice(1)} with (force)`);
  }
}
