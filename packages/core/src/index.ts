export * from "./builder/index.ts";
export { type CompileOptions, compile } from "./compile.ts";
export {
  DefinitionError,
  type DefinitionErrorCode,
  type DefinitionLimits,
  type Diagnostic,
} from "./model/definition-error.ts";
export { type EditPathsOptions, editPaths } from "./paths/edit-paths.ts";
export type { NestedFormat, PathOptions } from "./paths/nesting.ts";
export { readPath } from "./paths/read-path.ts";
export { type Codec, type CodecArgument, registerCodec } from "./runtime/codecs/codecs.ts";
export { type CustomFunction, registerFunction } from "./runtime/codecs/functions.ts";
export { provideCodecs } from "./runtime/codecs/packaged.ts";
export { detect, type RankedFormat, rankFormats } from "./runtime/detect.ts";
export { DecodeError, type DecodeErrorCode, EncodeError, type EncodeErrorCode } from "./runtime/errors.ts";
export type * from "./runtime/format.ts";
export type * from "./runtime/schema.ts";
export { is } from "./runtime/values/is.ts";
export { type ScanHit, type ScanOptions, scan } from "./scan.ts";
