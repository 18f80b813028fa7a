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
export { type Confirmation, confirmationOf, rankFormats } from "../runtime/detect.ts";
export { formatPath, parsePath, type Step } from "../runtime/path.ts";
export { didYouMean } from "../runtime/suggest.ts";
export { fromJsonAt, mergeChanges, shapeAt } from "../runtime/values/index.ts";
export { Place } from "../runtime/values/locate.ts";
export { formatSource } from "./format/format-source.ts";
export { type ParseOptions, parse, parseExpression, type ReadImport } from "./parse.ts";
export { print } from "./print.ts";
export { decodeText, integerFromText } from "./text.ts";
