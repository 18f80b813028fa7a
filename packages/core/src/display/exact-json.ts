const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;
const MAY_BE_INEXACT = /(?:^|[\s:,[])-?(?:\d{16}|[\d.]+[eE]\+?\d{3})/;

/** Like `JSON.parse`, but an integer that a number would round is a bigint, and an overflow is a `RangeError`. */
export function parseExactJson(text: string): unknown {
  const json: unknown = JSON.parse(text);
  if (!MAY_BE_INEXACT.test(text)) return json;

  // The reviver of Node 20 does not see a number's digits, so these pass through it as marked strings.
  const mark = `${crypto.getRandomValues(new Uint32Array(4))}:`;
  const marked = text.replace(STRING_OR_NUMBER, (token) => {
    if (token[0] === '"') return token;
    if (/^-?\d+$/.test(token)) return Number.isSafeInteger(Number(token)) ? token : `"${mark}${token}"`;
    if (!Number.isFinite(Number(token))) throw new RangeError(`${token} is too large for a float`);
    return token;
  });
  return JSON.parse(marked, (_, value) =>
    typeof value === "string" && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  );
}
