import { createHash } from "node:crypto";
import { Release } from "@binfmt/registry-api";
import { DataError } from "../errors.ts";
import { warn } from "../io/output.ts";
import { type Registry, route } from "./client.ts";
import { LOCK_FILE, type Pin } from "./lock.ts";
import { formatDetail, versionsIn, type Wanted } from "./wanted.ts";

/** A definition whose hash is that of its pin. */
export interface Download {
  name: string;
  pin: Pin;
  definition: string;
}

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

export function hashMismatch(name: string, { version, sha256 }: Pin, actual: string, witness: string): DataError {
  return new DataError(
    `the SHA-256 hash of ${name}@${version} does not match, so nothing was changed\n` +
      `  ${witness} has ${sha256}\n  the download has ${actual}`,
    witness === LOCK_FILE
      ? `A published version never changes. Find out why this one has before you remove it from ${LOCK_FILE}.`
      : "The download is damaged, or the registry is not to be trusted.",
  );
}

/** `witness` names the source of the pin. */
export async function downloadPinned(registry: Registry, name: string, pin: Pin, witness: string): Promise<Download> {
  const release = await registry.get(route`/formats/${name}/${pin.version}`, Release);
  if (release.name !== name || release.version !== pin.version) {
    throw new DataError(
      `${registry.url} was asked for ${name}@${pin.version}, but sent ${release.name}@${release.version}`,
    );
  }
  const actual = sha256(release.definition);
  if (actual !== pin.sha256) throw hashMismatch(name, pin, actual, witness);
  if (actual !== release.sha256) throw hashMismatch(name, { ...pin, sha256: release.sha256 }, actual, "the registry");
  return { name, pin, definition: release.definition };
}

/** The latest version, or the highest in the range; one that is deprecated only if there is no other. */
export async function downloadWanted(registry: Registry, { name, range }: Wanted): Promise<Download> {
  const detail = await formatDetail(registry, name);
  const candidates = versionsIn(detail, range ?? detail.version);
  const { version, sha256, deprecated } = candidates.find((candidate) => !candidate.deprecated) ?? candidates[0];
  if (deprecated) warn(`${name}@${version} is deprecated: ${deprecated}`);
  return downloadPinned(registry, name, { registry: registry.url, version, sha256 }, "the registry");
}
