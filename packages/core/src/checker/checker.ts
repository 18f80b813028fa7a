import type { Definition, Located, Location } from "../model/definition.ts";
import {
  DefinitionError,
  type DefinitionErrorCode,
  type DefinitionLimits,
  type Diagnostic,
  diagnostic,
} from "../model/definition-error.ts";
import type { Feature, Member, Node, Program, Struct } from "../program/program.ts";
import type { TypedOf } from "../program/typed.ts";

const MAX_DIAGNOSTICS = 200;

/** What the checker's passes share: diagnostics, limits, and facts collected for the compiler. */
export class Checker {
  readonly diagnostics: Diagnostic[] = [];
  readonly uses = new Set<Feature>();
  readonly packaged: Program["packaged"] = new Map();
  readonly roots = new Set<Struct>();
  readonly sites: (Member | Node)[] = [];
  readonly memberAccesses: TypedOf<"member">[] = [];
  /** Where a search such as `sum` uses the `$index` of an array that its struct must stand in. */
  readonly searchIndexes: { struct: Struct; at: Located }[] = [];
  private readonly reported = new Set<string>();
  private depth = 0;
  private parts = 0;
  private expanded = 0;
  private location: Location | undefined;

  constructor(
    readonly definition: Definition,
    private readonly limits: DefinitionLimits,
    /** Whether the caller supplies a function of that name. */
    readonly hasFunction: (name: string) => boolean,
  ) {}

  report(code: DefinitionErrorCode, message: string, at?: Located): void {
    const found = diagnostic(code, message, at?.location ?? this.location);
    // An alias is checked at each use, and would otherwise repeat its errors.
    const key = JSON.stringify(found);
    if (this.reported.has(key) || this.diagnostics.length >= MAX_DIAGNOSTICS) return;
    this.reported.add(key);
    this.diagnostics.push(found);
  }

  /** Runs one level deeper. Aliases can multiply a definition's size, so the parts are counted here too. */
  nested<T>(at: Located, run: () => T): T {
    const outer = this.location;
    this.location = at.location ?? outer;
    if (++this.depth > this.limits.definitionDepth * 3) this.exceed("nests too deeply", "definitionDepth");
    if (++this.parts > this.limits.definitionSize / 8) this.exceed("is too large", "definitionSize");
    const result = run();
    this.depth--;
    this.location = outer;
    return result;
  }

  /** Constants and generics can multiply a definition's size before any of it is checked. */
  countExpanded(): void {
    if (++this.expanded > this.limits.definitionSize / 4) this.exceed("is too large", "definitionSize");
  }

  exceed(problem: string, limit: keyof DefinitionLimits): never {
    const message = `The definition ${problem} (limits.${limit} is ${this.limits[limit]}).`;
    throw new DefinitionError([diagnostic("limit", message, this.location)]);
  }

  /** Gives a member or node its id. */
  site<T extends Member | Node>(site: T): T {
    site.id = this.sites.push(site) - 1;
    return site;
  }

  /** Refuses names that are not safe as keys of a plain object, and repeats. */
  claimName(name: string, taken: { has(name: string): boolean }, at: Located): boolean {
    if (name === "__proto__" || name.includes("$") || name === "") {
      this.report("invalid", `\`${name}\` cannot be a name.`, at);
      return false;
    }
    if (taken.has(name)) this.report("duplicate-name", `\`${name}\` is declared twice.`, at);
    return !taken.has(name);
  }
}
