import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import { join, relative } from "node:path";
import { expect, onTestFinished } from "vitest";
import { workspace } from "./run.ts";

export const sha256 = (text) => createHash("sha256").update(text).digest("hex");

export function refusing(status, code, message, { headers = {}, ...more } = {}) {
  return (response) => response.writeHead(status, headers).end(JSON.stringify({ code, message, ...more }));
}

/** A route that gives these answers one after another, and then keeps to the last. */
export function inTurn(...answers) {
  return (response, request) => {
    const answer = answers.length > 1 ? answers.shift() : answers[0];
    request
      .resume()
      .on("end", () => (typeof answer === "function" ? answer(response) : response.end(JSON.stringify(answer))));
  };
}

export async function expectNoChange(project, args, message, options?) {
  const before = project.snapshot();
  const { code, stderr } = await project.run(args, options);
  expect(stderr).toMatch(message);
  expect(code).not.toBe(0);
  expect(project.snapshot()).toEqual(before);
}

/** A registry on a port of its own. Each route is a JSON value or a handler, and a test may change them. */
export async function mockRegistry() {
  const routes = {};
  const requests = [];
  const server = createServer((request, response: ServerResponse) => {
    requests.push({ method: request.method, url: request.url, authorization: request.headers.authorization });
    const answer = routes[request.url.split("?")[0]];
    if (typeof answer === "function") answer(response, request);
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

  /** Adds a version that imports these, each `name@range`, and has a field of each. */
  function addImporting(name, version, imports) {
    const dependencies = imports.map((text) => ({ name: text.split("@")[0], range: text.split("@")[1], version }));
    const source = [
      `format ${name} { version "${version}" }`,
      ...dependencies.map(({ name, range }) => `import "${range === "*" ? name : `${name}@${range}`}" as ${name}`),
      `struct A { ${dependencies.map(({ name }) => `${name}: ${name}`).join("; ")} }`,
    ].join("\n");
    const release = add(name, version);
    const extra = { sourceSha256: sha256(source), dependencies };
    Object.assign(routes[`/v1/formats/${name}`].versions[0], extra);
    return Object.assign(release, { source, ...extra });
  }

  function takeDown(name, version, reason) {
    const detail = routes[`/v1/formats/${name}`];
    detail.versions = detail.versions.filter((each) => each.version !== version);
    Object.assign(detail, { version: detail.versions[0].version, takenDown: [{ version, reason }] });
    routes[`/v1/formats/${name}/${version}`] = refusing(
      410,
      "taken-down",
      `${name}@${version} was taken down: ${reason}`,
    );
  }
  return { url: `http://127.0.0.1:${server.address().port}`, routes, requests, add, addImporting, takeDown, close };
}

/** A workspace whose CLI has its own config folder, and uses the registry at `url`. */
export function projectOf({ url }, files = {}) {
  const { path, run } = workspace(files);
  const env = { XDG_CONFIG_HOME: path("config"), BINFMT_REGISTRY: url, BINFMT_TOKEN: "" };
  const read = (file) => readFileSync(path(file), "utf8");
  return {
    path,
    read,
    pins: () => JSON.parse(read("binfmt.lock")).formats,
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
