import { Deprecate, Limits, Owners, Publication, Release, Username } from "@binfmt/registry-api";
import { FORMAT_NAME, VERSION } from "@binfmt/registry-api/rules";
import type { Sample } from "@binfmt/registry-api/verify";
import * as Type from "typebox/type";
import { admit } from "../admit.ts";
import { type Api, Empty, FormatPath, problems, ReleasePath, type Services, security } from "../http/api.ts";
import { authenticated, type Guard, rateLimited } from "../http/guards.ts";
import { Refusal } from "../refusal.ts";
import { addOwner, deprecate, removeOwner } from "../store/changes.ts";
import { checkName, checkVersion } from "../store/rights.ts";

function decodeSamples(samples: Publication["samples"] = []): Sample[] {
  const names = new Set<string>();
  return samples.map(({ name, data: base64 }) => {
    if (names.has(name)) throw new Refusal("invalid-request", `two samples are named ${name}`);
    names.add(name);
    // Node skips what it cannot decode.
    const data = Buffer.from(base64, "base64");
    if (data.toString("base64") !== base64) throw new Refusal("invalid-request", `the data of ${name} is not base64`);
    return { name, data };
  });
}

export function publishingRoutes(api: Api, { settings, db, accounts, verifier }: Services): void {
  const onRequest = authenticated(accounts);
  const forFormat = authenticated(accounts, (formats, { name }) => formats.includes(name));
  const publicationBytes = Math.floor(settings.bodyMegabytes * 2 ** 20);
  /** Saves the upload and the verification. `publish` checks again, under its lock. */
  const nameAllowed: Guard = async ({ params, caller }) => {
    const { name, version } = params as Type.Static<typeof ReleasePath>;
    // Validation comes later, and has the message for a wrong one.
    if (FORMAT_NAME.pattern.test(name) && VERSION.pattern.test(version)) await checkName(db, { name }, caller.username);
  };

  api.get(
    "/v1/limits",
    { schema: { summary: "How large a publication may be", response: { 200: Limits, ...problems } } },
    async () => ({ publicationBytes }),
  );

  api.get(
    "/v1/formats/:name/:version/publishable",
    {
      onRequest: [forFormat, nameAllowed],
      schema: {
        summary: "Whether the caller may publish this name and version",
        security,
        params: ReleasePath,
        response: { 204: Empty, ...problems },
      },
    },
    async ({ params }, reply) => {
      await checkVersion(db, params);
      return reply.code(204).send(null);
    },
  );

  api.put(
    "/v1/formats/:name/:version",
    {
      onRequest: [forFormat, rateLimited(api, settings.publishLimit, "publications", "user"), nameAllowed],
      bodyLimit: publicationBytes,
      schema: {
        summary: "Publish a version",
        security,
        params: ReleasePath,
        body: Publication,
        response: { 201: Release, ...problems },
      },
    },
    async ({ params: { name, version }, body, caller, log }, reply) => {
      const contents = { source: body.definition, readme: body.readme ?? "", samples: decodeSamples(body.samples) };
      const release = await admit({ db, verifier }, { name, version, ...contents }, caller.username);
      log.info({ format: name, version, user: caller.username }, "published");
      return reply.code(201).send(release);
    },
  );

  const deprecation = { security, params: ReleasePath, response: { 204: Empty, ...problems } };
  api.put(
    "/v1/formats/:name/:version/deprecation",
    { onRequest: forFormat, schema: { summary: "Deprecate a version", body: Deprecate, ...deprecation } },
    async ({ params, body, caller }, reply) => {
      await deprecate(db, params, body.message, caller.username);
      return reply.code(204).send(null);
    },
  );
  api.delete(
    "/v1/formats/:name/:version/deprecation",
    { onRequest: forFormat, schema: { summary: "Withdraw a deprecation", ...deprecation } },
    async ({ params, caller }, reply) => {
      await deprecate(db, params, null, caller.username);
      return reply.code(204).send(null);
    },
  );

  const ownership = {
    security,
    params: Type.Object({ ...FormatPath.properties, username: Username }),
    response: { 200: Owners, ...problems },
  };
  api.put(
    "/v1/formats/:name/owners/:username",
    { onRequest, schema: { summary: "Add an owner", ...ownership } },
    async ({ params, caller }) => ({ owners: await addOwner(db, params.name, params.username, caller.username) }),
  );
  api.delete(
    "/v1/formats/:name/owners/:username",
    { onRequest, schema: { summary: "Remove an owner", ...ownership } },
    async ({ params, caller }) => ({ owners: await removeOwner(db, params.name, params.username, caller.username) }),
  );
}
