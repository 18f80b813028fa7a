import type { Problem } from "@binfmt/registry-api";
import type { FastifyError, FastifyReply, FastifyRequest, FastifySchemaValidationError } from "fastify";
import { DatabaseUnavailable, StorageFull } from "../database/failures.ts";
import { Refusal } from "../refusal.ts";

const RETRY_SECONDS = 5;

/** Answers any failure with a `Problem`. The cause of an unexpected one goes only to the log. */
export function sendProblem(error: FastifyError | Refusal, request: FastifyRequest, reply: FastifyReply): void {
  const send = (status: number, problem: Problem) => {
    reply.removeHeader("etag").removeHeader("content-disposition");
    if (status === 503) reply.header("retry-after", RETRY_SECONDS);
    reply.code(status).header("cache-control", "no-store").type("application/json").send(problem);
  };
  const { statusCode = 500, message } = error;
  if (error instanceof Refusal) {
    if (statusCode === 401) reply.header("www-authenticate", "Bearer");
    send(statusCode, { code: error.code, message, ...error.details });
  } else if (error instanceof DatabaseUnavailable) {
    request.log.error({ error: message }, "the database does not answer");
    send(503, { code: "unavailable", message: "the registry's database does not answer: try again" });
  } else if (error instanceof StorageFull) {
    request.log.error({ error: message }, "the database's disk is full");
    send(507, { code: "storage-full", message: "the registry's disk is full, so nothing was stored" });
  } else if (statusCode === 413) {
    // Closing while the client still sends would reset the connection before it has read this answer.
    reply.removeHeader("connection");
    send(413, {
      code: "too-large",
      message: `the request is over the limit of ${request.routeOptions.bodyLimit} bytes`,
    });
  } else if (statusCode < 500) {
    send(statusCode, { code: "invalid-request", message });
  } else {
    // Only the stack: a database error's other properties can quote the row.
    request.log.error({ error: error.stack }, "request failed");
    send(500, { code: "internal", message: `the registry failed; its log has the cause under ${request.id}` });
  }
}

type ValidationFailure = FastifySchemaValidationError & { parentSchema?: { description?: string } };

/** Says what a pattern means, rather than quoting it. Never repeats the value, which may be a password. */
export function describeInvalid([failure]: ValidationFailure[], part: string): Error {
  const { instancePath, keyword, params, parentSchema, message } = failure;
  const place = instancePath.slice(1).replaceAll("/", ".") || `the ${part}`;
  if (keyword === "pattern" && parentSchema?.description) {
    return new Error(`${place} must be ${parentSchema.description}`);
  }
  if (keyword === "additionalProperties") return new Error(`${place} has the unknown key ${params.additionalProperty}`);
  return new Error(`${place} ${message?.replace("NOT", "not")}`);
}
