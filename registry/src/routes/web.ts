import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import fastifyStatic from "@fastify/static";
import type { Api } from "../http/api.ts";
import { IMMUTABLE } from "../http/headers.ts";

/** The editor sets styles inline. Images come from here alone, so a README cannot track its readers. */
const PAGE_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; " +
  "object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
/** The inspector's worker compiles definitions with `new Function`, and makes no requests. */
const WORKER_POLICY = "default-src 'none'; script-src 'self' 'unsafe-eval'";
const PAGES = ["/", "/inspect", "/formats/:name"];

/** The gallery and the inspector, which the build copies beside the bundle. */
export async function webRoutes(api: Api): Promise<void> {
  api.addHook("onSend", async ({ routeOptions: { url = "" } }, reply) => {
    if (reply.statusCode >= 400) return;
    reply.header("content-security-policy", basename(url).startsWith("worker-") ? WORKER_POLICY : PAGE_POLICY);
    if (url.startsWith("/assets/")) reply.header("cache-control", IMMUTABLE);
  });
  await api.register(fastifyStatic, {
    root: fileURLToPath(new URL("web", import.meta.url)),
    wildcard: false,
    index: false,
    cacheControl: false,
    // npm gives every file the same date, so the page's could look unchanged after an upgrade.
    etag: false,
    lastModified: false,
  });
  for (const page of PAGES) api.get(page, { schema: { hide: true } }, (_, reply) => reply.sendFile("index.html"));
}
