/** What can be learned from a registry about a publication before it is sent. */
import { compile, DefinitionError } from "@binfmt/core";
import { FormatDetail, Limits, type Publication, Release as Published, User } from "@binfmt/registry-api";
import { requirementsOf } from "@binfmt/registry-api/dependencies";
import { breaks, changesBetween, differenceText, previousVersion } from "@binfmt/registry-api/shapes";
import { UsageError } from "../errors.ts";
import { warn } from "../io/output.ts";
import { choosePins, NoSolution } from "../registry/choose.ts";
import { isRefusal, Refused, type Registry, route } from "../registry/client.ts";
import { Sources } from "../registry/sources.ts";
import { sizeText } from "../terminal/text.ts";
import type { Release } from "./release.ts";

const DEFAULT_LIMIT = 16 * 2 ** 20;
const MAX_BREAKS_SHOWN = 20;

function unlessAbsent(error: unknown): undefined {
  if (!isRefusal(error, "not-found") && !isRefusal(error, "taken-down")) throw error;
}

function detailIfAny(registry: Registry, name: string): Promise<FormatDetail | undefined> {
  return registry.get(route`/formats/${name}`, FormatDetail).catch(unlessAbsent);
}

/** An early registry does not say. */
export async function sizeLimitOf(registry: Registry): Promise<number | undefined> {
  return (await registry.get(route`/limits`, Limits).catch(unlessAbsent))?.publicationBytes;
}

export function requireFit(publication: Publication, { samples }: Release, limit: number | undefined): void {
  const size = Buffer.byteLength(JSON.stringify(publication));
  if (size <= (limit ?? DEFAULT_LIMIT)) return;
  const [largest] = samples.toSorted((a, b) => b.data.length - a.data.length);
  const most =
    limit === undefined
      ? `a registry takes ${sizeText(DEFAULT_LIMIT)} by default`
      : `the registry takes ${sizeText(limit)}`;
  throw new UsageError(
    `the publication is too large: it is ${sizeText(size)} as it is sent, and ${most}`,
    largest && `Samples grow by a third. The largest is ${largest.name}, with ${sizeText(largest.data.length)}.`,
  );
}

/** Warns of fields that are removed, renamed or retyped without a new major version. */
export async function warnOfBreaks(registry: Registry, release: Release): Promise<void> {
  const { name, version } = release;
  const published = (await detailIfAny(registry, name))?.versions.map((each) => each.version) ?? [];
  const since = published.includes(version) ? undefined : previousVersion(published, version);
  if (since === undefined) return;
  const { definition } = await registry.get(route`/formats/${name}/${since}`, Published);
  try {
    const { warning, differences } = changesBetween({ version: since, schema: compile(definition).schema }, release);
    const lines = differences.filter(breaks).map((difference) => `  ${differenceText(difference)}`);
    if (warning) warn([warning, ...lines.slice(0, MAX_BREAKS_SHOWN)].join("\n"));
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    warn(`${name}@${since} does not compile here, so ${version} is not compared with it`);
  }
}

/** Throws unless the registry has versions that suit all the imports. */
export async function requireImports(registry: Registry, source: string): Promise<void> {
  const needs = requirementsOf(source).map((requirement) => ({ ...requirement, registry: registry.url }));
  try {
    await choosePins(new Sources(registry.address), new Map(), [], needs);
  } catch (error) {
    throw error instanceof NoSolution ? new Refused({ code: "unresolved-dependency", message: error.message }) : error;
  }
}

/** Throws what the registry would say of this user, name and version. */
export async function requireRights(registry: Registry, { name, version }: Release): Promise<void> {
  try {
    return void (await registry.send("GET", route`/formats/${name}/${version}/publishable`));
  } catch (error) {
    if (!isRefusal(error, "not-found")) throw error;
  }
  // An early registry has no such route.
  const { username } = await registry.get(route`/user`, User);
  const detail = await detailIfAny(registry, name);
  if (!detail) return;
  if (detail.official) throw new Refused({ code: "reserved-name", message: `the name ${name} is reserved` });
  if (!detail.owners.includes(username)) {
    throw new Refused({ code: "not-owner", message: `${name} belongs to ${detail.owners.join(", ")}` });
  }
  if (detail.versions.some((published) => published.version === version)) {
    throw new Refused({ code: "version-exists", message: `${name}@${version} is already published` });
  }
}

/** Whether `error` says that the version exists, and that version has the release's very content. */
export async function isPublishedAlready(error: unknown, registry: Registry, release: Release): Promise<boolean> {
  if (!isRefusal(error, "version-exists")) return false;
  if (error.problem.identical) return true;
  const { name, version, text, withImports, readme = "", samples } = release;
  const there = await registry.get(route`/formats/${name}/${version}`, Published);
  const sameText = there.source === undefined ? there.definition === text : there.source === withImports;
  if (!sameText || there.readme !== readme || there.samples.length !== samples.length) return false;
  for (const { name: file, data } of samples) {
    if (!there.samples.some((sample) => sample.name === file && sample.size === data.length)) return false;
    if (!(await registry.bytes("GET", route`/formats/${name}/${version}/samples/${file}`)).equals(data)) return false;
  }
  return true;
}
