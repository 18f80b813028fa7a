/** Enums, flags and maps: an integer, and a table between it and the value. */

import { $, type Code, js } from "../compiler/code.ts";
import type { Reader, ReadHints } from "../compiler/read/reader.ts";
import {
  enumName,
  enumNumbers,
  flagNames,
  flagsNumber,
  flagsObject,
  mapNumbers,
  mapValue,
} from "../compiler/tables.ts";
import type { WriteHints, Writer } from "../compiler/write/writer.ts";
import type { Node } from "../program/program.ts";
import { type IntegerType, isSafe } from "../program/value-type.ts";
import type { Kind } from "./kind.ts";

export const enumeration: Kind<"enum"> = {
  read: ({ numbering, type }, r, hints) =>
    js`${enumName(numbering, r.unit)}(${readNumber(type, numbering.base, r, hints)})`,

  write({ numbering, type }, w, value, hints) {
    const number = js`${$.numberOfName}(${enumNumbers(numbering, w.unit)}, ${value}, ${numbering.name})`;
    const written = writeNumber(type, w, value, number, hints);
    return hints.resolve ? js`${enumName(numbering, w.unit)}(${written})` : value;
  },
};

export const flags: Kind<"flags"> = {
  read: ({ numbering, type }, r, hints) =>
    js`${flagsObject(numbering, r.unit)}(${readNumber(type, numbering.base, r, hints)})`,

  write({ numbering, type }, w, value, hints) {
    const written = writeNumber(type, w, value, js`${flagsNumber(numbering, w.unit)}(${value})`, hints);
    if (!hints.resolve) return value;
    const asRead = js`${flagsObject(numbering, w.unit)}(${written})`;
    const masks = numbering.members.map((member) => member.value);
    const areApart = masks.every((mask, index) => mask > 0n && masks.slice(0, index).every((other) => !(other & mask)));
    return areApart
      ? js`(${$.hasEveryFlag}(${flagNames(numbering, w.unit)}, ${value}) ? ${value} : ${asRead})`
      : asRead;
  },
};

export const map: Kind<"map"> = {
  read({ mapping, type, id }, r, hints) {
    const number = readNumber(type, mapping.base, r, hints);
    r.keep(id, number);
    return js`${mapValue(mapping, r.unit)}(${number})`;
  },

  write({ mapping, type, id }, w, value, hints) {
    const mappedFrom = (number: Code) => js`${mapValue(mapping, w.unit)}(${number})`;
    const first = js`${$.numberOfMapped}(${mapNumbers(mapping, w.unit)}, ${value}, ${mapping.name})`;
    // Several numbers may stand for one value, and an edit keeps the one that was there.
    const kept = w.traced ? w.body.constant("kept", w.kept(id)) : undefined;
    const number = kept ? js`${kept} !== undefined && ${mappedFrom(kept)} === ${value} ? ${kept} : ${first}` : first;
    const written = writeNumber(type, w, value, number, hints);
    return hints.resolve ? mappedFrom(written) : value;
  },
};

function readNumber(type: Node, base: IntegerType, r: Reader, hints: ReadHints): Code {
  const stored = r.read(type, { ...hints, name: "number", number: undefined });
  const number = isSafe(base) ? stored : js`${$.narrow}(${stored})`;
  if (!hints.number) return r.body.bind("number", number);
  r.body.line(js`const ${hints.number} = ${number};`);
  return hints.number;
}

function writeNumber(type: Node, w: Writer, value: Code, number: Code, hints: WriteHints): Code {
  const given = w.body.constant("number", hints.blank ? js`${value} === undefined ? 0 : ${number}` : number);
  const written = js`${$.narrow}(${w.write(type, given, { ...hints, name: "number", number: undefined, blank: false })})`;
  if (!hints.number) return written;
  w.body.line(js`const ${hints.number} = ${written};`);
  return hints.number;
}
