/** What binfmt's own packages need of the core's insides. It follows those, so it is not stable. */

export type { Token } from "../language/lexer.ts";
export { compareLocations } from "../language/recovery.ts";
export type { TypeRole } from "../language/tokens.ts";
export { ENCODING_NAMES } from "../model/encoding-names.ts";
export { localNames } from "../model/local-names.ts";
export { printExpression, printType } from "../model/notation.ts";
export { reachableFrom } from "../model/reachable.ts";
export { pathEdit } from "../paths/edit-paths.ts";
export { type Damage, Layer } from "../paths/layer.ts";
export type { PathChange } from "../paths/layer-edit.ts";
export { Nesting } from "../paths/nesting.ts";
export { enterIfThere, type Match, Search } from "../paths/read-path.ts";
export { type PathPart, partsOfPath, splitAssignment } from "../paths/syntax.ts";
export { atOnce, inTime, type Waiting, wait, whenReady } from "../paths/waiting.ts";
export { heldFormat, signatureReach } from "../runtime/values/held.ts";
export { isHandle } from "../runtime/values/objects.ts";
export { bundle } from "./bundle.ts";
export { CURSOR, type Expectation, expectationAt } from "./expectation.ts";
export { type Measured, measure, type StructSizes } from "./measure.ts";
export { readSyntax, type Syntax, type TypeName } from "./syntax.ts";
export { vocabulary } from "./vocabulary.ts";
