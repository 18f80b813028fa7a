import { equals } from "./equals.ts";

/** The members of `T` whose `Key` can be `Tag`. */
type Taking<T, Key extends keyof T, Tag> = T extends unknown ? (Tag extends T[Key] ? T : never) : never;

/** The members whose `Key` lists its values, unlike that of a default arm. */
type Listing<T, Key extends keyof T> = T extends unknown
  ? [string extends T[Key] ? 1 : 0, number extends T[Key] ? 1 : 0, bigint extends T[Key] ? 1 : 0] extends [0, 0, 0]
    ? T
    : never
  : never;

type Arm<T, Key extends keyof T, Tag> = Tag extends unknown
  ? [Taking<Listing<T, Key>, Key & keyof Listing<T, Key>, Tag>] extends [never]
    ? // A tag that is not a literal could be any arm's.
      Taking<T, Key, Tag> | (T extends Record<Key, Tag> ? T : never)
    : Taking<Listing<T, Key>, Key & keyof Listing<T, Key>, Tag>
  : never;

/**
 * Tests a switch's selector and narrows the value to that arm. `chunk.type === "IHDR"` cannot do so when there is a
 * default arm, because TypeScript has no type for "any other string".
 *
 * @example
 * if (is(chunk, "type", "IHDR")) console.log(chunk.data.width);
 */
export function is<T extends object, Key extends keyof T, const Tag extends T[Key]>(
  value: T,
  selector: Key,
  tag: Tag,
): value is Extract<Arm<T, Key, Tag> & Record<Key, Tag>, T> {
  return equals(value[selector], tag);
}
