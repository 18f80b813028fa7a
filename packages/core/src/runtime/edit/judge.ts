/** Which differences between a draft and what the edited bytes read as are meant. */
import type { Gap } from "../read/space.ts";
import type { TraceNode } from "../read/tracer.ts";
import { holdsGaps, type Judge, type Pair } from "../values/compare.ts";
import { equals } from "../values/equals.ts";
import { getField } from "../values/objects.ts";
import { WriteNode } from "../write/node.ts";
import type { SharedBytes } from "../write/provenance.ts";
import type { Draft } from "./draft.ts";

export class EditJudge implements Judge {
  private readonly nodes = new WeakMap<Pair, WriteNode>();

  constructor(
    private readonly draft: Draft,
    private readonly top: WriteNode,
    private readonly shared: SharedBytes,
  ) {}

  excuses(pair: Pair): boolean {
    const node = this.nodeAt(pair);
    const { old } = node;

    // Within a computed value that was set, only what was changed has to come out as given.
    if (old && isWithinSettable(pair.parent) && equals(pair.given, old.value)) return true;
    if (old && pair.given instanceof Uint8Array && this.shared.explain(pair.given, pair.read, old)) return true;
    // The whole of an untouched struct or array may change, as when its count or a pointer in it was overwritten.
    for (let each: Pair | undefined = pair; each; each = each.parent) {
      const { old: earlier, recalled } = this.nodeAt(each);
      if (recalled?.followed) return true;
      if (!earlier || !(followsDefault(earlier) || this.shared.reach(earlier))) continue;
      if (equals(each.given, earlier.value)) return true;
    }
    return false;
  }

  excusesWorkedOut(pair: Pair): boolean {
    for (let each = pair.parent; each; each = each.parent)
      if (typeof each.key === "number" && this.draft.isUnchangedItem(each.given)) return true;
    const { old, parent } = this.nodeAt(pair);
    const owner = parent as WriteNode;
    // A hidden one is not in what was read back, and is checked by itself.
    if (pair.field?.settable)
      return (pair.field.lazy && pair.read === undefined) || this.draft.isUntouched(pair.given, old?.value);
    if (!owner.origin || this.draft.isUntouched(pair.given, old?.value)) return true;
    // In a value from elsewhere it is merely stale.
    return !owner.original && (pair.field?.supplied === "derived" || !this.isCopy(owner, pair.key));
  }

  /** The caller's own gaps must all be there, and those that the caller took away must be gone. */
  acceptsGaps(pair: Pair): boolean {
    const [given, read] = [pair.given as Gap[], pair.read as Gap[]];
    const earlier = (this.nodeAt(pair).old?.value ?? []) as Gap[];
    const changed = given.filter((gap) => !holdsGaps(earlier, [gap]));
    const isRemoved = (offset: number) => covers(earlier, offset) && !covers(given, offset) && covers(read, offset);
    const edges = [...earlier.map(({ offset }) => offset), ...given.map(({ offset, data }) => offset + data.length)];
    return equals(given, earlier) || (holdsGaps(read, changed) && !edges.some(isRemoved));
  }

  private isCopy({ value, origin }: WriteNode, changed: string | number): boolean {
    const earlier = origin?.value as object;
    const isSame = (key: string) => key === changed || equals(getField(value, key), getField(earlier, key));
    return this.draft.copiedFrom(value) === origin || Object.keys(earlier).every(isSame);
  }

  private nodeAt(pair: Pair): WriteNode {
    let node = this.nodes.get(pair);
    if (!node) {
      const parent = pair.parent ? this.nodeAt(pair.parent) : this.top;
      node = this.draft.recognise(new WriteNode(parent, pair.key, -1, pair.given));
      this.nodes.set(pair, node);
    }
    return node;
  }
}

function isWithinSettable(pair: Pair | undefined): boolean {
  return pair !== undefined && (pair.field?.settable === true || isWithinSettable(pair.parent));
}

function covers(gaps: readonly Gap[], position: number): boolean {
  return gaps.some(({ offset, data }) => offset <= position && position < offset + data.length);
}

function followsDefault({ expected, value }: TraceNode): boolean {
  return expected !== undefined && equals(expected, value);
}
