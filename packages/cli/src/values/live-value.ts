import { inspect } from "node:util";
import { type Place, shownText, valueFromText } from "@binfmt/core/language";
import { type Fields, isFields } from "./kinds.ts";

/** `inspect` prints no more of an array than this. */
const SHOWN_ITEMS = 100;

const isContainer = (value: unknown): value is Fields => Array.isArray(value) || isFields(value);
const stepOf = (holder: object, key: string) => (Array.isArray(holder) && /^\d+$/.test(key) ? Number(key) : key);

/** A value for the REPL. A field with `show` takes text in that form, and is displayed with it. */
export class LiveValue {
  readonly value: Fields;
  readonly #proxies = new WeakMap<object, object>();
  readonly #places = new WeakMap<object, Place>();
  /** A number does not say where it came from, so the last field that was touched is remembered. */
  #latest: Place | undefined;

  constructor(root: Place) {
    this.value = this.#wrap(root) as Fields;
  }

  /** A copy of `result` for `inspect`, as deep as that goes, in which such fields have their text beside them. */
  annotated(result: unknown, depth: number): unknown {
    const latest = this.#latest && Object.is(this.#latest.value, result) ? this.#latest : undefined;
    const place = this.#places.get(result as object) ?? latest;
    return place ? annotate(place, depth) : result;
  }

  /** Call it before each line, so that an earlier line's field is not taken for this one's result. */
  forgetLatest(): void {
    this.#latest = undefined;
  }

  #wrap(place: Place): unknown {
    const { value } = place;
    if (!isContainer(value)) return value;
    const proxy =
      this.#proxies.get(value) ??
      new Proxy(value, {
        get: (target, key) => {
          const part = Reflect.get(target, key);
          if (typeof key === "symbol" || !Object.hasOwn(target, key)) return part;
          this.#latest = place.child(stepOf(target, key), this.#unwrap(part));
          return this.#wrap(this.#latest);
        },
        set: (target, key, given) => {
          const part = place.child(stepOf(target, String(key)));
          const isShown = typeof given === "string" && part.show && part.shapeWanted.kind !== "string";
          return Reflect.set(target, key, isShown ? valueFromText(part, given) : this.#unwrap(given));
        },
      });
    this.#proxies.set(value, proxy);
    this.#places.set(proxy, place);
    return proxy;
  }

  #unwrap(value: unknown): unknown {
    return this.#places.get(value as object)?.value ?? value;
  }
}

function annotate(place: Place, depth: number): unknown {
  const { value } = place;
  const text = shownText(place);
  if (text !== undefined) {
    const plain = Array.isArray(value) ? [...value] : value;
    return {
      [inspect.custom]: (_: number, options: object) => `${inspect(plain, { ...options, compact: true })} (${text})`,
    };
  }
  if (depth < 0 || !isContainer(value)) return value;
  if (!Array.isArray(value))
    return Object.fromEntries(Object.keys(value).map((name) => [name, annotate(place.child(name), depth - 1)]));
  const items = Array.from({ length: Math.min(value.length, SHOWN_ITEMS) }, (_, i) =>
    annotate(place.child(i), depth - 1),
  );
  return Object.assign(items, { length: value.length });
}
