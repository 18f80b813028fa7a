import { type Place, valueFromText } from "@binfmt/core/language";
import { type Fields, isFields } from "./kinds.ts";

const isContainer = (value: unknown): value is Fields => Array.isArray(value) || isFields(value);
const stepOf = (holder: object, key: string) => (Array.isArray(holder) && /^\d+$/.test(key) ? Number(key) : key);

/** Where a field has `show` and does not hold text, a string stands for the value that is shown so. */
export function valueGiven(place: Place, given: unknown): unknown {
  const isShown = typeof given === "string" && place.show && place.shapeWanted.kind !== "string";
  return isShown ? valueFromText(place, given) : given;
}

/** A value for the REPL, whose parts know their places. */
export class LiveValue {
  readonly #proxies = new WeakMap<object, object>();
  readonly #places = new WeakMap<object, Place>();
  /** A number does not say where it came from, so the last field that was touched is remembered. */
  #latest: Place | undefined;

  /** With a `refusal`, it cannot be changed. */
  constructor(private readonly refusal?: string) {}

  valueAt(place: Place): unknown {
    this.#latest = place;
    return this.#wrap(place);
  }

  /** Where a line's result came from, if it is a part of the value. */
  placeOf(result: unknown): Place | undefined {
    const latest = this.#latest && Object.is(this.#latest.value, result) ? this.#latest : undefined;
    return this.#places.get(result as object) ?? latest;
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
          if (this.refusal) throw new TypeError(this.refusal);
          return Reflect.set(target, key, valueGiven(part, this.#unwrap(given)));
        },
        deleteProperty: (target, key) => {
          if (this.refusal) throw new TypeError(this.refusal);
          return Reflect.deleteProperty(target, key);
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
