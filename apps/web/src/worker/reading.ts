import { DecodeError, type FieldNode, type Format } from "@binfmt/core";
import { parsePath } from "@binfmt/core/language";
import { type Address, type ByteWindow, type Overview, type SpaceId, sameAddress } from "../protocol.ts";
import { ByteMap } from "./byte-map.ts";
import { Changes } from "./changes.ts";
import { noteRoot } from "./places.ts";
import { merged, overlapping } from "./ranges.ts";
import { addressOf, hintOf, locate } from "./tree.ts";

const OVERVIEW_BUCKETS = 1024;

/** One revision of a file, read with one definition. */
export class Reading {
  readonly tree: FieldNode | undefined;
  readonly error: DecodeError | undefined;
  /** The file was read to its end, though a `lazy` field may have failed. */
  readonly complete: boolean;
  /** The field that `error` is about. */
  readonly failed: Address | undefined;
  readonly changes: Changes | undefined;
  private readonly maps = new Map<string, ByteMap>();

  /** `original` is the reading of the file before any edit. */
  constructor(
    readonly bytes: Uint8Array,
    readonly format: Format | undefined,
    readonly verify: boolean,
    original?: Reading,
  ) {
    let lazyError: DecodeError | undefined;
    const onLazyError = (error: DecodeError) => {
      lazyError ??= error;
    };
    const { tree, error: fatal } = format?.inspect(bytes, { verify, onLazyError }) ?? {};
    if (format && tree) noteRoot(tree, format.schema);
    const error = fatal ?? lazyError;
    this.tree = tree;
    this.error = error;
    this.complete = !!tree && !fatal;
    this.failed = tree && error && addressOf(tree, parsePath(error.path));
    this.changes =
      tree && original?.tree && new Changes({ tree: original.tree, bytes: original.bytes }, { tree, bytes });
  }

  /** A field that the tree does not have; `undefined` if it is absent, or does not read. */
  select(path: string): unknown {
    try {
      return this.format?.select(this.bytes, path, { verify: this.verify, onLazyError: () => {} });
    } catch (error) {
      if (error instanceof DecodeError) return undefined;
      throw error;
    }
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
    const { error } = this;
    const inner = error?.inner?.data === bytes ? error.inner.offset : undefined;
    return {
      space: id,
      path,
      size: bytes.length,
      unclaimed: map.unclaimed,
      runs: map.overview(OVERVIEW_BUCKETS),
      changed: merged(this.changes?.ranges(id) ?? [], Math.floor(bytes.length / OVERVIEW_BUCKETS)),
      errorOffset: id.length === 0 ? error?.offset : inner,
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
