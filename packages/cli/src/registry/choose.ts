/** Chooses one version of each format, so that the project's ranges and those of every import hold. */
import type { FormatDetail, VersionSummary } from "@binfmt/registry-api";
import gt from "semver/functions/gt.js";
import { UsageError } from "../errors.ts";
import { isRefusal } from "./client.ts";
import { dependenciesOf, LOCK_FILE, type Pin, type Pins } from "./lock.ts";
import { ANY, checkedRange, inRange } from "./ranges.ts";
import type { Sources } from "./sources.ts";
import { noVersion } from "./wanted.ts";

/** Ranges can be set against each other so that the search has no end in sight. */
const MAX_STEPS = 10_000;

export interface Need {
  name: string;
  range: string;
  registry: string;
  /** The format that imports it, unless the project itself asks. */
  importer?: string;
}

export class NoSolution extends UsageError {}

type Choices = ReadonlyMap<string, { pin: Pin; need: Need }>;
/** The formats of which another version might help. */
type Culprits = Set<string | undefined>;

/**
 * The pins after a change. `asked` are added to the project's own needs, or replace them. Formats in `renewed` get
 * their best version, and the others stay as they are pinned, unless a range forces them to move.
 */
export async function choosePins(sources: Sources, before: Pins, renewed: string[], asked: Need[] = []): Promise<Pins> {
  const own = new Map(asked.map((need) => [need.name, need]));
  for (const [name, { range, registry }] of before) {
    if (range === undefined || own.has(name)) continue;
    own.set(name, { name, range: checkedRange(name, range, LOCK_FILE), registry });
  }
  const search = new Search(sources, before, new Set(renewed));
  const first = (need: Need) => Number(renewed.includes(need.name));
  const result = await search.choose(
    [...own.values()].sort((a, b) => first(b) - first(a)),
    new Map(),
  );
  if (result instanceof Set) throw search.obstacle;
  return new Map([...result].map(([name, { pin }]) => [name, { ...pin, range: own.get(name)?.range }]));
}

class Search {
  #steps = 0;
  /** Why the best versions will not do. */
  obstacle: NoSolution | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly before: Pins,
    private readonly renewed: ReadonlySet<string>,
  ) {}

  async choose([need, ...rest]: Need[], chosen: Choices): Promise<Choices | Culprits> {
    if (!need) return chosen;
    if (++this.#steps > MAX_STEPS) throw new NoSolution("the imports have too many ranges to reconcile");
    const { name, importer } = need;
    const earlier = chosen.get(name);
    if (earlier) {
      const conflict = await this.#conflict(need, earlier.need, chosen);
      if (!conflict) return this.choose(rest, chosen);
      this.obstacle ??= conflict;
      return new Set([name, importer]);
    }

    const culprits: Culprits = new Set([importer]);
    for await (const pin of this.#candidates(need)) {
      const imports = dependenciesOf(pin).map((each) => ({ ...each, registry: pin.registry, importer: name }));
      const result = await this.choose([...rest, ...imports], new Map(chosen).set(name, { pin, need }));
      if (!(result instanceof Set) || !result.delete(name)) return result;
      for (const culprit of result) culprits.add(culprit);
    }
    return culprits;
  }

  async #conflict(need: Need, earlier: Need, chosen: Choices): Promise<NoSolution | undefined> {
    const { name, range, registry, importer = "" } = need;
    const pinOf = (format: string) => chosen.get(format)?.pin as Pin;
    const who = ({ importer }: Need) =>
      importer ? `${importer}@${pinOf(importer).version} imports` : "this project asks for";
    const pin = pinOf(name);
    if (!inRange(pin.version, range)) {
      return new NoSolution(
        `${who(earlier)} ${name}@${earlier.range}, and ${who(need)} ${name}@${range}`,
        `A project has one version of each format. \`binfmt info ${name}\` lists those that there are.`,
      );
    }
    // The same name in two registries may be two owners' formats.
    const settled = pin === this.before.get(name) && pinOf(importer) === this.before.get(importer);
    if (pin.registry === registry || settled || (await this.sources.has(registry, name, pin))) return undefined;
    return new NoSolution(
      `${who(need)} ${name} from ${registry}, but ${who(earlier)} another ${name} from ${pin.registry}`,
      "A project has one format of each name.",
    );
  }

  /** The best first. The registry is asked only once the pinned version will not do. */
  async *#candidates(need: Need): AsyncGenerator<Pin> {
    const { name, range, registry, importer } = need;
    const pinned = this.before.get(name);
    const importerStays = importer !== undefined && !this.renewed.has(importer) && this.before.has(importer);
    const sameSource =
      pinned?.registry === registry || (importerStays && this.before.get(importer)?.registry === registry);
    const kept = pinned && sameSource && !this.renewed.has(name) && inRange(pinned.version, range) ? pinned : undefined;
    if (kept) yield kept;

    const detail = await this.#detail(need);
    if (!detail) return;
    const matching = detail.versions.filter(({ version }) => inRange(version, range));
    if (!matching.length) {
      const { message, hint } = noVersion(detail, range);
      this.obstacle ??= new NoSolution(importer ? `${message}, which ${importer} imports` : message, hint);
    }
    for (const summary of matching.sort((a, b) => drawbacks(a, range) - drawbacks(b, range))) {
      // Nobody expects a format that they asked for to go back for the sake of another.
      if (kept && (summary.version === kept.version || (!importer && !gt(summary.version, kept.version)))) continue;
      yield pinFor(summary, registry, pinned);
    }
  }

  async #detail({ name, registry, importer }: Need): Promise<FormatDetail | undefined> {
    try {
      return await this.sources.detail(registry, name);
    } catch (error) {
      if (!isRefusal(error, "not-found") && !isRefusal(error, "taken-down")) throw error;
      const hint = this.before.get(name)?.range ? `\`binfmt remove ${name}\` drops it from this project.` : error.hint;
      this.obstacle ??= new NoSolution(
        importer ? `${importer} imports ${name}, but ${error.message}` : error.message,
        hint,
      );
    }
  }
}

/** Higher is worse. */
function drawbacks({ version, deprecated }: VersionSummary, range: string): number {
  return (deprecated ? 2 : 0) + (range === ANY && version.includes("-") ? 1 : 0);
}

function pinFor({ version, sha256, sourceSha256, dependencies }: VersionSummary, registry: string, pinned?: Pin): Pin {
  // A lock from before dependencies has the hash of the text with its imports bundled, and that stays.
  if (!sourceSha256 || !dependencies?.length || pinned?.sha256 === sha256) return { registry, version, sha256 };
  const imports = dependencies.map(({ name, range }) => `${name}@${range}`);
  return { registry, version, sha256: sourceSha256, dependencies: imports };
}
