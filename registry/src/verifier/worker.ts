/** The thread that compiles a stranger's definition and runs its samples. */
import { parentPort } from "node:worker_threads";
import { compile, DefinitionError } from "@binfmt/core";
import { type Definition, emitModule, parse } from "@binfmt/core/language";
import { Refusal } from "../refusal.ts";
import { examine, type Findings } from "../store/findings.ts";
import type { Job, Verdict } from "./messages.ts";

/** Every replica keeps each format's metadata in memory. */
const MAX_METADATA_LENGTH = 32 * 1024;
const MAX_DIAGNOSTICS = 50;

function requireMetadata({ format }: Definition, { name, version }: Job): void {
  if (format?.name === name && format.version === version) return;
  const found = format ? `it has ${format.name}@${format.version ?? "(no version)"}` : "it has no such block";
  throw new Refusal("invalid-metadata", `the definition needs format ${name} { version "${version}" }, but ${found}`);
}

function verify(job: Job): Findings {
  // Without `readImport`, a definition can name no file of this machine.
  const definition = parse(job.definition);
  const format = compile(definition);
  requireMetadata(definition, job);
  if (JSON.stringify(format.info).length > MAX_METADATA_LENGTH) {
    throw new Refusal(
      "invalid-metadata",
      "the description and the format block exceed 32 KiB: move text to the README",
    );
  }
  // `binfmt fetch` must be able to do this.
  emitModule(definition);

  const findings = examine(format, job.samples);
  const unreadable = findings.samples.filter(({ reads }) => !reads);
  if (unreadable.length) {
    const lines = unreadable.map(({ name, problem }) => `the sample ${name} does not read: ${problem}`);
    throw new Refusal("unreadable-sample", lines.join("\n"));
  }
  return findings;
}

function judge(job: Job): Verdict {
  try {
    return { kind: "accepted", findings: verify(job) };
  } catch (error) {
    if (error instanceof Refusal) return { kind: "refused", code: error.code, message: error.message };
    if (!(error instanceof DefinitionError)) throw error;
    const diagnostics = error.diagnostics.slice(0, MAX_DIAGNOSTICS);
    const { message } = new DefinitionError(diagnostics);
    return { kind: "refused", code: "invalid-definition", message, diagnostics };
  }
}

parentPort?.on("message", (job: Job) => parentPort?.postMessage(judge(job)));
parentPort?.postMessage({ kind: "ready" });
