import { type DecodeError, type FieldNode, type Format, readPath } from "@binfmt/core";
import { formatPath, parsePath } from "@binfmt/core/language";
import {
  type Address,
  type ByteWindow,
  type FieldLink,
  type Manner,
  type Overview,
  type SpaceId,
  sameAddress,
} from "../protocol.ts";
import { ByteMap, haveOneLayout } from "./byte-map.ts";
import { Changes } from "./changes.ts";
import { isOnDemand, noteRoot, placeOf } from "./places.ts";
import { merged, overlapping } from "./ranges.ts";
import { addressOf, hintOf, linkTo, locate, type Spot, stepsOf } from "./tree.ts";

const OVERVIEW_BUCKETS = 1024;
export const MAX_PROBLEMS = 1000;

/** One revision of a file, read with one definition. */
export class Reading {
  /** A count would start again with each worker. */
  readonly id = 1 + Math.random();
  readonly tree: FieldNode | undefined;
  /** The first of `problemCount`, each with the field that it is about. */
  readonly problems: { error: DecodeError; address: Address }[];
  readonly problemCount: number;
  /** The whole file reads, though a `lazy` field may have failed. */
  readonly complete: boolean;
  readonly changes: Changes | undefined;
  private readonly failed = new Set<string>();
  private readonly maps = new Map<string, ByteMap>();
  private readonly unreadable = new WeakMap<FieldNode, string | undefined>();

  /** `original` is the reading of the file before any edit. */
  constructor(
    readonly bytes: Uint8Array,
    readonly format: Format | undefined,
    readonly manner: Manner,
    original?: Reading,
  ) {
    const lazyErrors: DecodeError[] = [];
    const onLazyError = (error: DecodeError) => void lazyErrors.push(error);
    const { tree, error, problems = error ? [error] : [] } = format?.inspect(bytes, { ...manner, onLazyError }) ?? {};
    if (format && tree) noteRoot(tree, format.schema);
    const all = [...problems, ...lazyErrors];
    this.tree = tree;
    this.complete = !!tree && !error;
    this.problemCount = all.length;
    this.problems = all.slice(0, MAX_PROBLEMS).map((each) => ({
      error: each,
      address: addressOf(tree as FieldNode, parsePath(each.path)),
    }));
    for (const { address } of this.problems)
      for (let depth = 0; depth <= address.length; depth++) this.failed.add(address.slice(0, depth).join());
    this.changes =
      tree && original?.tree && new Changes({ tree: original.tree, bytes: original.bytes }, { tree, bytes });
    const map = original?.bytes.length === bytes.length && original.maps.get("");
    if (map && tree && original.tree && haveOneLayout(original.tree, tree)) this.maps.set("", map);
  }

  isOf(format: Format | undefined, { verify, partial }: Manner): boolean {
    return this.format === format && this.manner.verify === verify && this.manner.partial === partial;
  }

  /** Whether there is a problem at `address`, or inside it. */
  failsAt(address: Address): boolean {
    return this.failed.has(address.join());
  }

  /** The field at `path`, if the tree has it. The address tells fields with one name apart, but an edit may change it. */
  spotAt({ path, address }: FieldLink): Spot | undefined {
    const { tree } = this;
    if (!tree) return undefined;
    if (linkTo(locate(tree, address)).path === path) return locate(tree, address);
    const steps = parsePath(path);
    const spot = locate(tree, addressOf(tree, steps));
    return spot.address.length === steps.length ? spot : undefined;
  }

  /** Gives a field that is read on demand its value. Returns the reason if it does not read. */
  load(spot: Spot): string | undefined {
    const { node } = spot;
    const isUnread = node.value === undefined && isOnDemand(placeOf(node)?.field) && !this.unreadable.has(node);
    if (isUnread && this.format) {
      let reason: string | undefined;
      const onProblem = (problem: DecodeError) => {
        reason = problem.reason;
      };
      node.value = readPath(this.format, this.bytes, formatPath(stepsOf(spot)), { ...this.manner, onProblem });
      this.unreadable.set(node, node.value === undefined ? reason : undefined);
    }
    return this.unreadable.get(node);
  }

  /** The value at `spot`, if that is bytes. */
  bytesAt(spot: Spot): Uint8Array | undefined {
    this.load(spot);
    return spot.node.value instanceof Uint8Array ? spot.node.value : undefined;
  }

  bytesOf(space: SpaceId): Uint8Array {
    return this.open(space).bytes;
  }

  addressAt(space: SpaceId, offset: number): Address | undefined {
    return this.open(space).map.addressAt(offset);
  }

  window(space: SpaceId, from: number, to: number): ByteWindow {
    const { id, bytes, map } = this.open(space);
    const end = Math.min(to, bytes.length);
    const start = Math.min(from, end);
    return {
      start: from,
      // A copy, since sending a view would send the whole file with it.
      bytes: bytes.slice(start, end),
      runs: map.runs(start, end).map(({ address, ...run }) => ({
        ...run,
        field: address && this.tree && hintOf(locate(this.tree, address)),
      })),
      changed: overlapping(this.changes?.ranges(id) ?? [], start, end),
    };
  }

  overview(space: SpaceId): Overview {
    const { id, bytes, map, path } = this.open(space);
    const offsetOf = ({ offset, inner }: DecodeError) =>
      id.length === 0 ? offset : inner?.data === bytes ? inner.offset : [];
    return {
      space: id,
      path,
      size: bytes.length,
      unclaimed: map.unclaimed,
      runs: map.overview(OVERVIEW_BUCKETS),
      changed: merged(this.changes?.ranges(id) ?? [], Math.floor(bytes.length / OVERVIEW_BUCKETS)),
      damage: this.problems.flatMap(({ error }) => offsetOf(error)),
    };
  }

  /** The space, or the file if this tree has no such space. */
  private open(space: SpaceId): { id: SpaceId; path: string; bytes: Uint8Array; map: ByteMap } {
    const spot = this.tree && space.length > 0 ? locate(this.tree, space) : undefined;
    const via = spot?.node.data && sameAddress(space, spot.address) ? spot : undefined;
    const id = via ? space : [];
    const bytes = via?.node.data ?? this.bytes;
    const map = this.maps.get(id.join()) ?? new ByteMap(via?.node ?? this.tree, bytes.length, id, via?.tone);
    this.maps.set(id.join(), map);
    return { id, path: via ? hintOf(via).path : "", bytes, map };
  }
}
