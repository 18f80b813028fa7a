/** The functions that start a reader or a writer at the root. */

import { mayRunToEnd } from "../analysis/certainty.ts";
import type { FieldBinding, Node } from "../program/program.ts";
import { Body } from "./body.ts";
import { inherited, variantAt } from "./calls.ts";
import { $, type Code, js } from "./code.ts";
import type { Cursor, Mode } from "./cursor.ts";
import { rootName } from "./expressions/expression.ts";
import { AFTER_ROOT } from "./kept.ts";
import { Reader } from "./read/reader.ts";
import { closeReadSpace, openReadSpace } from "./read/spaces.ts";
import type { Unit } from "./unit.ts";
import { wholeWriter } from "./write/write-struct.ts";
import { Writer } from "./write/writer.ts";

/** With `node`, a function for that type by itself. */
export function rootFunction(unit: Unit, mode: Mode, node = unit.plan.program.root): Code {
  const { entry } = unit.plan.program;
  return unit.function(mode, "", node, "root", (body, name) => {
    if (mode === "write" || mode === "careful")
      body.block(js`function ${name}(w, v, c)`, () => writeRoot(new Writer(unit, body, mode, entry), node));
    else
      body.block(js`${mode === "pull" ? js`function*` : js`function`} ${name}(b, p, e, c)`, () =>
        readRoot(new Reader(unit, body, mode, entry), node),
      );
  });
}

function openRoot(at: Cursor): FieldBinding {
  const { body, unit } = at;
  const { definition, entry, roots } = unit.plan.program;
  if (at.traced) body.line(js`const T = c.tracer;`);
  if (unit.uses("parent")) body.line(js`const up = undefined;`);
  if (unit.uses("index")) body.line(js`const index = 0;`);
  if (unit.uses("recursion")) body.line(js`const depth = 0;`);
  for (const root of roots) body.line(js`const ${rootName(root, at)} = undefined;`);
  // Where no declaration has defaults of its own, starting with the file's saves a second copy of each struct.
  if (definition.endian !== "host" && !definition.declarations.some(({ endian }) => endian))
    at.endian = definition.endian;
  if (!definition.declarations.some(({ bitOrder }) => bitOrder)) at.bitOrder = definition.bitOrder ?? "msb";
  return entry.members[0] as FieldBinding;
}

function readRoot(r: Reader, node: Node): void {
  const { body, unit } = r;
  const root = openRoot(r);
  const forgetText = () => unit.uses("text") && body.line(js`${$.forgetText}();`);
  forgetText();
  const start = r.mode === "trace" || r.hasSpace ? body.constant("start", r.p) : r.p;
  openReadSpace(r, start);
  if (r.traced) body.line(js`${r.enter("", root.id)};`);
  const value = r.take(node, { name: "root" });
  r.leave(value);
  r.align();
  closeReadSpace(r, AFTER_ROOT, start, () => {
    if (!unit.uses("lazy")) return;
    const finish = js`${$.finishLazies}(${unit.context}, ${value}, ${r.pulls})`;
    body.line(r.pulls ? js`yield* ${finish};` : js`${finish}.next();`);
  });
  body.block(js`if (c !== undefined)`, () => {
    body.line(js`if (c.late) for (const check of c.late) ${r.pulled(js`check()`)};`);
    body.line(js`c.end = ${r.at()};`);
  });
  forgetText();
  body.line(js`return ${value};`);
}

function writeRoot(w: Writer, node: Node): void {
  const { body, unit } = w;
  const root = openRoot(w);
  body.line(js`let p = 0, b;`);
  if (w.hasSpace || w.traced) body.line(js`const io = ${$.openSpace}(w);`);
  if (unit.uses("lookahead")) body.line(js`const region = { end: 0 };`);
  w.enter("", root.id, js`v`);
  w.locate("begin");
  w.write(node, js`v`, { name: "root" });
  w.align();
  w.leave();
  w.flush();
  if (unit.uses("lazy")) body.line(js`${$.writeLazies}(${w.layout}, io, 0, false);`);
  if (unit.uses("pointers") || unit.uses("lookahead") || w.traced) {
    body.line(js`p = ${$.closeSpace}(${w.traced ? js`c` : w.layout}, io, p, undefined, ${w.kept(AFTER_ROOT)}).length;`);
  } else if (mayRunToEnd(node)) body.line(js`${$.closeRegion}(c, w, 0, p);`);
  if (unit.uses("lookahead")) body.line(js`region.end = p;`);
  body.line(js`if (c !== undefined) for (const finish of c.late) finish();`);
  body.line(js`return p;`);
}

/** `decode` is generated for each format, so that no call site on the way to its reader is shared with another. */
export function emitDecode(unit: Unit, body: Body, trace: Code): void {
  unit.needsContext = false;
  const read = rootFunction(unit, "read");
  unit.drain();
  const context = unit.needsContext ? js`new ${$.Reading}(input.length)` : js`undefined`;
  body.block(js`function decode(input, options)`, () => {
    body.line(
      js`if (options !== undefined || !(input instanceof Uint8Array)) return ${$.decodeWith}(${read}, ${trace}, input, options).value;`,
    );
    body.attempt(
      () => body.line(js`return ${read}(input, 0, input.length, ${context});`),
      () => body.line(js`return ${$.decodeTraced}(${trace}, input).value;`),
    );
  });
}

/** The writer of a small root struct of fixed size that inherits nothing. */
function wholeRoot(unit: Unit): Code | undefined {
  const { entry, root } = unit.plan.program;
  const size = unit.plan.measures.bytes(root);
  const outside = new Writer(unit, new Body(), "write", entry);
  openRoot(outside);
  const variant = variantAt(outside);
  const inheritsNothing = inherited(outside, variant, js``, js``).length === 1;
  const plain = root.kind === "struct" && !root.arguments.length && inheritsNothing;
  return plain && size !== undefined && size <= 4096 ? wholeWriter(root.struct, variant, unit, size) : undefined;
}

/** `engine` is what `encodeWith` takes. */
export function emitEncode(unit: Unit, body: Body, engine: Code): void {
  unit.needsContext = unit.needsLayout = unit.needsReadBack = false;
  const write = rootFunction(unit, "write");
  unit.drain();
  const { needsContext, needsLayout, needsReadBack } = unit;
  const whole = needsLayout ? undefined : wholeRoot(unit);
  const quick = () => {
    const c = needsContext ? body.constant("writing", js`new ${$.Writing}()`) : js`undefined`;
    if (!needsLayout && !whole) body.line(js`const w = new ${$.Output}(${$.takeBuffer}());`);
    const inOnePass = whole ? js`${whole}(value, ${c})` : js`${$.finishOutput}(w, ${write}(w, value, ${c}))`;
    const bytes = needsLayout ? js`${$.writeInPasses}(${write}, value, ${c})` : inOnePass;
    const mayBeUnsure = (needsReadBack || unit.uses("pointers")) && needsContext;
    if (mayBeUnsure) body.line(js`${c}.readsBack = true;`);
    body.line(js`return ${mayBeUnsure ? js`${$.confirmed}(${engine}, ${bytes}, value, ${c})` : bytes};`);
  };
  body.block(js`function encode(value, options)`, () => {
    body.line(js`if (options !== undefined) return ${$.encodeWith}(${engine}, value, options, ${write});`);
    body.attempt(quick, () => body.line(js`return ${$.encodeWith}(${engine}, value);`));
  });
}
