/** Chooses the versions that a publication is compiled with. */
import type { VersionSummary } from "@binfmt/registry-api";
import type { Requirement } from "@binfmt/registry-api/dependencies";
import { MAX_DEPENDENCIES } from "@binfmt/registry-api/rules";
import semver from "semver";
import type { Imported } from "../bundle.ts";
import type { Database } from "../database/tables.ts";
import { Refusal } from "../refusal.ts";
import { storedRelease, versionsOf } from "./formats.ts";

/** Ranges can be set against each other so that the search has no end in sight. */
const MAX_STEPS = 5000;

interface Need extends Requirement {
  /** The formats through which it is imported, from the one that is being published. */
  through: string[];
}

type Choices = ReadonlyMap<string, { version: string; need: Need }>;

function described({ name, range, through }: Need): string {
  return `${through.at(-1)} imports ${range === "*" ? name : `${name}@${range}`}`;
}

function allows({ range }: Need, version: string): boolean {
  return range === "*" || semver.satisfies(version, range);
}

/** Higher is worse. */
function drawbacks({ version, deprecated }: VersionSummary): number {
  return (deprecated ? 2 : 0) + (semver.prerelease(version) ? 1 : 0);
}

class Search {
  readonly #versions = new Map<string, VersionSummary[]>();
  #steps = 0;
  /** Why the best versions will not do. */
  obstacle: string | undefined;

  constructor(private readonly db: Database) {}

  async choose([need, ...rest]: Need[], chosen: Choices): Promise<Choices | undefined> {
    if (!need) return chosen;
    if (++this.#steps > MAX_STEPS) return this.#fail("the imports have too many ranges to reconcile");
    const { name, through } = need;
    if (through.includes(name)) return this.#fail(`the imports form a circle: ${[...through, name].join(" → ")}`);
    const earlier = chosen.get(name);
    if (earlier && allows(need, earlier.version)) return this.choose(rest, chosen);
    if (earlier) {
      return this.#fail(`${described(earlier.need)} and ${described(need)}, but one version must serve both`);
    }
    if (chosen.size === MAX_DEPENDENCIES) return this.#fail(`it needs more than ${MAX_DEPENDENCIES} other formats`);

    for (const { version, dependencies = [] } of await this.#candidates(need)) {
      const further = dependencies.map((dependency) => ({ ...dependency, through: [...through, name] }));
      const found = await this.choose([...rest, ...further], new Map(chosen).set(name, { version, need }));
      if (found || this.#steps > MAX_STEPS) return found;
    }
  }

  async #candidates(need: Need): Promise<VersionSummary[]> {
    const all = this.#versions.get(need.name) ?? (await versionsOf(this.db, need.name));
    this.#versions.set(need.name, all);
    const matching = all.filter(({ version }) => allows(need, version));
    if (!all.length) this.#fail(`${described(need)}, which this registry does not have`);
    else if (!matching.length)
      this.#fail(`${described(need)}, but no version matches: the highest is ${all[0].version}`);
    return matching.sort((a, b) => drawbacks(a) - drawbacks(b));
  }

  #fail(reason: string): undefined {
    this.obstacle ??= reason;
  }
}

/** One version of each format, as a project has: the highest that suits every range, deprecated only at need. */
export async function resolveImports(db: Database, name: string, requirements: Requirement[]): Promise<Imported[]> {
  const search = new Search(db);
  const needs = requirements.map((requirement) => ({ ...requirement, through: [name] }));
  const chosen = await search.choose(needs, new Map());
  if (!chosen) throw new Refusal("unresolved-dependency", search.obstacle as string);
  const imported = [];
  for (const [name, { version }] of chosen) {
    const { source, definition, license } = await storedRelease(db, name, version);
    imported.push({ name, version, license, source: source ?? definition });
  }
  return imported;
}
