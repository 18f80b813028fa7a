/** What compiled modules import, and the parts of the API that need no compiler. */
export { type Codec, type CodecArgument, registerCodec } from "./codecs/codecs.ts";
export { type CustomFunction, registerFunction } from "./codecs/functions.ts";
export { detect, type RankedFormat, rankFormats } from "./detect.ts";
export { DecodeError, type DecodeErrorCode, EncodeError, type EncodeErrorCode } from "./errors.ts";
export type * from "./format.ts";
export * from "./generated.ts";
export { formatPath, parsePath, type Step } from "./path.ts";
export type * from "./schema.ts";
export { didYouMean } from "./suggest.ts";
export { is } from "./values/is.ts";
