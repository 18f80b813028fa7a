/** What @binfmt/language-service needs of the parser and the checker. It follows their insides, so it is not stable. */

export type { Token } from "../language/lexer.ts";
export { compareLocations } from "../language/recovery.ts";
export type { TypeRole } from "../language/tokens.ts";
export { ENCODING_NAMES } from "../model/encoding-names.ts";
export { localNames } from "../model/local-names.ts";
export { printExpression, printType } from "../model/notation.ts";
export { reachableFrom } from "../model/reachable.ts";
export { bundle } from "./bundle.ts";
export { CURSOR, type Expectation, expectationAt } from "./expectation.ts";
export { type Measured, measure, type StructSizes } from "./measure.ts";
export { readSyntax, type Syntax, type TypeName } from "./syntax.ts";
export { vocabulary } from "./vocabulary.ts";
