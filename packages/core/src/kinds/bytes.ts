import { constantCount } from "../analysis/measure.ts";
import { $, js } from "../compiler/code.ts";
import type { CheckedExtent } from "../program/program.ts";
import { tidy } from "../program/shapes.ts";
import { BYTES } from "../program/value-type.ts";
import { hasSpellings, readByteExtent, writeByteExtent } from "./extent.ts";
import type { ScalarKind } from "./kind.ts";

export interface BytesBody {
  kind: "bytes";
  extent: CheckedExtent;
}

export const bytes: ScalarKind<"bytes"> = {
  valueType: () => BYTES,
  check: ({ extent }, tools) => ({ kind: "bytes", extent: tools.extent(extent, "bytes") }),
  traits: ({ extent }) => ({
    shape: tidy({ kind: "bytes", length: constantCount(extent) }),
    hasSpellings: hasSpellings(extent),
  }),

  read(node, r, hints) {
    const { length, finish } = readByteExtent(node.extent, r, hints);
    const read = r.pulls ? js`yield* T.bytes(${r.b}, ${r.at()}, ${length})` : js`${$.view}(${r.range(length)})`;
    const value = r.body.constant(hints.name, read);
    finish();
    return value;
  },

  write(node, w, value, hints) {
    const { body } = w;
    const otherwise = hints.blank
      ? js`${value} === undefined ? undefined : ${$.asBytes}(${value})`
      : js`${$.asBytes}(${value})`;
    const data = body.variable(hints.name, js`${value} instanceof Uint8Array ? ${value} : ${otherwise}`);
    writeByteExtent(node.extent, w, hints, {
      length: () => (hints.blank ? js`(${data}?.length ?? 0)` : js`${data}.length`),
      write(room) {
        if (hints.blank) body.line(js`${data} ??= ${$.zeros}(c, ${room ?? 0});`);
        if (w.traced && w.unit.uses("pointers"))
          body.line(js`${w.w}.opaque.push(${w.at()}, ${w.at()} + ${data}.length);`);
        w.put(data);
      },
    });
    return data;
  },
};
