/**
 * Stand-ins for objects that are too many to keep. One gives out numbers and text from a passing copy, and stand-ins
 * for its parts. Anything else, such as a change, fills it and its parts for good.
 */
import { type Fields, isObject, isView } from "./objects.ts";

export interface Maker {
  /** The object for an index, to keep. */
  make(index: number): object;
  /** The same, but its bytes are valid only until the next call. */
  glance(index: number): object;
  /** The stand-in now has the members of what was made last. */
  onFilled(index: number): void;
}

/** How many passing copies are at hand, and how often one is made before keeping it is cheaper. */
const RECENT = 64;
const MAX_GLANCES = 12;
/** The parts that were given out are searched one by one. */
const MAX_ITEMS = 64;

const PENDING = Symbol();

type Target = Fields & { [PENDING]?: Pending };

/** What a stand-in that is still empty stands for: an item, or a part of one. */
class Pending {
  /** The stand-ins that were given out for its parts, as a list. */
  firstPart: Pending | undefined;
  glances = 0;
  readonly standIn: object;

  constructor(
    readonly source: StandIns,
    readonly parent: Pending | undefined,
    readonly key: string | number,
    readonly target: Target,
    readonly next?: Pending,
  ) {
    target[PENDING] = this;
    this.standIn = new Proxy(target, HANDLER);
  }

  get item(): Pending {
    return this.parent?.item ?? this;
  }

  within(item: object): Fields {
    return (this.parent ? this.parent.within(item)[this.key] : item) as Fields;
  }

  member(key: string | symbol): unknown {
    const member = this.within(this.source.recent(this.item))[key as string];
    const isLong = Array.isArray(member) && member.length > MAX_ITEMS;
    if (isView(member) || isLong || this.item.glances > MAX_GLANCES) return this.filled()[key as string];
    if (!isObject(member) || key === "__proto__") return member;
    const part = this.partAt(key);
    if (part) return part.standIn;
    const target = (Array.isArray(member) ? new Array(member.length) : {}) as Target;
    this.firstPart = new Pending(this.source, this, key as string, target, this.firstPart);
    return this.firstPart.standIn;
  }

  has(key: string | symbol): boolean {
    return key in this.within(this.source.recent(this.item));
  }

  filled(): Target {
    const { item, source } = this;
    item.take(source.maker.make(item.key as number) as Fields);
    source.maker.onFilled(item.key as number);
    return this.target;
  }

  private take(made: Fields): void {
    delete this.target[PENDING];
    Object.assign(this.target, made);
    for (let part = this.firstPart; part; part = part.next) {
      part.take(made[part.key] as Fields);
      this.target[part.key] = part.standIn;
    }
  }

  private partAt(key: string | symbol): Pending | undefined {
    let part = this.firstPart;
    while (part && part.key !== key) part = part.next;
    return part;
  }
}

/** Makes the stand-ins for one array's items. */
export class StandIns {
  private readonly copies = new Map<Pending, object>();

  constructor(readonly maker: Maker) {}

  standIn(index: number): object {
    return new Pending(this, undefined, index, {}).standIn;
  }

  recent(item: Pending): object {
    const { copies } = this;
    let copy = copies.get(item);
    if (!copy) {
      if (copies.size === RECENT) copies.clear();
      item.glances++;
      copy = this.maker.glance(item.key as number);
      copies.set(item, copy);
    }
    return copy;
  }
}

const filled = (target: Target) => target[PENDING]?.filled() ?? target;

const HANDLER: ProxyHandler<Target> = {
  get(target, key) {
    const pending = target[PENDING];
    return !pending || key === PENDING ? Reflect.get(target, key) : pending.member(key);
  },
  has: (target, key) => target[PENDING]?.has(key) ?? key in target,
  getOwnPropertyDescriptor(target, key) {
    const pending = target[PENDING];
    // An array's length is all that its target has, and what it inherits is not its own.
    if (!pending || key in target)
      return Reflect.getOwnPropertyDescriptor(key === "length" ? target : filled(target), key);
    return pending.has(key)
      ? { value: pending.member(key), writable: true, enumerable: true, configurable: true }
      : undefined;
  },
  set: (target, key, value) => Reflect.set(filled(target), key, value),
  ownKeys: (target) => Reflect.ownKeys(filled(target)),
  defineProperty: (target, key, descriptor) => Reflect.defineProperty(filled(target), key, descriptor),
  deleteProperty: (target, key) => Reflect.deleteProperty(filled(target), key),
  preventExtensions: (target) => Reflect.preventExtensions(filled(target)),
};

/** Fills the value, if it is a stand-in. */
export function keep(value: object): void {
  (value as Target)[PENDING]?.filled();
}

/** The value, to look at once. A stand-in stays empty, so that going through all of them takes no memory. */
export function preview(value: unknown): unknown {
  const pending = (value as Target | undefined)?.[PENDING];
  return pending ? pending.within(pending.source.maker.glance(pending.item.key as number)) : value;
}
