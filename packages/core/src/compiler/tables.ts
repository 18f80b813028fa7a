/** The top-level tables and functions for enums, flags, maps and encodings. */
import type { Encoding, Mapping, Numbering } from "../program/program.ts";
import { holdsBigint, type IntegerType, within } from "../program/value-type.ts";
import type { Body } from "./body.ts";
import { $, type Code, givenProperty, integerLiteral, js, objectLiteral, type Part } from "./code.ts";
import type { Unit } from "./unit.ts";

export function encodingOf({ name, light, codePage, fallback }: Encoding, unit: Unit): Code {
  if (fallback) {
    const other = encodingOf(fallback, unit);
    return unit.constant("encoding", name, name, () => js`${$.utf8Or}(${other})`);
  }
  if (light) return $[light as "ascii"];
  const load = codePage ? "codePage" : "legacyEncoding";
  return unit.constant("encoding", name, name, () => js`${unit.optionalHelper("encodings", load)}(${name})`);
}

/** Whether each text says its own byte order, which its terminator and pad then have too. */
export const isMarked = (encoding: Encoding | undefined): boolean => encoding?.light === "utf16bom";

/** A number in the form in which values hold it. */
function stored(base: IntegerType, number: Code): Code {
  return holdsBigint(base) ? js`BigInt(${number})` : number;
}

function lookUp(body: Body, name: Code, entries: [bigint, Part][], otherwise: Code): void {
  const seen = new Set<bigint>();
  body.block(js`function ${name}(number)`, () => {
    body.block(js`switch (number)`, () => {
      for (const [from, to] of entries) {
        if (!seen.has(from)) body.line(js`case ${integerLiteral(from)}: return ${to};`);
        seen.add(from);
      }
      body.line(js`default: return ${otherwise};`);
    });
  });
}

export function enumName(numbering: Numbering, unit: Unit): Code {
  return unit.function("name", numbering.name, numbering, "", (body, name) => {
    lookUp(
      body,
      name,
      numbering.members.map((member) => [member.value, member.name]),
      stored(numbering.base, js`number`),
    );
  });
}

export function enumNumbers(numbering: Numbering, unit: Unit): Code {
  const entries = () => numbering.members.map(({ name, value }) => js`[${name}, ${integerLiteral(value)}]`);
  return unit.constant("numbers", numbering.name, numbering, () => js`new Map([${entries()}])`);
}

export function mapValue(mapping: Mapping, unit: Unit): Code {
  return unit.function("value", mapping.name, mapping, "", (body, name) => {
    const entries = mapping.entries.map(({ from, to }): [bigint, Part] => [
      from,
      typeof to === "string" ? to : integerLiteral(to),
    ]);
    lookUp(body, name, entries, js`{ unmapped: ${stored(mapping.base, js`number`)} }`);
  });
}

/** Of several numbers for one value, the first is written. */
export function mapNumbers(mapping: Mapping, unit: Unit): Code {
  const entry = ({ from, to }: Mapping["entries"][0]) =>
    js`[${typeof to === "string" ? to : integerLiteral(to)}, ${integerLiteral(from)}]`;
  return unit.constant("numbers", mapping.name, mapping, () => js`new Map([${mapping.entries.map(entry).reverse()}])`);
}

/** Beyond 32 bits, JavaScript's bit operators need bigints. */
function bitsOf({ base }: Numbering): { wide: boolean; mask: (value: bigint) => Part } {
  const wide = !within(base, 0n, 2n ** 32n - 1n);
  return { wide, mask: (value) => (wide ? value : Number(BigInt.asIntN(32, value))) };
}

export function flagsObject(numbering: Numbering, unit: Unit): Code {
  return unit.function("flags", numbering.name, numbering, "", (body, name) => {
    const { wide, mask } = bitsOf(numbering);
    const isSet = (value: bigint) => js`(bits & ${mask(value)}) === ${mask(value)}`;
    const single = numbering.members.filter(({ value }) => (value & (value - 1n)) === 0n);
    body.block(js`function ${name}(number)`, () => {
      body.line(js`const bits = ${wide ? js`BigInt(number)` : js`number`};`);
      body.line(
        js`const flags = ${objectLiteral(numbering.members.map((member) => [member.name, isSet(member.value)]))};`,
      );
      body.line(js`let unknown = bits & ${mask(~single.reduce((all, { value }) => all | value, 0n))};`);
      for (const { value } of numbering.members.filter((member) => !single.includes(member))) {
        body.line(js`if (${isSet(value)}) unknown &= ${mask(~value)};`);
      }
      const unknown = holdsBigint(numbering.base) ? js`unknown` : wide ? js`Number(unknown)` : js`unknown >>> 0`;
      body.line(js`if (unknown) flags.unknownBits = ${unknown};`);
      body.line(js`return flags;`);
    });
  });
}

export function flagNames(numbering: Numbering, unit: Unit): Code {
  return unit.constant("names", numbering.name, numbering, () => js`[${numbering.members.map(({ name }) => name)}]`);
}

export function flagsNumber(numbering: Numbering, unit: Unit): Code {
  const names = flagNames(numbering, unit);
  return unit.function("number", numbering.name, numbering, "", (body, name) => {
    const { wide, mask } = bitsOf(numbering);
    body.block(js`function ${name}(flags)`, () => {
      body.line(js`${$.checkFlagNames}(${names}, flags, ${numbering.name});`);
      const unknown = js`${$.toInteger}(flags.unknownBits, 0, ${integerLiteral(numbering.base.max ?? 0n)})`;
      body.line(
        js`let bits = flags.unknownBits === undefined ? ${mask(0n)} : ${wide ? js`BigInt(${unknown})` : unknown};`,
      );
      for (const member of numbering.members)
        body.line(js`if (${givenProperty(js`flags`, member.name)}) bits |= ${mask(member.value)};`);
      // Flags that share bits cannot be set and cleared apart.
      for (const { name: flag, value } of numbering.members) {
        const cleared = js`${givenProperty(js`flags`, flag)} === false && (bits & ${mask(value)}) === ${mask(value)}`;
        if (numbering.members.some((other) => other.name !== flag && other.value & value)) {
          body.line(js`if (${cleared}) ${$.fail}("invalid", ${`\`${flag}\` is false, but other flags set its bits`});`);
        }
      }
      body.line(js`return ${wide ? js`${$.narrow}(bits)` : js`bits >>> 0`};`);
    });
  });
}
