import { constantCount } from "../analysis/measure.ts";
import { $, type Code, js } from "../compiler/code.ts";
import type { Reader } from "../compiler/read/reader.ts";
import { encodingOf, isMarked } from "../compiler/tables.ts";
import type { Unit } from "../compiler/unit.ts";
import type { CheckedExtent, Encoding, NodeOf } from "../program/program.ts";
import { tidy } from "../program/shapes.ts";
import { constant } from "../program/typed.ts";
import { STRING } from "../program/value-type.ts";
import { hasSpellings, readByteExtent, writeByteExtent } from "./extent.ts";
import type { ScalarKind } from "./kind.ts";

export interface StringBody {
  kind: "string";
  extent: CheckedExtent;
  encoding: Encoding;
  pad?: number;
}

export const string: ScalarKind<"string", "string" | "stringz"> = {
  valueType: () => STRING,

  check(source, tools) {
    const encoding = tools.encoding(source.encoding);
    if (source.kind === "stringz") {
      const marker = constant(new Uint8Array(encoding.unit));
      return { kind: "string", extent: { kind: "marker", mode: "until", marker, orEnd: tools.sized }, encoding };
    }
    const pad = source.pad === undefined ? undefined : tools.between("`pad`", source.pad, 0, 255);
    return { kind: "string", extent: tools.extent(source.extent, "text"), encoding, pad };
  },

  traits: ({ extent, pad, encoding }) => ({
    shape: tidy({
      kind: "string",
      length: constantCount(extent),
      padded: pad !== undefined,
      guessed: !!encoding.fallback,
    }),
    hasSpellings: pad !== undefined || !!encoding.fallback || hasSpellings(extent) || isMarked(encoding),
  }),

  read(node, r, hints) {
    const { body, unit } = r;
    if (r.mode === "read" && isPlainStringz(node) && !hints.odd) return readStringz(node.extent.orEnd, r, hints.name);
    const { length, finish, fixed } = readByteExtent(node.extent, r, hints, node.encoding);
    r.load(length);
    if (unit.uses("revisits") && (typeof length !== "number" || length > 64)) r.charge(js`${length} / 16`);
    const [bytes, start, end] = r.range(length);
    const marked = isMarked(node.encoding);
    const filler = () =>
      marked
        ? js`${$.utf16bom}.encodePart(${String.fromCharCode(node.pad ?? 0)}, ${r.byte()}, ${r.byte(1)})`
        : fillerOf(node, unit);
    const stop =
      node.pad === undefined ? end : body.constant("stop", js`${$.trimEnd}(${bytes}, ${start}, ${end}, ${filler()})`);
    if (marked) r.oddWhen(hints, js`!${$.utf16bom}.isCanonical(${bytes}, ${start}, ${stop})`);
    if (node.pad !== undefined && !fixed) r.oddWhen(hints, js`${stop} < ${end}`);
    const decode = isUtf8(node) ? $.readUtf8 : js`${encodingOf(node.encoding, unit)}.decode`;
    const value = body.constant(hints.name, js`${decode}(${bytes}, ${start}, ${stop})`);
    if (node.encoding.fallback) r.oddWhen(hints, js`${start} + ${value}.length < ${stop}`);
    finish();
    return value;
  },

  write(node, w, value, hints) {
    const { body, unit } = w;
    const text = hints.blank ? body.constant(hints.name, js`${value} ?? ""`) : value;
    body.line(js`if (typeof ${text} !== "string") ${$.expected}("a string", ${text});`);
    if (isPlainStringz(node) && !node.extent.orEnd) {
      w.align();
      w.ensure(js`${text}.length * 3 + 1`);
      w.moveTo(js`${$.writeStringz}(${w.b}, ${w.at()}, ${text})`);
      return text;
    }
    // Making an array for each short text is slow, and ASCII needs none.
    const unlessAscii = extendsAscii(node) ? js`${$.isAscii}(${text}) ? undefined : ` : js``;
    const encoded = isUtf8(node)
      ? undefined
      : body.constant("encoded", js`${unlessAscii}${encodingOf(node.encoding, unit)}.encode(${text})`);
    const write = (room: Code | undefined) => {
      const pads = node.pad !== undefined || (hints.blank && room);
      const start = pads ? body.constant("start", w.at()) : undefined;
      if (encoded && room && isMarked(node.encoding)) {
        // A blank field has no mark, nor has empty text that there is no room for.
        const bare = js`${value} === undefined || (${text} === "" && ${room} < 2)`;
        w.put(body.constant("content", js`${encoded}.subarray(${bare} ? 2 : 0)`));
      } else if (encoded && extendsAscii(node)) {
        const ascii = js`${$.writeUtf8}(${$.reserve}(${w.w}, ${w.at()} + ${text}.length * 3), ${w.at()}, ${text})`;
        w.moveTo(js`${encoded} ? ${$.put}(${w.w}, ${w.at()}, ${encoded}) : ${ascii}`);
      } else if (encoded) w.put(encoded);
      else {
        w.ensure(js`${text}.length * 3`);
        w.moveTo(js`${$.writeUtf8}(${w.b}, ${w.at()}, ${text})`);
      }
      if (node.pad !== undefined)
        w.moveTo(js`${$.padText}(c, ${w.w}, ${start}, ${w.at()}, ${room}, ${fillerOf(node, unit)})`);
      else if (pads) body.line(js`if (${value} === undefined) ${w.p} = ${$.fill}(c, ${w.w}, ${w.p}, ${room} ?? 0);`);
    };
    const length = () => (encoded ? js`(${encoded} ?? ${text}).length` : js`${$.utf8Length}(${text})`);
    writeByteExtent(node.extent, w, hints, { length, write }, node.encoding);
    return text;
  },
};

function isPlainStringz(node: NodeOf<"string">): node is typeof node & { extent: { kind: "marker" } } {
  const { extent } = node;
  if (extent.kind !== "marker" || extent.mode !== "until" || extent.marker.kind !== "constant") return false;
  return (
    isUtf8(node) &&
    node.pad === undefined &&
    extent.marker.value instanceof Uint8Array &&
    extent.marker.value.join() === "0"
  );
}

/** One pass finds the terminator and learns whether the text is ASCII. */
function readStringz(orEnd: boolean, r: Reader, name: string): Code {
  const { body, b, p, e } = r;
  r.align();
  r.flush();
  const [end, seen, byte] = [body.variable("end", p), body.variable("seen", 0), body.variable("byte", 0)];
  body.line(js`for (; ${end} < ${e} && (${byte} = ${b}[${end}]) !== 0; ${end}++) ${seen} |= ${byte};`);
  if (r.unit.uses("revisits")) r.charge(js`(${end} - ${p}) / 8`);
  if (!orEnd) body.line(js`if (${end} >= ${e}) ${$.unterminated}();`);
  const value = body.constant(
    name,
    js`${seen} < 128 ? ${$.readAscii}(${b}, ${p}, ${end}) : ${$.readUtf8}(${b}, ${p}, ${end})`,
  );
  r.moveTo(orEnd ? js`Math.min(${end} + 1, ${e})` : js`${end} + 1`);
  return value;
}

function extendsAscii({ encoding }: NodeOf<"string">): boolean {
  return ["ascii", "latin1", "cp437"].includes((encoding.fallback ?? encoding).name);
}

function isUtf8({ encoding }: NodeOf<"string">): boolean {
  return encoding.name === "utf-8";
}

/** The pad, as one code unit of the encoding. */
function fillerOf({ pad = 0, encoding }: NodeOf<"string">, unit: Unit): Code {
  const filler = new Uint8Array(encoding.unit);
  filler[encoding.name.endsWith("be") ? encoding.unit - 1 : 0] = pad;
  return unit.bytes(filler);
}
