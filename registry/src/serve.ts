import { destination, type Logger, pino, stdTimeFunctions } from "pino";
import { createApp } from "./app.ts";
import { openDatabase } from "./database/open.ts";
import type { Api } from "./http/api.ts";
import { seed } from "./seed.ts";
import type { Settings } from "./settings.ts";
import { Accounts } from "./store/accounts.ts";
import { Catalog } from "./store/catalog.ts";
import { Verifier } from "./verifier/verifier.ts";

/** After requests have had their time, for closing the database and the verifier. */
const CLEAN_UP_SECONDS = 3;

function createLogger(level: string): Logger {
  // A slow reader of the log must not stall requests, nor fill the memory: past 16 MiB, lines are dropped.
  const stream = destination({ sync: false, maxLength: 16 * 2 ** 20 });
  return pino({ level, timestamp: stdTimeFunctions.isoTime, formatters: { level: (level) => ({ level }) } }, stream);
}

/** Runs the registry until SIGINT or SIGTERM. It listens only once it is migrated and seeded. */
export async function serve(settings: Settings): Promise<void> {
  const log = createLogger(settings.logLevel);
  const db = await openDatabase(settings, { create: true });
  const verifier = new Verifier(settings);
  try {
    await seed({ db, verifier }, log);
    const catalog = new Catalog(db);
    await catalog.refresh();
    const api = await createApp({ settings, db, verifier, catalog, accounts: new Accounts(db) }, log);
    const stopped = stopSignal();
    const url = await listen(api, settings);
    log.info({ url, database: settings.databaseUrl ? "postgres" : "sqlite" }, "ready");
    if (process.stdout.isTTY) console.log(`\nThe binfmt registry is at ${url}. Ctrl-C stops it.\n`);

    log.info({ signal: await stopped }, "stopping");
    exitAtLatestIn(settings.shutdownSeconds + CLEAN_UP_SECONDS, log);
    await drain(api, settings.shutdownSeconds);
  } finally {
    verifier.close();
    await db.destroy();
  }
}

async function listen(api: Api, { host, port }: Settings): Promise<string> {
  try {
    return await api.listen({ host, port });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "EADDRINUSE") throw cause;
    throw new Error(`port ${port} of ${host} is in use: choose another with --port`, { cause });
  }
}

/** Later signals are ignored, because npm and the terminal both pass on one Ctrl-C. */
function stopSignal(): Promise<string> {
  return new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
}

function exitAtLatestIn(seconds: number, log: Logger): void {
  const exit = () => {
    log.warn("stopped with work unfinished");
    process.exit(1);
  };
  setTimeout(exit, seconds * 1000).unref();
}

/** Lets requests in progress finish, for a while. */
async function drain(api: Api, seconds: number): Promise<void> {
  const sweep = setInterval(() => api.server.closeIdleConnections(), 100);
  const deadline = setTimeout(() => api.server.closeAllConnections(), seconds * 1000);
  await api.close();
  clearInterval(sweep);
  clearTimeout(deadline);
}
