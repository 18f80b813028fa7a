/** Reads expression strings at the type level, to find misspelt fields and those that a writer derives. */

type Characters<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;
type Lower = Characters<"abcdefghijklmnopqrstuvwxyz_">;
type PathCharacter = Lower | Uppercase<Lower> | Characters<"0123456789$.">;
type Quote = '"' | "'" | "`";

/** The dotted paths in an expression, in order. A function's name keeps its `(`. */
type Paths<
  Text extends string,
  Word extends string = "",
  Found extends string[] = [],
> = Text extends `${infer First}${infer Rest}`
  ? First extends PathCharacter
    ? Paths<Rest, `${Word}${First}`, Found>
    : First extends Quote
      ? Paths<Rest extends `${string}${First}${infer After}` ? After : "", "", Found>
      : Paths<Rest, "", WithWord<Found, First extends "(" ? (Word extends "" ? "" : `${Word}(`) : Word>>
  : WithWord<Found, Word>;

/** Numbers, `$context`, members of what came before, and declared names, which start with a capital, are left out. */
type WithWord<Found extends string[], Word extends string> = Word extends "true" | "false" | "as"
  ? Found
  : Word extends `${Lower}${string}`
    ? [...Found, Word]
    : Found;

type Head<Path> = Path extends `${string}(` ? never : Path extends `${infer First}.${string}` ? First : Path;

/** The sibling fields that the expressions mention. The type after `as` is none. */
export type Mentioned<Text extends string> = string extends Text
  ? never
  : Text extends unknown
    ? Exclude<
        Head<Paths<Text>[number]>,
        Text extends `${string} as ${string}` ? "int" | "float" | "bool" | "string" | "bytes" | "any" : never
      >
    : never;

/** The path that a count or offset can be worked back to: its only one, under operators that can be undone. */
export type Derived<Text extends string> = string extends Text
  ? never
  : Text extends `${string}${"&" | "|" | "%" | "^" | "[" | "?" | "$parent" | "$root" | "$remaining"}${string}`
    ? never
    : Paths<Text> extends [infer Only extends string]
      ? Only extends `${string}(`
        ? never
        : Only
      : never;
