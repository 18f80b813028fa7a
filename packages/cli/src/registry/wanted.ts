/** `name@range`, and the versions that it stands for. */
import { FormatDetail, SearchPage, type VersionSummary } from "@binfmt/registry-api";
import { FORMAT_NAME } from "@binfmt/registry-api/rules";
import satisfies from "semver/functions/satisfies.js";
import { DataError, UsageError } from "../errors.ts";
import { isRefusal, Refused, type Registry, route } from "./client.ts";
import { checked } from "./names.ts";
import { checkedRange } from "./ranges.ts";

export interface Wanted {
  name: string;
  range?: string;
}

export function parseWanted(text: string): Wanted {
  const [, name, range] = /^(?:@formats\/)?(.*?)(?:@([^@/]+))?$/s.exec(text) as string[];
  checked(name, FORMAT_NAME, "a format's name");
  if (range === undefined || range === "latest") return { name };
  return { name, range: checkedRange(name, range) };
}

export async function formatDetail(registry: Registry, name: string): Promise<FormatDetail> {
  try {
    const detail = await registry.get(route`/formats/${name}`, FormatDetail);
    if (detail.name !== name) throw new DataError(`${registry.url} was asked for ${name}, but sent ${detail.name}`);
    return detail;
  } catch (error) {
    if (!isRefusal(error, "not-found")) throw error;
    const message = `${registry.url} has no format named ${name}`;
    throw new Refused({ code: "not-found", message }, await searchHint(registry, name));
  }
}

/** People ask for an extension, such as jpg, as often as for a name. */
async function searchHint(registry: Registry, name: string): Promise<string> {
  const page = await registry.get(route`/formats?limit=3&q=${name}`, SearchPage).catch(() => undefined);
  const names = page?.formats.map((format) => format.name).join(" or ");
  return names ? `Did you mean ${names}?` : "`binfmt search` shows what it has.";
}

/** Highest first, and at least one. Pre-releases count, as they do for `npm deprecate`. */
export function versionsIn(detail: FormatDetail, range: string): VersionSummary[] {
  const matching = detail.versions.filter(({ version }) => satisfies(version, range, { includePrerelease: true }));
  if (matching.length) return matching;
  throw noVersion(detail, range);
}

export function noVersion({ name, versions, takenDown }: FormatDetail, range: string): UsageError {
  const known = versions.slice(0, 10).map(({ version }) => version);
  const gone = takenDown?.find(({ version }) => satisfies(version, range));
  return new UsageError(
    `no version of ${name} matches ${range}`,
    `${gone ? `${gone.version} was taken down: ${gone.reason}\n` : ""}The highest are: ${known.join(", ")}.`,
  );
}
