/** What names and versions look like, and how big things may be. Imports nothing, so it is cheap to load. */

export interface Rule {
  pattern: RegExp;
  /** Completes "… must be". */
  expected: string;
}

/** Windows cannot make a file of these names, whatever its extension. */
const NO_DEVICE = "(?!(?:con|prn|aux|nul|com[0-9]|lpt[0-9])(?:\\.|$))";
const NUMBER = "(?:0|[1-9][0-9]{0,14})";
const PRERELEASE_PART = `(?:${NUMBER}|[0-9]*[A-Za-z-][0-9A-Za-z-]*)`;

/** Safe as a folder's name on every system, in a URL, and in the name of an npm package. */
export const FORMAT_NAME: Rule = {
  pattern: new RegExp(`^${NO_DEVICE}(?=.{1,64}$)[a-z0-9]+(?:[-_][a-z0-9]+)*$`),
  expected:
    'up to 64 lower-case letters and digits, with single "-" or "_" between them, and not a Windows device name',
};

/** Without build metadata, so that no two versions are equal in precedence. */
export const VERSION: Rule = {
  pattern: new RegExp(
    `^(?=.{1,64}$)${NUMBER}\\.${NUMBER}\\.${NUMBER}(?:-${PRERELEASE_PART}(?:\\.${PRERELEASE_PART})*)?$`,
  ),
  expected: "a semantic version such as 1.0.0 or 2.1.0-beta.1, without build metadata",
};

export const USERNAME: Rule = {
  pattern: /^(?=.{1,39}$)[a-z0-9]+(?:[-_][a-z0-9]+)*$/,
  expected: 'up to 39 lower-case letters and digits, with single "-" or "_" between them',
};

export const SAMPLE_NAME: Rule = {
  pattern: /^(?!\.)[^\p{Cc}\p{Cs}\p{Cf}/\\]{1,128}$/u,
  expected: "a file name of up to 128 characters that does not start with a dot",
};

export const TOKEN_ID: Rule = {
  pattern: /^(?:[0-9a-f]{16}|current)$/,
  expected: 'the 16 hex digits in the list of tokens, or "current"',
};

export const MIN_PASSWORD_LENGTH = 8;
export const MAX_SAMPLES = 64;
export const MAX_README_LENGTH = 2 ** 18;
export const MAX_DEFINITION_LENGTH = 2 ** 21;
export const MAX_TOKEN_SECONDS = 10 * 366 * 24 * 3600;
export const MAX_TOKEN_FORMATS = 100;
/** Direct and indirect together. */
export const MAX_DEPENDENCIES = 64;
