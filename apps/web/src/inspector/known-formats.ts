import { fetchSignatures } from "../api.ts";
import type { KnownFormat } from "../protocol.ts";

let known: Promise<KnownFormat[]> | undefined;

/** The registry's formats, fetched once. Without the registry there are none, and the next call tries again. */
export function knownFormats(): Promise<KnownFormat[]> {
  known ??= fetchSignatures().catch(() => {
    known = undefined;
    return [];
  });
  return known;
}
