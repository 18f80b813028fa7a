// Runs a command with TEST_DATABASE_URL set to a throwaway PostgreSQL cluster on loopback, then removes the cluster.
// node scripts/with-postgres.mjs COMMAND [ARGUMENTS…]
import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

/** Debian keeps the server's programs off the PATH. */
function findPrograms() {
  const debian = "/usr/lib/postgresql";
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => b - a) : [];
  const folders = [...process.env.PATH.split(delimiter), ...versions.map((version) => join(debian, version, "bin"))];
  return folders.find((folder) => existsSync(join(folder, "initdb")));
}

/** PostgreSQL refuses to run as root. */
function clusterOwner() {
  if (process.getuid() !== 0) return { uid: process.getuid(), gid: process.getgid() };
  const id = (flag) => Number(execFileSync("id", [flag, "postgres"]));
  return { uid: id("-u"), gid: id("-g") };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const [command, ...args] = process.argv.slice(2);
const programs = findPrograms();
if (!command || !programs) {
  console.error(command ? "PostgreSQL is not installed: there is no initdb." : "Give a command to run.");
  process.exit(2);
}

const owner = clusterOwner();
const folder = mkdtempSync(join(tmpdir(), "binfmt-postgres-"));
const data = join(folder, "data");
const password = randomBytes(16).toString("hex");
const port = await freePort();
const run = (program, ...options) =>
  execFileSync(join(programs, program), ["-D", data, ...options], { ...owner, cwd: folder, stdio: "pipe" });

let child;
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child?.kill(signal));
try {
  writeFileSync(join(folder, "password"), password);
  chownSync(folder, owner.uid, owner.gid);
  run("initdb", "--username=binfmt", "--pwfile=password", "--auth=scram-sha-256", "-E", "UTF8", "--locale=C", "-N");
  run("pg_ctl", "start", "--wait", "--log=log", "-o", `-h 127.0.0.1 -p ${port} -k ''`);
  const TEST_DATABASE_URL = `postgres://binfmt:${password}@127.0.0.1:${port}/postgres`;
  child = spawn(command, args, { stdio: "inherit", env: { ...process.env, TEST_DATABASE_URL } });
  process.exitCode = (await once(child, "exit"))[0] ?? 1;
} finally {
  if (existsSync(join(data, "postmaster.pid"))) run("pg_ctl", "stop", "--mode=immediate");
  rmSync(folder, { recursive: true });
}
