import { constants } from "node:buffer";
import { decodeText, parseExactJson } from "@binfmt/core/language";
import { printParseErrorCode, visit } from "jsonc-parser";
import { DataError, UsageError } from "../errors.ts";

/** Reads JSON as people save it: in UTF-8 or UTF-16, with or without a byte-order mark. */
export function readJson(name: string, bytes: Uint8Array): unknown {
  if (bytes.length > constants.MAX_STRING_LENGTH) throw new UsageError(`${name} is more JSON than Node can hold`);
  const text = textOf(name, bytes);
  if (text.trim() === "") throw new DataError(`${name} is empty`);
  return explainingJson(name, text, parseExactJson);
}

/** Runs `parse`. Where it finds that `text` is broken JSON, the error has a line and column. */
export function explainingJson(name: string, text: string, parse: (text: string) => unknown): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof RangeError) throw new DataError(`${name}: ${error.message}`);
    if (!(error instanceof SyntaxError)) throw error;
    throw new DataError(`${name} is not valid JSON: ${syntaxError(text) ?? error.message}`);
  }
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
