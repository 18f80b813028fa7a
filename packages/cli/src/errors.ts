import type { DecodeError } from "@binfmt/core";

/** The data does not fit the format. */
export const EXIT_DATA = 1;
/** A wrong call or definition. */
export const EXIT_USAGE = 2;

/** A failure with a message for the user. It may hold text from anywhere: it is made safe when it is printed. */
export class CliError extends Error {
  constructor(
    message: string,
    readonly exitCode: typeof EXIT_DATA | typeof EXIT_USAGE,
    /** What to try next. */
    readonly hint?: string,
  ) {
    super(message);
  }
}

export class UsageError extends CliError {
  constructor(message: string, hint?: string) {
    super(message, EXIT_USAGE, hint);
  }
}

export class DataError extends CliError {
  constructor(message: string, hint?: string) {
    super(message, EXIT_DATA, hint);
  }
}

const DECODE_HINTS: Partial<Record<DecodeError["code"], string>> = {
  mismatch: "Add --no-verify to accept it. `binfmt repair` rewrites wrong checksums.",
  limit: "If you trust the file, raise the limit with --limit NAME=N.",
};

/** A `DecodeError` with the bytes around it. */
export class FileDecodeError extends DataError {
  /** Some lines' worth of bytes around the failing field, and where they start. */
  readonly excerpt: { bytes: Uint8Array; start: number };

  constructor(
    heading: string,
    override readonly cause: DecodeError,
    read: (offset: number, length: number) => Uint8Array,
  ) {
    super(
      heading,
      cause.within && cause.code === "mismatch" ? "Add --no-verify to accept it." : DECODE_HINTS[cause.code],
    );
    const { inner, within } = cause;
    const data = inner?.data ?? (within && (within.data ?? new Uint8Array()));
    const start = Math.max(0, (Math.floor((inner ?? cause).offset / 16) - 1) * 16);
    this.excerpt = { start, bytes: data ? data.subarray(start, start + 48) : read(start, 48) };
  }
}

export function isDecodeError(error: unknown): error is DecodeError {
  return error instanceof Error && error.name === "DecodeError";
}

const SYSTEM_REASONS: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
};

/** Turns the failure of a system call into "cannot `action` `path`: why". Any other error is returned as it is. */
export function fileError(error: unknown, action: string, path: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  return code && syscall ? new UsageError(`cannot ${action} ${path}: ${SYSTEM_REASONS[code] ?? message}`) : error;
}

/** The worst of several outcomes decides. */
export function setExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}
