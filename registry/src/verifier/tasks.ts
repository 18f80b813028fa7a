/** All that is done with a stranger's definition. Each may take any time or memory, so it runs in a sandbox. */
import { compile } from "@binfmt/core";
import { type Definition, emitModule, parse } from "@binfmt/core/language";
import type { Changes } from "@binfmt/registry-api";
import { type Requirement, requirementsOf } from "@binfmt/registry-api/dependencies";
import { MAX_DEPENDENCIES } from "@binfmt/registry-api/rules";
import { changesBetween } from "@binfmt/registry-api/shapes";
import type { Sample } from "@binfmt/registry-api/verify";
import { bundleText, type Imported, parseWith } from "../bundle.ts";
import { Refusal } from "../refusal.ts";
import { examine, type Findings } from "../store/findings.ts";
import type { Identity } from "../store/rights.ts";

/** Every replica keeps each format's metadata in memory. */
const MAX_METADATA_LENGTH = 32 * 1024;

interface Candidate extends Identity {
  source: string;
  imported: Imported[];
  samples: Sample[];
}

interface Version {
  version: string;
  definition: string;
}

function requirements({ source }: { source: string }): Requirement[] {
  const found = requirementsOf(source);
  if (found.length <= MAX_DEPENDENCIES) return found;
  throw new Refusal("unresolved-dependency", `it has more than ${MAX_DEPENDENCIES} imports`);
}

function requireMetadata({ format }: Definition, { name, version }: Identity): void {
  if (format?.name === name && format.version === version) return;
  const found = format ? `it has ${format.name}@${format.version ?? "(no version)"}` : "it has no such block";
  throw new Refusal("invalid-metadata", `the definition needs format ${name} { version "${version}" }, but ${found}`);
}

/** There is a `bundle` if there are imports. */
function verify(candidate: Candidate): { findings: Findings; bundle?: string } {
  const { source, imported, samples } = candidate;
  const written = parseWith(source, imported);
  // First as written, so that a diagnostic points into the publisher's own text.
  const compiled = compile(written);
  requireMetadata(written, candidate);
  const bundle = imported.length ? bundleText(written, imported) : undefined;
  const definition = bundle ? parse(bundle) : written;
  const format = bundle ? compile(definition) : compiled;
  if (JSON.stringify(format.info).length > MAX_METADATA_LENGTH) {
    throw new Refusal(
      "invalid-metadata",
      "the description and the format block exceed 32 KiB: move text to the README",
    );
  }
  // `binfmt fetch` must be able to do this.
  emitModule(definition);

  const findings = examine(format, samples);
  const unreadable = findings.samples.filter(({ reads }) => !reads);
  if (unreadable.length) {
    const lines = unreadable.map(({ name, problem }) => `the sample ${name} does not read: ${problem}`);
    throw new Refusal("unreadable-sample", lines.join("\n"));
  }
  return { findings, bundle };
}

function compare({ before, after }: { before: Version; after: Version }): Changes {
  const shaped = ({ version, definition }: Version) => ({ version, schema: compile(definition).schema });
  return changesBetween(shaped(before), shaped(after));
}

export const tasks = { requirements, verify, compare };
