import * as runtime from "../runtime/generated.ts";

/** The runtime's helpers that generated source mentions. A mention inside a string costs only an unused import. */
export function helpersIn(source: string): (keyof typeof runtime)[] {
  const names = new Set(source.match(/(?<![\w.$]\$)(?<=\$)[A-Za-z]\w*/g));
  return [...names].filter((name): name is keyof typeof runtime => Object.hasOwn(runtime, name)).sort();
}
