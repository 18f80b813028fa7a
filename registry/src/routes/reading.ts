import {
  FormatDetail,
  Owners,
  Release,
  SampleName,
  SearchPage,
  SearchQuery,
  SignatureList,
} from "@binfmt/registry-api";
import { LRUCache } from "lru-cache";
import * as Type from "typebox/type";
import { type Api, FormatPath, problems, ReleasePath, type Services } from "../http/api.ts";
import { IMMUTABLE, sendTagged, type Tagged, tagged, taggedJson } from "../http/headers.ts";
import { formatDetail, refuseTakenDown, releaseDocument, sampleBytes } from "../store/formats.ts";

const JSON_TYPE = "application/json; charset=utf-8";
const BYTES_TYPE = "application/octet-stream";
const CACHE_BYTES = 64 * 2 ** 20;

export function readingRoutes(api: Api, { db, catalog }: Services): void {
  // Releases never change, so no replica's copy can be stale. One may be taken down, so each use asks.
  const releases = new LRUCache<string, Tagged>({ maxSize: CACHE_BYTES, sizeCalculation: ({ body }) => body.length });
  const signatureLists = new WeakMap<object, Tagged>();

  api.get(
    "/v1/formats",
    { schema: { summary: "Search", querystring: SearchQuery, response: { 200: SearchPage, ...problems } } },
    ({ query: { q = "", limit = 20, cursor } }) => catalog.search(q, limit, cursor),
  );

  api.get(
    "/v1/formats/:name",
    {
      schema: {
        summary: "A format and its versions",
        params: FormatPath,
        response: { 200: FormatDetail, ...problems },
      },
    },
    ({ params }) => formatDetail(db, params.name),
  );

  api.get(
    "/v1/formats/:name/owners",
    { schema: { summary: "Who may publish a format", params: FormatPath, response: { 200: Owners, ...problems } } },
    async ({ params }) => ({ owners: (await formatDetail(db, params.name)).owners }),
  );

  api.get(
    "/v1/formats/:name/:version",
    { schema: { summary: "One version", params: ReleasePath, response: { 200: Release, ...problems } } },
    async (request, reply) => {
      const { name, version } = request.params;
      await refuseTakenDown(db, name, version);
      const key = `${name}@${version}`;
      let found = releases.get(key);
      if (!found) {
        found = tagged(...(await releaseDocument(db, name, version)));
        releases.set(key, found);
      }
      sendTagged(request, reply.header("cache-control", IMMUTABLE), found, JSON_TYPE);
      return reply;
    },
  );

  api.get(
    "/v1/formats/:name/:version/samples/:file",
    {
      schema: {
        summary: "A sample's bytes",
        params: Type.Object({ ...ReleasePath.properties, file: SampleName }),
        response: { 200: { content: { [BYTES_TYPE]: { schema: Type.String({ format: "binary" }) } } }, ...problems },
      },
    },
    async (request, reply) => {
      const { name, version, file } = request.params;
      await refuseTakenDown(db, name, version);
      const sample = tagged(await sampleBytes(db, name, version, file));
      // Always a download, never a page: a sample may well be HTML.
      const encodedName = Buffer.from(file).toString("hex").replace(/../g, "%$&");
      reply.header("content-disposition", `attachment; filename*=UTF-8''${encodedName}`);
      sendTagged(request, reply.header("cache-control", IMMUTABLE), sample, BYTES_TYPE);
      return reply;
    },
  );

  api.get(
    "/v1/signatures",
    { schema: { summary: "How to detect each format", response: { 200: SignatureList, ...problems } } },
    async (request, reply) => {
      const signatures = await catalog.signatures();
      const list = signatureLists.get(signatures) ?? taggedJson(signatures);
      signatureLists.set(signatures, list);
      sendTagged(request, reply, list, JSON_TYPE);
      return reply;
    },
  );
}
