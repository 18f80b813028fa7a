import type { Format } from "@binfmt/core";
import type { Release } from "@binfmt/registry-api";
import { checkSample, type Sample } from "@binfmt/registry-api/verify";

/** What compiling a definition and running its samples shows. It is stored as JSON: add only optional keys. */
export type Findings = Pick<
  Release,
  "description" | "license" | "extensions" | "mime" | "signatures" | "samples" | "importedFrom"
>;

export function examine(format: Format, samples: Sample[]): Findings {
  const { description = "", license, extensions, mime, signatures } = format.info;
  const reports = samples.map((sample) => checkSample(format, sample));
  return { description, license, extensions, mime, signatures, samples: reports };
}
