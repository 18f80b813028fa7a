import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { Deployment } from "./service.ts";

export const PASSWORD = "correct horse battery";
export const NO_LIMITS = ["--rate-limit", "0", "--login-limit", "0", "--publish-limit", "0"];

export class Client {
  constructor(
    public url = "",
    public token?: string,
  ) {}

  async call(method, path, json?, headers = {}) {
    const response = await fetch(this.url + path, {
      method,
      body: json && JSON.stringify(json),
      headers: {
        ...(json && { "content-type": "application/json" }),
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...headers,
      },
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const body = response.headers.get("content-type")?.includes("json") ? JSON.parse(bytes.toString()) : undefined;
    return { status: response.status, headers: Object.fromEntries(response.headers), bytes, body };
  }

  get(path, headers?) {
    return this.call("GET", path, undefined, headers);
  }

  async logIn(username, password = PASSWORD) {
    const { status, body } = await this.call("POST", "/v1/tokens", { username, password });
    expect(status).toBe(201);
    return new Client(this.url, body.token);
  }

  async signUp(username) {
    expect((await this.call("POST", "/v1/users", { username, password: PASSWORD })).status).toBe(201);
    return this.logIn(username);
  }

  publish(name, version, { definition = definitionOf(name, version), samples = {}, ...rest } = {}) {
    const encoded = Object.entries(samples).map(([name, data]) => ({ name, data: data.toString("base64") }));
    return this.call("PUT", `/v1/formats/${name}/${version}`, { definition, samples: encoded, ...rest });
  }
}

export function definitionOf(
  name,
  version,
  { doc = "A test format.", metadata = "", fields = "data: bytes(..)" } = {},
) {
  return `/// ${doc}\nformat ${name} { version "${version}"; ${metadata} }\nendian big\nstruct Root { ${fields} }\n`;
}

export function refusal(status, code, message = /./) {
  return { status, body: { code, message: expect.stringMatching(message) } };
}

/** One registry for all the tests of a file, with clients for nobody and for two users. */
export function sharedRegistry(args = NO_LIMITS) {
  const clients = { anyone: new Client(), ada: new Client(), grace: new Client() };
  let deployment: Deployment;
  beforeAll(async () => {
    deployment = await Deployment.create();
    clients.anyone.url = (await deployment.start(args)).url;
    for (const name of ["ada", "grace"]) Object.assign(clients[name], await clients.anyone.signUp(name));
  });
  afterAll(() => deployment?.destroy());
  return { ...clients, deployment: () => deployment };
}

/** An empty database for the current test alone. */
export async function ownDeployment() {
  const deployment = await Deployment.create();
  onTestFinished(() => deployment.destroy());
  return deployment;
}

export async function ownRegistry(args = NO_LIMITS) {
  const deployment = await ownDeployment();
  const server = await deployment.start(args);
  return { deployment, server, anyone: new Client(server.url) };
}
