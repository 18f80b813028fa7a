/** Objects that are made only once something looks at them. In a large file, most items of a draft never are. */

/** Makes the object for an index. It may be asked more than once. */
export interface Maker {
  make(index: number): object;
  /** The stand-in now has the members of what was made last. */
  onFilled(index: number): void;
}

const INDEX = Symbol();
const PREVIEW = Symbol();

type Target = { [INDEX]?: number };

/** Returns a function that gives a stand-in for an index. */
export function deferring(maker: Maker): (index: number) => object {
  const filled = (target: Target) => {
    const index = target[INDEX];
    if (index === undefined) return target;
    Object.assign(target, maker.make(index));
    delete target[INDEX];
    maker.onFilled(index);
    return target;
  };
  const handler: ProxyHandler<Target> = {
    get(target, key) {
      if (key !== PREVIEW) return Reflect.get(filled(target), key);
      return target[INDEX] === undefined ? undefined : maker.make(target[INDEX]);
    },
    set: (target, key, value) => Reflect.set(filled(target), key, value),
    has: (target, key) => key in filled(target),
    ownKeys: (target) => Reflect.ownKeys(filled(target)),
    getOwnPropertyDescriptor: (target, key) => Reflect.getOwnPropertyDescriptor(filled(target), key),
    defineProperty: (target, key, descriptor) => Reflect.defineProperty(filled(target), key, descriptor),
    deleteProperty: (target, key) => Reflect.deleteProperty(filled(target), key),
    preventExtensions: (target) => Reflect.preventExtensions(filled(target)),
  };
  return (index) => new Proxy({ [INDEX]: index }, handler);
}

/** The value, to look at once. A stand-in stays empty, so that going through all of them takes no memory. */
export function preview(value: unknown): unknown {
  return (value as { [PREVIEW]?: object } | undefined)?.[PREVIEW] ?? value;
}
