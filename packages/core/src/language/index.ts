/** For tools: the model, and what turns text into it and it into text, diagnostics and modules. */

export { type FieldLayout, layout, type StructLayout } from "../analysis/describe.ts";
export { type CheckOptions, check } from "../checker/check.ts";
export { type EmittedModule, emitModule } from "../compiler/emit-module.ts";
export { parseExactJson } from "../display/exact-json.ts";
export { shownText } from "../display/shown.ts";
export { valueFromText } from "../display/value-from-text.ts";
export { type Borrowed, borrow } from "../model/borrow.ts";
export type * from "../model/definition.ts";
export {
  DEFAULT_DEFINITION_LIMITS,
  DefinitionError,
  type DefinitionErrorCode,
  type DefinitionLimits,
  type Diagnostic,
} from "../model/definition-error.ts";
export type * from "../model/expression.ts";
export { reachableFrom } from "../model/reachable.ts";
export { type PathChange, pathEdit } from "../paths/edit-paths.ts";
export { type Damage, Layer } from "../paths/layer.ts";
export { Nesting } from "../paths/nesting.ts";
export { enterIfThere, type Match, Search } from "../paths/read-path.ts";
export { type PathPart, partsOfPath, splitAssignment } from "../paths/syntax.ts";
export { atOnce, inTime, type Waiting, wait, whenReady } from "../paths/waiting.ts";
export { type Confirmation, confirmationOf, rankFormats } from "../runtime/detect.ts";
export { formatPath, parsePath, type Step } from "../runtime/path.ts";
export { didYouMean } from "../runtime/suggest.ts";
export { heldFormat, signatureReach } from "../runtime/values/held.ts";
export { fromJsonAt, mergeChanges, shapeAt } from "../runtime/values/index.ts";
export { Place } from "../runtime/values/locate.ts";
export { formatSource } from "./format/format-source.ts";
export { type ParseOptions, parse, parseExpression, type ReadImport } from "./parse.ts";
export { print } from "./print.ts";
export { decodeText, integerFromText } from "./text.ts";
