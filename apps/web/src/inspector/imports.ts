/** Finds what a definition imports: formats of the registry, and drafts. */
import { fetchFormat, fetchRelease, NotFoundError } from "../api.ts";
import type { Engine } from "../engine.ts";
import type { Notation } from "../protocol.ts";
import { draftNameOf, fileOfDraft, isDraftFile, type Sources } from "../sources.ts";
import { messageOf } from "../text.ts";
import { loadDraft } from "./drafts.ts";
import { definition } from "./state.ts";

const MAX_IMPORTS = 100;
/** Each key asks again, so a failure is remembered for a moment. */
const RETRY_MS = 5000;

type Found = { file: string; text: string };

/** The current definition's name among the drafts. A published one must not pass for the draft of its name. */
export function ownName(): string {
  const { origin, name = "", version } = definition.value ?? {};
  return origin === "draft" ? name : `${name}@${version}`;
}

/** With `others`, those drafts and their imports too. */
export async function gatherSources(engine: Engine, name: string, text: string, others: string[] = []): Promise<Sources> {
  const root = fileOfDraft(name);
  const texts = new Map(others.map((other) => [fileOfDraft(other), loadDraft(other) ?? ""])).set(root, text);
  const links: Sources["links"] = new Map();
  for (const [file, source] of texts) {
    // The registry has bundled the imports of its own.
    if (!isDraftFile(file) || !source.includes("import")) continue;
    const { paths, notation } = await engine.call("importsOf", source);
    for (const path of paths.filter((each) => !links.has(each))) {
      try {
        if (links.size >= MAX_IMPORTS) throw new Error(`the inspector follows no more than ${MAX_IMPORTS} imports`);
        const found = await find(path, notation);
        links.set(path, { file: found.file });
        if (!texts.has(found.file)) texts.set(found.file, found.text);
      } catch (error) {
        links.set(path, { problem: messageOf(error) });
      }
    }
  }
  return { root, texts, links };
}

/** A path is a draft's. A bare name is a format's, as for the CLI, or else a draft's too. */
async function find(path: string, notation: Notation): Promise<Found> {
  const [, format, range] = (notation === "binfmt" && /^(?:@formats\/)?([^./\\@]+)(?:@([^/\\]+))?$/.exec(path)) || [];
  const name = draftNameOf(path);
  try {
    if (format) return await published(format, range);
  } catch (error) {
    if (!(error instanceof NotFoundError)) throw error;
  }
  const text = loadDraft(name);
  if (text !== undefined) return { file: fileOfDraft(name), text };
  if (format) throw new Error(`the registry has no format “${format}”, and no draft has that name`);
  throw new Error(`no draft is named “${name}”. Drop that file here to make it one.`);
}

const releases = new Map<string, Promise<Found>>();

function published(name: string, range: string | undefined): Promise<Found> {
  const key = `${name}@${range}`;
  let found = releases.get(key);
  if (!found) {
    found = fetchInRange(name, range);
    releases.set(key, found);
    found.catch(() => setTimeout(() => releases.delete(key), RETRY_MS));
  }
  return found;
}

/** The highest version in the range, as `binfmt fetch` takes it: a deprecated one only if there is no other. */
async function fetchInRange(name: string, range: string | undefined): Promise<Found> {
  const { version: latest, versions } = await fetchFormat(name);
  let version: string | undefined = latest;
  if (range !== undefined) {
    const { default: satisfies } = await import("semver/functions/satisfies.js");
    const fitting = versions.filter((each) => range === "*" || satisfies(each.version, range));
    version = (fitting.find(({ deprecated }) => !deprecated) ?? fitting[0])?.version;
  }
  if (version === undefined) throw new Error(`no version of ${name} is in that range; the latest is ${latest}`);
  return { file: `${name}@${version}`, text: (await fetchRelease(name, version)).definition };
}
