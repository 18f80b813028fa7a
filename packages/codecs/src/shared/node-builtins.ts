/** One of Node's modules, or `undefined` in a browser. */
export function nodeBuiltin<Module>(name: string): Module | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Module | undefined;
}
