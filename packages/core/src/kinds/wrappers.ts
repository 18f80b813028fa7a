/** Types that have no bytes of their own. */
import { checkFailure } from "../compiler/check-failure.ts";
import { $, js } from "../compiler/code.ts";
import { emit } from "../compiler/expressions/expression.ts";
import type { Kind } from "./kind.ts";

export const nothing: Kind<"nothing"> = {
  read: () => js`undefined`,

  write(_, w, value) {
    w.doubt(js`${value} !== undefined`, "presence", "is given, but the format has nothing here");
    return js`undefined`;
  },
};

export const implied: Kind<"implied"> = {
  read: (node, r, hints) => r.body.bind(hints.name, emit(node.value, r)),

  write(node, w, value, hints) {
    if (!w.knows(node.value)) return value;
    const wanted = w.now(node.value, hints.name);
    const differs = js`${value} !== undefined && !${$.equals}(${value}, ${wanted})`;
    const follows = w.traced && hints.follows === node ? js` && !T.follows()` : js``;
    w.body.line(js`if (${differs}${follows}) ${$.wrongConstant}(c, ${wanted}, ${value});`);
    return wanted;
  },
};

export const checked: Kind<"checked"> = {
  read({ type, check, text, message }, r, hints) {
    const it = r.take(type, { ...hints, skippable: false });
    r.body.line(js`if (!${emit(check, r.fork({ it }))}) ${checkFailure(r, text, it, message)};`);
    return it;
  },

  write({ type, check, text, message }, w, value, hints) {
    const it = w.body.constant(hints.name, w.write(type, value, { ...hints, resolve: true }));
    w.verify([check], (at) =>
      w.body.line(js`if (!${emit(check, at.fork({ it }))}) ${checkFailure(at, text, it, message)};`),
    );
    return it;
  },
};

export const converted: Kind<"converted"> = {
  read({ type, conversion }, r, hints) {
    if (r.pulls) r.body.line(js`T.need();`);
    const stored = r.read(type, { ...hints, live: undefined, skippable: false, located: true });
    return r.body.constant(hints.name, js`${$.callHost}((it) => ${r.unit.host(conversion)}.decode(it), ${stored})`);
  },

  write({ type, conversion }, w, value, hints) {
    const encoded = js`${$.callHost}((it) => ${w.unit.host(conversion)}.encode(it), ${value})`;
    const stored = w.body.constant("stored", js`${value} === undefined ? undefined : ${encoded}`);
    if (w.traced) w.body.line(js`T.converted(${stored});`);
    w.write(type, stored, { ...hints, live: undefined, resolve: false });
    return value;
  },
};
