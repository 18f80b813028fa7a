/** Everything that generated code calls. Compiled modules import these by name, so none may go away or change. */
export {
  absent,
  absolute,
  asInstance,
  asKind,
  bytesOfList,
  bytesUpTo,
  callHost,
  extreme,
  floatModulo,
  indexOf,
  inRange,
  isStoredAs,
  itemAt,
  lastOffsetOf,
  lengthOf,
  makingPlain,
  offsetOf,
  outOfRange,
  own,
  padding,
  parseInteger,
  peek,
  positionIn,
  rawRead,
  rawWritten,
  reverse,
  sizeOf,
  slice,
  sliceOfArray,
  sumOfBytes,
  toText,
  truncate,
  unsignedAt,
  unsignedOf,
  usableMarker,
  zeroBytes,
  zeroedPart,
} from "./builtins.ts";
export {
  compareBytes,
  concatBytes,
  dataViewOf,
  findByte,
  findMarker,
  inMemory,
  isZero,
  matchesAt,
  sameBytes,
  trimEnd,
  view,
} from "./bytes.ts";
export { base64 } from "./codecs/base64.ts";
export { adler32, adler32OfParts, checksum, crc16, crc32, crc32OfParts } from "./codecs/checksums.ts";
export { cut, rotate, trim, xor } from "./codecs/codecs.ts";
export { crcOf } from "./codecs/crc.ts";
export { callFunction, requireFunction } from "./codecs/functions.ts";
export { cobs, slip, stuffing } from "./codecs/stuffing.ts";
export {
  fletcher16,
  fletcher32,
  internetChecksum,
  onesSum16be,
  onesSum16le,
  sum16be,
  sum16le,
  sum32be,
  sum32le,
  sumOfParts,
  xorSum,
} from "./codecs/sums.ts";
export { decodeVia, encodeVia, requireCodec } from "./codecs/transform.ts";
export { createFormat } from "./create-format.ts";
export { fail } from "./errors.ts";
export { force, forcePulling, Lazy } from "./lazy.ts";
export { checkFlags, plainConstructor } from "./legacy.ts";
export { charge, checkItemCount, metered } from "./limits.ts";
export { isCanonicalDigits, readDigits, readDigitsOrZero, spellDigits } from "./numbers/digits.ts";
export {
  add,
  bitwise,
  divide,
  exactly,
  expected,
  modulo,
  multiply,
  narrow,
  subtract,
  toCount,
  toInteger,
  widen,
} from "./numbers/integers.ts";
export { checkFlagNames, hasEveryFlag, mapped, numberAmong, numberOfMapped, numberOfName } from "./numbers/names.ts";
export {
  float32,
  float64,
  halfToNumber,
  high,
  hostIsLittle,
  low,
  numberToHalf,
  readBcd,
  readBigBits,
  readBigint,
  readBits,
  readPacked,
  signed64,
  splitWords,
  toFloat,
  unsigned64,
  words,
  writeBcd,
  writeBigint,
  writeBits,
  writePacked,
} from "./numbers/numbers.ts";
export { checkedWidth, copyBits, fitting, readVariable } from "./numbers/variable.ts";
export { isOverlong, readVarint, readWideVarint, varintLength, writeVarint } from "./numbers/varint.ts";
export { LoadedWindow } from "./pull/window.ts";
export { tooDeep } from "./read/cycles.ts";
export { decodeTraced, decodeWith } from "./read/decode.ts";
export { declareLazy, finishLazies } from "./read/lazy-fields.ts";
export {
  backtrack,
  differs,
  failedCheck,
  later,
  noAlternative,
  noArm,
  noProgress,
  noteBreach,
  Reading,
  register,
  scopeOf,
  truncated,
  unterminated,
} from "./read/reading.ts";
export { Claims, fillUnclaimed, leftover, pastTheEnd, Space } from "./read/space.ts";
export { asFault } from "./read/tracer.ts";
export { joinBytes, joinText, lower, split, upper } from "./text/functions.ts";
export { ascii, cp437, latin1, utf16be, utf16le, utf32be, utf32le } from "./text/light-encodings.ts";
export { utf16bom } from "./text/marked-utf16.ts";
export { mutf8 } from "./text/modified-utf8.ts";
export { forgetText, isAscii, readAscii, readUtf8, utf8Bytes, utf8Length, writeUtf8 } from "./text/utf8.ts";
export { utf8Or } from "./text/utf8-or.ts";
export { countDistinct } from "./values/distinct.ts";
export { equals } from "./values/index.ts";
export { chooseArm, fittingArm } from "./write/arms.ts";
export { bestGuess, linkThrough, openCell, settle, splitLink } from "./write/cells.ts";
export { confirmed, encodeWith } from "./write/checked.ts";
export {
  blankItems,
  checkItemStarts,
  endWithMarker,
  guessedPadding,
  padText,
  writeStringz,
  zeros,
} from "./write/content.ts";
export { encodeCarefully, writeInPasses } from "./write/encode.ts";
export { guessesOfItems } from "./write/item-guesses.ts";
export { writeLazies } from "./write/lazy-fields.ts";
export { asBytes, asList, finishOutput, Output, put, reserve, takeBuffer } from "./write/output.ts";
export { Overlay } from "./write/overlay.ts";
export { closeRegion, fill, leftoverFrom, putBits, runsToEnd } from "./write/regions.ts";
export {
  closeSpace,
  closeTarget,
  embedSpace,
  openSpace,
  openTarget,
  seek,
  seekOffset,
  targetRegion,
  WriteSpace,
  writeUnclaimed,
} from "./write/space.ts";
export {
  abandon,
  alternativeOf,
  brokenCheck,
  doubt,
  doubtCaught,
  exactQuotient,
  inexact,
  postpone,
  roomOnceMeasured,
  usableCount,
  Writing,
  watchDefault,
  wrongConstant,
  wrongLength,
  wrongPresence,
} from "./write/writing.ts";
