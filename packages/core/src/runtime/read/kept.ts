/** The key under which a `follows offset` field keeps what it counts from. */
export const REFERENCE = "reference";

/** What an edit needs in order to spell a field as before, by site. A list, since a `Map` for each field is large. */
export class Kept {
  constructor(
    private readonly site: number | string,
    private readonly spelling: unknown,
    private readonly earlier: Kept | undefined,
  ) {}

  get(site: number | string): unknown {
    for (let each: Kept | undefined = this; each; each = each.earlier) if (each.site === site) return each.spelling;
    return undefined;
  }

  has(site: number | string): boolean {
    return this.get(site) !== undefined;
  }
}
