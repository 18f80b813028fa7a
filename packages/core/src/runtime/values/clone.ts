import { copyOf as copyOfBytes } from "../bytes.ts";
import { isOpaque } from "./equals.ts";
import { type Fields, isList, isObject, setField } from "./objects.ts";

/**
 * A deep copy that keeps classes. As with `structuredClone`, an object that occurs twice is copied once.
 * `onCopy` hears of each copy before it is filled. `ready` may give a finished copy of an object.
 */
export function clone<T>(
  value: T,
  onCopy?: (copy: object, original: object) => void,
  ready?: (original: object) => object | undefined,
): T {
  const finished = new Map<object, object>();
  const copies = new Map<object, object>();
  const copyOf = (original: unknown): unknown => {
    if (!isObject(original)) return original;
    let copy = copies.get(original) ?? finished.get(original);
    if (!copy) {
      const whole = ready?.(original);
      copy = whole ?? startCopy(original);
      if (copy === original) return original;
      (whole ? finished : copies).set(original, copy);
      onCopy?.(copy, original);
    }
    return copy;
  };
  const result = copyOf(value);
  // Iterating a Map reaches the entries that are added meanwhile, so depth costs no stack.
  for (const [original, copy] of copies) fillCopy(copy, original, copyOf);
  return result as T;
}

function startCopy(original: object): object {
  if (Array.isArray(original)) return [];
  // A Buffer's own `slice` is a view.
  if (original instanceof Uint8Array) return copyOfBytes(original);
  if (isList(original)) return (original as Int32Array).slice();
  if (original instanceof Date) return new Date(original.getTime());
  if (original instanceof Map) return new Map();
  if (original instanceof Set) return new Set();
  const prototype = Object.getPrototypeOf(original);
  return prototype === Object.prototype ? { ...original } : isOpaque(original) ? original : Object.create(prototype);
}

function fillCopy(copy: object, original: object, copyOf: (original: unknown) => unknown): void {
  if (Object.getPrototypeOf(copy) === Object.prototype) {
    for (const key of Object.keys(copy)) {
      const member = (copy as Fields)[key];
      if (isObject(member)) setField(copy, key, copyOf(member));
    }
  } else if (Array.isArray(copy)) for (const item of original as unknown[]) copy.push(copyOf(item));
  else if (copy instanceof Map) for (const [key, item] of original as typeof copy) copy.set(copyOf(key), copyOf(item));
  else if (copy instanceof Set) for (const item of original as typeof copy) copy.add(copyOf(item));
  else if (!isList(copy))
    for (const key of Object.keys(original)) setField(copy, key, copyOf((original as Fields)[key]));
}
