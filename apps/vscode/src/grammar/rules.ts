/** What the grammar is built from. Regular expressions are in Oniguruma's dialect. */

type Captures = Record<number, { name: string }>;

export interface Rule {
  include?: string;
  name?: string;
  match?: string;
  captures?: Captures;
  begin?: string;
  beginCaptures?: Captures;
  end?: string;
  endCaptures?: Captures;
  patterns?: Rule[];
}

/** An expression, then the scope of each of its groups. */
export type Pattern = [regex: string, ...scopes: string[]];

export const re = String.raw;
export const WORD_END = re`(?!\p{ID_Continue})`;
export const NAME = re`(?:[\p{ID_Start}_]\p{ID_Continue}*+|\x60(?:[^\x60\\]|\\.)*+\x60)`;

/** One group, which matches any of the words. */
export const words = (list: string): string => `(${list.replaceAll(" ", "|")})${WORD_END}`;

const captures = ([, ...scopes]: Pattern): Captures =>
  Object.fromEntries(scopes.map((scope, index) => [index + 1, { name: `${scope}.binfmt` }]));

export const match = (...pattern: Pattern): Rule => ({ match: pattern[0], captures: captures(pattern) });

/** Text stands for the rule of that name. */
export const anyOf = (...rules: (Rule | string)[]): Rule => ({
  patterns: rules.map((rule) => (typeof rule === "string" ? { include: `#${rule}` } : rule)),
});

export const region = (begin: Pattern, end: Pattern, ...inside: (Rule | string)[]): Rule => ({
  begin: begin[0],
  beginCaptures: captures(begin),
  end: end[0],
  endCaptures: captures(end),
  ...anyOf(...inside),
});
