/** Loads one registry of 10,000 formats over loopback. The load generator shares the machine with it. */
import { readFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { join } from "node:path";
import autocannon from "autocannon";
import { openDatabase } from "../src/database/open.ts";
import { Accounts } from "../src/store/accounts.ts";
import { publish } from "../src/store/changes.ts";
import { Deployment, packageFolder } from "../test/service.ts";

const FORMATS = 10_000;
const SECONDS = Number(process.argv[2] ?? 10);
const CONNECTIONS = 10;
const KINDS = "image audio video archive font mesh save firmware capture database".split(" ");
const SYLLABLES = "ba ko mi zu ter lan pro vex dor qui sam nel fi gra hop".split(" ");

let state = 1;
function random(limit: number): number {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}
const pick = <T>(items: T[]): T => items[random(items.length)];
const word = () => pick(SYLLABLES) + pick(SYLLABLES) + pick(SYLLABLES);
const names = Array.from({ length: FORMATS }, (_, index) => `${word()}-${index}`);

/** Straight into the store: verifying 10,000 publications would only measure the compiler. */
async function fill({ data, databaseUrl }: Deployment): Promise<void> {
  const gif = (file: string) => readFileSync(join(packageFolder, "node_modules/@formats/gif", file), "utf8");
  const [template, readme] = [gif("gif.binfmt"), gif("README.md")];
  const db = await openDatabase({ data, databaseUrl, databaseSeconds: 10 }, { create: true });
  await new Accounts(db).create("bench", "not a secret");
  for (const name of names) {
    const [kind, extension] = [pick(KINDS), word()];
    const description = `A binary ${kind} format for ${Array.from({ length: 12 }, word).join(" ")}.`;
    const findings = {
      description,
      extensions: [extension],
      mime: [`${kind}/x-${extension}`],
      signatures: [],
      samples: [],
    };
    const definition = template.replace("format gif", `format ${name}`);
    await publish(
      db,
      { name, version: "1.0.0", source: definition, definition, readme, samples: [], findings },
      "bench",
    );
  }
  await db.destroy();
}

async function measure(url: string, path: () => string, length: { duration: number } | { amount: number }) {
  const requests = [{ setupRequest: (request: autocannon.Request) => ({ ...request, path: path() }) }];
  const result = await autocannon({ url, connections: CONNECTIONS, requests, sampleInt: 100, ...length });
  if (result.non2xx || result.errors) throw new Error(`${result.non2xx + result.errors} requests failed`);
  const { p50, p99 } = result.latency;
  return { "per second": Math.round(result["2xx"] / result.duration), "p50 ms": p50, "p99 ms": p99 };
}

/** From words that match every format to words that match none. */
const queries = [
  () => "",
  () => "binary format",
  () => pick(KINDS),
  () => `${pick(KINDS)} ${pick(SYLLABLES)}`,
  () => word(),
  () => pick(names),
  () => `${pick(KINDS)}/x-${word()}`,
  () => "nowhere",
];

const deployment = await Deployment.create();
try {
  const database = deployment.databaseUrl ? "PostgreSQL" : "SQLite";
  console.log(`${database}, Node ${process.version}, ${availableParallelism()} × ${cpus()[0].model}`);
  console.log(`Load average before: ${loadavg()[0].toFixed(2)}. Storing ${FORMATS} formats…`);
  await fill(deployment);
  const { url } = await deployment.start(["--rate-limit", "100000000"]);
  const definitionPath = (name: string) => `/v1/formats/${name}/1.0.0`;
  const searchPath = () => `/v1/formats?q=${encodeURIComponent(pick(queries)())}`;
  // Warms up the JavaScript engines on a format that is not measured.
  await measure(url, () => definitionPath("gif"), { duration: 2 });
  let next = 0;
  console.table({
    "definitions, each once": await measure(url, () => definitionPath(names[next++ % FORMATS]), { amount: FORMATS }),
    "definitions, at random": await measure(url, () => definitionPath(pick(names)), { duration: SECONDS }),
    searches: await measure(url, searchPath, { duration: SECONDS }),
  });
} finally {
  await deployment.destroy();
}
