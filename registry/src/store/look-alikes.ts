/** Names that a reader would take for one another. */

export interface Named {
  name: string;
  extensions: string[];
}

/** What is left of a name at a glance. It is stored with each format, so a change here needs a migration. */
export function skeletonOf(name: string): string {
  return name
    .replace(/[-_]/g, "")
    .replaceAll("0", "o")
    .replaceAll("1", "l")
    .replaceAll("rn", "m")
    .replaceAll("vv", "w");
}

/** The name with any one letter left out, but for the first. */
export function shortenings(name: string): string[] {
  return [...name.matchAll(/(?<=.)[a-z]/g)].map(({ index }) => name.slice(0, index) + name.slice(index + 1));
}

/**
 * One letter often tells real formats apart, as in `ar` and `arc`. So names that differ by one are alike only when one
 * format also has the other's name as an extension, as `jpeg` has `jpg`.
 */
export function lookAlike(a: Named, b: Named): boolean {
  if (skeletonOf(a.name) === skeletonOf(b.name)) return true;
  const isClose = shortenings(a.name).includes(b.name) || shortenings(b.name).includes(a.name);
  const claims = ({ extensions }: Named, { name }: Named) => extensions.some((each) => each.toLowerCase() === name);
  return isClose && (claims(a, b) || claims(b, a));
}
