import type { Problem } from "@binfmt/registry-api";

const STATUS = {
  "invalid-request": 400,
  unauthenticated: 401,
  "wrong-password": 401,
  "not-owner": 403,
  "reserved-name": 403,
  "signup-closed": 403,
  "token-limited": 403,
  "account-disabled": 403,
  "not-found": 404,
  "version-exists": 409,
  "username-taken": 409,
  "last-owner": 409,
  "look-alike-name": 409,
  "taken-down": 410,
  "too-large": 413,
  "invalid-definition": 422,
  "invalid-metadata": 422,
  "unreadable-sample": 422,
  "unresolved-dependency": 422,
  "time-limit": 422,
  "memory-limit": 422,
  "rate-limit": 429,
  internal: 500,
  unavailable: 503,
  "storage-full": 507,
};

export type RefusalCode = keyof typeof STATUS;

/** A failure whose message is meant for the client. */
export class Refusal extends Error {
  constructor(
    readonly code: RefusalCode,
    message: string,
    readonly details?: Omit<Problem, "code" | "message">,
  ) {
    super(message);
  }

  get statusCode(): number {
    return STATUS[this.code];
  }
}
