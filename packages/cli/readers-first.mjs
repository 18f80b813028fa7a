// Nine tenths of a format's module are for writing, editing and explaining errors, and parsing that would delay every
// `binfmt read`. So a run first gets only the fast reader and the schema. Anything else loads the whole module.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";

const require = createRequire(import.meta.url);

export const wholeEntry = (name) => ({ in: require.resolve(`@formats/${name}`), out: `format-${name}` });

function replaced(source, pattern, text) {
  if (!pattern.test(source)) throw new Error(`a compiled format no longer has ${pattern}`);
  return source.replace(pattern, () => text);
}

function readerOf(name, source) {
  const withoutExports = replaced(source, /^export default [\s\S]*/m, "").replace(/^export function/gm, "function");
  return `${replaced(withoutExports, /^function trace\$\(.*/m, "function trace$() { throw needsWhole; }")}
    const needsWhole = Symbol();
    const whole = () => require(["./format", ${JSON.stringify(name)}].join("-")).default;
    const own = {
      then: undefined,
      schema: schema$,
      decode(input, options) {
        try {
          return decode(input, options);
        } catch (error) {
          if (error !== needsWhole) throw error;
          return whole().decode(input, options);
        }
      },
    };
    export default new Proxy(own, { get: (_, key) => (Object.hasOwn(own, key) ? own : whole())[key] });`;
}

/** Resolves `reader:NAME`. */
export const readersFirst = {
  name: "readers-first",
  setup(bundler) {
    bundler.onResolve({ filter: /^reader:/ }, ({ path }) => ({ path: path.split(":")[1], namespace: "reader" }));
    bundler.onLoad({ filter: /./, namespace: "reader" }, ({ path: name }) => {
      const file = wholeEntry(name).in;
      return { contents: readerOf(name, readFileSync(file, "utf8")), resolveDir: dirname(file) };
    });
  },
};
