/** `name@range`, and the versions that it stands for. */
import { FormatDetail, SearchPage, type VersionSummary } from "@binfmt/registry-api";
import { FORMAT_NAME } from "@binfmt/registry-api/rules";
import satisfies from "semver/functions/satisfies.js";
import validRange from "semver/ranges/valid.js";
import { DataError, UsageError } from "../errors.ts";
import { isRefusal, Refused, type Registry, route } from "./client.ts";
import { checked } from "./names.ts";

export interface Wanted {
  name: string;
  range?: string;
}

export function parseWanted(text: string): Wanted {
  const [, name, range] = /^(?:@formats\/)?(.*?)(?:@([^@/]+))?$/s.exec(text) as string[];
  checked(name, FORMAT_NAME, "a format's name");
  if (range === undefined || range === "latest") return { name };
  if (validRange(range)) return { name, range };
  throw new UsageError(`${JSON.stringify(range)} is not a version or a range`, `Try ${name}@1.2.0 or ${name}@^1.`);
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

/** Highest first, and at least one. */
export function versionsIn({ name, versions }: FormatDetail, range: string): VersionSummary[] {
  const matching = versions.filter(({ version }) => satisfies(version, range));
  if (matching.length) return matching;
  const known = versions.slice(0, 10).map(({ version }) => version);
  throw new UsageError(`no version of ${name} matches ${range}`, `The highest are: ${known.join(", ")}.`);
}
