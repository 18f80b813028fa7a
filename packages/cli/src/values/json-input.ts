import { constants } from "node:buffer";
import { decodeText } from "@binfmt/core/language";
import { printParseErrorCode, visit } from "jsonc-parser";
import { DataError, UsageError } from "../errors.ts";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;
const MAY_BE_INEXACT = /(?:^|[\s:,[])-?(?:\d{16}|[\d.]+[eE]\+?\d{3})/;

/** Reads JSON as people save it: in UTF-8 or UTF-16, with or without a byte-order mark. */
export function readJson(name: string, bytes: Uint8Array): unknown {
  if (bytes.length > constants.MAX_STRING_LENGTH) throw new UsageError(`${name} is more JSON than Node can hold`);
  const text = textOf(name, bytes);
  if (text.trim() === "") throw new DataError(`${name} is empty`);
  return parseJson(name, text);
}

/** Like `JSON.parse`, but an integer that a number would round is a bigint, and an error has a line and column. */
export function parseJson(name: string, text: string): unknown {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new DataError(`${name} is not valid JSON: ${syntaxError(text) ?? (error as Error).message}`);
  }
  if (!MAY_BE_INEXACT.test(text)) return json;

  // The reviver of Node 20 does not see a number's digits, so these pass through it as marked strings.
  const mark = crypto.randomUUID();
  const marked = text.replace(STRING_OR_NUMBER, (token) => {
    if (token[0] === '"') return token;
    if (/^-?\d+$/.test(token)) return Number.isSafeInteger(Number(token)) ? token : `"${mark}${token}"`;
    if (!Number.isFinite(Number(token))) throw new DataError(`${name}: ${token} is too large for a float`);
    return token;
  });
  return JSON.parse(marked, (_, value) =>
    typeof value === "string" && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  );
}

function textOf(name: string, bytes: Uint8Array): string {
  try {
    return decodeText(bytes, name);
  } catch (error) {
    // Here the text is data, not a definition.
    throw new DataError((error as Error).message);
  }
}

function syntaxError(text: string): string | undefined {
  let first: string | undefined;
  const onError = (code: number, _offset: number, _length: number, line: number, column: number) => {
    const problem = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
    first ??= `${problem.toLowerCase()} at line ${line + 1}, column ${column + 1}`;
  };
  visit(text, { onError }, { disallowComments: true });
  return first;
}
