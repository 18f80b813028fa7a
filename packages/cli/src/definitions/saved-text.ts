import { decodeText } from "@binfmt/core/language";
import { UsageError } from "../errors.ts";

type Encoder = (text: string) => Buffer;

const ENCODERS = [
  (text) => Buffer.from(text, "utf8"),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
] satisfies Encoder[];

/** A file's text, and the way to save another text as this one was: in its encoding, with its byte-order mark. */
export function openText(bytes: Uint8Array, file: string): { text: string; encode: Encoder } {
  const text = decodeText(bytes, file);
  const encode = ENCODERS.flatMap((plain): Encoder[] => [plain, (given) => plain(`\ufeff${given}`)]).find((each) =>
    each(text).equals(bytes),
  );
  if (!encode) throw new UsageError(`${file} cannot be saved again in its encoding`, "Save it as UTF-8.");
  return { text, encode };
}
