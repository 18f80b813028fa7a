import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import { join, relative } from "node:path";
import { onTestFinished } from "vitest";
import { workspace } from "./run.ts";

export const sha256 = (text) => createHash("sha256").update(text).digest("hex");

/** A registry on a port of its own. Each route is a JSON value or a handler, and a test may change them. */
export async function mockRegistry() {
  const routes = {};
  const requests = [];
  const server = createServer((request, response: ServerResponse) => {
    requests.push({ method: request.method, url: request.url, authorization: request.headers.authorization });
    const answer = routes[request.url.split("?")[0]];
    if (typeof answer === "function") answer(response);
    else response.writeHead(answer ? 200 : 404).end(JSON.stringify(answer ?? { code: "not-found", message: "no" }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => new Promise((closed) => server.close(closed).closeAllConnections());
  onTestFinished(close);

  /** Adds a version above those before it, and returns its release. */
  function add(name, version, definition = `format ${name} { version "${version}" }\nstruct A { a: u8 }\n`) {
    const common = { name, version, description: "", extensions: [], mime: [], publishedAt: "2020-01-01T00:00:00Z" };
    const release = { ...common, definition, sha256: sha256(definition), signatures: [], readme: "", samples: [] };
    const versions = [release, ...(routes[`/v1/formats/${name}`]?.versions ?? [])].map((entry) => ({ ...entry }));
    routes[`/v1/formats/${name}`] = {
      ...common,
      official: false,
      sampleCount: 0,
      roundTrips: false,
      owners: [],
      versions,
    };
    routes[`/v1/formats/${name}/${version}`] = release;
    return release;
  }
  return { url: `http://127.0.0.1:${server.address().port}`, routes, requests, add, close };
}

/** A workspace whose CLI has its own config folder, and uses the registry at `url`. */
export function projectOf({ url }, files = {}) {
  const { path, run } = workspace(files);
  const env = { XDG_CONFIG_HOME: path("config"), BINFMT_REGISTRY: url, BINFMT_TOKEN: "" };
  const read = (file) => readFileSync(path(file), "utf8");
  return {
    path,
    read,
    run: (args, options = {}) => run(args, { ...options, env: { ...env, ...options.env } }),
    /** Every file and folder, with its content. */
    snapshot() {
      const entries = readdirSync(path("."), { recursive: true, withFileTypes: true }).map((entry) => {
        const file = relative(path("."), join(entry.parentPath, entry.name));
        return [file, entry.isFile() ? read(file) : null];
      });
      return Object.fromEntries(entries);
    },
  };
}
