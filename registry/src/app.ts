import { randomUUID } from "node:crypto";
import fastifyRateLimit from "@fastify/rate-limit";
import fastifySwagger from "@fastify/swagger";
import type { TypeBoxTypeProvider } from "@fastify/type-provider-typebox";
import Fastify, { type FastifyBaseLogger, LogController } from "fastify";
import * as Type from "typebox/type";
import type { Database } from "./database/tables.ts";
import { type Api, problems, type Services } from "./http/api.ts";
import { rateLimited } from "./http/guards.ts";
import { DEFAULT_HEADERS } from "./http/headers.ts";
import { describeInvalid, sendProblem } from "./http/problems.ts";
import { manifest } from "./manifest.ts";
import { Refusal } from "./refusal.ts";
import { accountRoutes } from "./routes/accounts.ts";
import { publishingRoutes } from "./routes/publishing.ts";
import { readingRoutes } from "./routes/reading.ts";
import { webRoutes } from "./routes/web.ts";
import { currentRevision } from "./store/formats.ts";

const HEALTH = "/healthz";
/** A probe wants its answer sooner than a query is given up. */
const HEALTH_SECONDS = 3;

function requireAnswer(db: Database): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no answer in ${HEALTH_SECONDS} s`)), HEALTH_SECONDS * 1000);
    currentRevision(db)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

export async function createApp(services: Services, log: FastifyBaseLogger): Promise<Api> {
  const { settings, db } = services;
  const api = Fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    trustProxy: settings.trustProxy ?? false,
    // Only a publication is allowed more.
    bodyLimit: 16 * 1024,
    requestTimeout: 120_000,
    routerOptions: { maxParamLength: 2048 },
    ajv: { customOptions: { removeAdditional: false, verbose: true } },
    schemaErrorFormatter: describeInvalid,
    frameworkErrors: (error, request, reply) => sendProblem(error, request, reply.headers(DEFAULT_HEADERS)),
  }).withTypeProvider<TypeBoxTypeProvider>();

  // A form on another site can post text/plain, but not JSON.
  api.removeContentTypeParser("text/plain");
  api.decorateRequest("caller");
  api.setErrorHandler(sendProblem);
  api.setNotFoundHandler(({ method, url }) => {
    throw new Refusal("not-found", `there is no ${method} ${url.split("?")[0]}; /openapi.json lists what there is`);
  });

  await api.register(fastifyRateLimit, { global: false });
  const requestLimit = rateLimited(api, settings.rateLimit, "requests", "client");
  api.addHook("onRequest", async (request, reply) => {
    reply.headers(DEFAULT_HEADERS);
    if (request.url !== HEALTH) await requestLimit(request, reply);
  });
  api.addHook("onResponse", ({ log, method, url, ip, caller }, { statusCode, elapsedTime }, done) => {
    // No headers, bodies or query strings: that is where secrets would be.
    const entry = { method, path: url.split("?")[0], status: statusCode, ms: Math.round(elapsedTime), ip };
    log[url === HEALTH ? "debug" : "info"]({ ...entry, user: caller?.username }, "request");
    done();
  });

  await api.register(fastifySwagger, {
    openapi: {
      openapi: "3.1.0",
      info: { title: "binfmt registry", version: manifest.version },
      components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
    },
  });
  api.get("/openapi.json", { schema: { hide: true } }, async () => api.swagger());

  const Health = Type.Object({ status: Type.Literal("ok") });
  api.get(
    HEALTH,
    { schema: { summary: "Whether this replica can serve", response: { 200: Health, ...problems } } },
    async ({ log }) => {
      try {
        await requireAnswer(db);
        return { status: "ok" as const };
      } catch (error) {
        log.error({ error: (error as Error).message }, "the database does not answer");
        throw new Refusal("unavailable", "the database does not answer");
      }
    },
  );

  readingRoutes(api, services);
  publishingRoutes(api, services);
  accountRoutes(api, services);
  await api.register(webRoutes);
  return api;
}
