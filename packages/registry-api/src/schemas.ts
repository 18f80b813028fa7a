/** The bodies of the registry's HTTP API. Its validation and its OpenAPI document are generated from these. */
import * as Type from "typebox/type";
import {
  FORMAT_NAME,
  MAX_DEFINITION_LENGTH,
  MAX_README_LENGTH,
  MAX_SAMPLES,
  MAX_TOKEN_FORMATS,
  MAX_TOKEN_SECONDS,
  MIN_PASSWORD_LENGTH,
  type Rule,
  SAMPLE_NAME,
  TOKEN_ID,
  USERNAME,
  VERSION,
} from "./rules.ts";

const ruled = ({ pattern, expected }: Rule) => Type.String({ pattern: pattern.source, description: expected });
const text = (options: Type.TStringOptions) =>
  Type.String({ pattern: "^[^\\u0000\\p{Cs}]*$", description: "well-formed Unicode text without NUL", ...options });
const request = <Properties extends Type.TProperties>(properties: Properties) =>
  Type.Object(properties, { additionalProperties: false });

export const FormatName = ruled(FORMAT_NAME);
export const Version = ruled(VERSION);
export const Username = ruled(USERNAME);
export const SampleName = ruled(SAMPLE_NAME);
export const TokenId = ruled(TOKEN_ID);
const Password = Type.String({ minLength: MIN_PASSWORD_LENGTH, maxLength: 1024 });
const Timestamp = Type.String({ description: "ISO 8601, in UTC" });
const Sha256 = Type.String({ pattern: "^[0-9a-f]{64}$", description: "64 lower-case hex digits" });
const Deprecation = Type.Optional(Type.String({ description: "Why this version should not be used" }));

/** The body of every response with a status of 400 or more. */
export const Problem = Type.Object({
  code: Type.String({ description: "Stable, for programs" }),
  message: Type.String(),
  diagnostics: Type.Optional(
    Type.Array(
      Type.Object({ code: Type.String(), message: Type.String(), line: Type.Integer(), column: Type.Integer() }),
      { description: "The compiler's own, when a definition is wrong" },
    ),
  ),
  identical: Type.Optional(
    Type.Boolean({ description: "With version-exists: that version has the very definition, README and samples sent" }),
  ),
});
export type Problem = Type.Static<typeof Problem>;

const Signatures = Type.Array(Type.Array(Type.Object({ hex: Type.String(), offset: Type.Integer() })), {
  description: "A file may be of this format when all the patterns of one signature match",
});

/** What a definition's `format` block says. */
const metadata = {
  name: FormatName,
  version: Version,
  description: Type.String(),
  license: Type.Optional(Type.String()),
  extensions: Type.Array(Type.String()),
  mime: Type.Array(Type.String()),
};

/** A format as of its latest version: the highest, preferring those that are not deprecated or pre-releases. */
export const FormatSummary = Type.Object({
  ...metadata,
  official: Type.Boolean({ description: "Ships with the registry, and is on npm as @formats/<name>" }),
  imported: Type.Optional(Type.Boolean({ description: "The operator loaded it from a collection of definitions" })),
  deprecated: Deprecation,
  publishedAt: Timestamp,
  sampleCount: Type.Integer(),
  roundTrips: Type.Boolean({ description: "There are samples, and each one writes back byte for byte" }),
});
export type FormatSummary = Type.Static<typeof FormatSummary>;

export const SearchQuery = Type.Object({
  q: Type.Optional(Type.String({ maxLength: 200, description: "Words, names, extensions or MIME types" })),
  limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 100, default: 20 })),
  cursor: Type.Optional(Type.String({ maxLength: 200, description: "The nextCursor of the page before" })),
});
export type SearchQuery = Type.Static<typeof SearchQuery>;

/** `GET /v1/formats`: the best match first; with no query, the official formats and then the others, by name. */
export const SearchPage = Type.Object({
  formats: Type.Array(FormatSummary),
  nextCursor: Type.Optional(Type.String({ description: "Absent on the last page" })),
});
export type SearchPage = Type.Static<typeof SearchPage>;

/** An `import "name@range"` in a definition. */
export const Dependency = Type.Object({
  name: FormatName,
  range: Type.String({ description: 'As in npm; "*" for a bare name' }),
  version: Version,
});
export type Dependency = Type.Static<typeof Dependency>;

const Dependencies = Type.Optional(
  Type.Array(Dependency, { description: "What the source imports, each with the version that it was verified with" }),
);

export const VersionSummary = Type.Object({
  version: Version,
  sha256: Sha256,
  sourceSha256: Type.Optional(Sha256),
  dependencies: Dependencies,
  publishedAt: Timestamp,
  deprecated: Deprecation,
});
export type VersionSummary = Type.Static<typeof VersionSummary>;

export const Owners = Type.Object({ owners: Type.Array(Type.String()) });
export type Owners = Type.Static<typeof Owners>;

/** `GET /v1/formats/:name`. An official format has no owners. */
export const FormatDetail = Type.Object({
  ...FormatSummary.properties,
  ...Owners.properties,
  versions: Type.Array(VersionSummary, { description: "Highest first" }),
  takenDown: Type.Optional(
    Type.Array(Type.Object({ version: Version, reason: Type.String() }), {
      description: "Versions that the operator has withdrawn, which are not among the others",
    }),
  ),
});
export type FormatDetail = Type.Static<typeof FormatDetail>;

/** Its bytes are at `GET /v1/formats/:name/:version/samples/:file`. */
export const SampleReport = Type.Object({
  name: Type.String(),
  size: Type.Integer(),
  reads: Type.Boolean(),
  roundTrips: Type.Boolean(),
  problem: Type.Optional(Type.String({ description: "Why it does not read, or does not round-trip" })),
});
export type SampleReport = Type.Static<typeof SampleReport>;

export const Difference = Type.Object({
  kind: Type.String({ description: "removed, renamed or retyped, which break programs; added or widened" }),
  path: Type.String({ description: "As in chunks[].data(IHDR).width; empty for the whole value" }),
  before: Type.Optional(Type.String({ description: "The type, or the name of what is renamed" })),
  after: Type.Optional(Type.String()),
});
export type Difference = Type.Static<typeof Difference>;

/** How the shape of a version's values differs from that of the version before. */
export const Changes = Type.Object({
  since: Version,
  differences: Type.Array(Difference, { description: "Those that break programs come first" }),
  omitted: Type.Integer({ description: "How many more there are" }),
  warning: Type.Optional(Type.String({ description: "Set when some break, and the version does not say so" })),
});
export type Changes = Type.Static<typeof Changes>;

/** `GET /v1/formats/:name/:version`. It never changes, so deprecation is in `FormatDetail` instead. */
export const Release = Type.Object({
  ...metadata,
  signatures: Signatures,
  definition: Type.String({ description: "Self-contained .binfmt text, with any imports bundled" }),
  sha256: Sha256,
  source: Type.Optional(Type.String({ description: "The text as it was published, if that has imports" })),
  sourceSha256: Type.Optional(Sha256),
  dependencies: Dependencies,
  bundled: Type.Optional(
    Type.Array(Type.Object({ name: FormatName, version: Version }), {
      description: "Every version that the definition holds a copy of, whether imported directly or not",
    }),
  ),
  changes: Type.Optional(Changes),
  importedFrom: Type.Optional(Type.String({ description: "Its file in the collection that the operator loaded" })),
  readme: Type.String({ description: "Markdown as the publisher wrote it: sanitise it before showing it" }),
  samples: Type.Array(SampleReport),
  publishedBy: Type.Optional(Type.String({ description: "Absent for an official format" })),
  publishedAt: Timestamp,
});
export type Release = Type.Static<typeof Release>;

/** `GET /v1/signatures`: lets a client detect a file's format without sending the file. Official formats first. */
export const SignatureList = Type.Object({
  formats: Type.Array(
    Type.Object({
      name: FormatName,
      version: Version,
      official: Type.Boolean(),
      extensions: metadata.extensions,
      signatures: Signatures,
    }),
  ),
});
export type SignatureList = Type.Static<typeof SignatureList>;

/** `PUT /v1/formats/:name/:version`. */
export const Publication = request({
  definition: text({ minLength: 1, maxLength: MAX_DEFINITION_LENGTH }),
  readme: Type.Optional(text({ maxLength: MAX_README_LENGTH })),
  samples: Type.Optional(
    Type.Array(request({ name: SampleName, data: Type.String({ description: "Base64" }) }), { maxItems: MAX_SAMPLES }),
  ),
});
export type Publication = Type.Static<typeof Publication>;

/** `GET /v1/limits`. */
export const Limits = Type.Object({
  publicationBytes: Type.Integer({ description: "The most that a Publication may take, as JSON" }),
});
export type Limits = Type.Static<typeof Limits>;

export const Deprecate = request({ message: text({ minLength: 1, maxLength: 500 }) });

export const NewUser = request({ username: Username, password: Password });
export const User = Type.Object({ username: Type.String() });
export type User = Type.Static<typeof User>;
export const PasswordChange = request({ password: Type.String({ maxLength: 1024 }), newPassword: Password });

export const Login = request({
  username: Username,
  password: Type.String({ maxLength: 1024 }),
  label: Type.Optional(text({ maxLength: 100 })),
  expiresInSeconds: Type.Optional(Type.Integer({ minimum: 1, maximum: MAX_TOKEN_SECONDS })),
  formats: Type.Optional(
    Type.Array(FormatName, {
      minItems: 1,
      maxItems: MAX_TOKEN_FORMATS,
      description: "The token can then publish and deprecate these, and change nothing else",
    }),
  ),
});
export type Login = Type.Static<typeof Login>;

export const Token = Type.Object({
  id: Type.String(),
  label: Type.String(),
  createdAt: Timestamp,
  expiresAt: Type.Optional(Timestamp),
  formats: Type.Optional(Type.Array(Type.String())),
});
export type Token = Type.Static<typeof Token>;
export const TokenList = Type.Object({
  tokens: Type.Array(Type.Object({ ...Token.properties, current: Type.Boolean() })),
});
export type TokenList = Type.Static<typeof TokenList>;

export const NewToken = Type.Object({
  ...Token.properties,
  token: Type.String({ pattern: "^[!-~]+$", description: "The secret, shown only here" }),
});
export type NewToken = Type.Static<typeof NewToken>;
