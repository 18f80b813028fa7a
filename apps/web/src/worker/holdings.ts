/** Which fields of a file are files themselves. Only signatures are looked at, so no definition need be fetched. */
import type { DecodeError, FieldNode, FormatInfo } from "@binfmt/core";
import type { Place } from "@binfmt/core/language";
import { atOnce, heldFormat, Layer, Nesting } from "@binfmt/core/tooling";
import type { Contents, KnownFormat, NestedFile } from "../protocol.ts";
import { fieldsOf, isOnDemand, placeOf } from "./places.ts";
import type { Reading } from "./reading.ts";
import { linkTo, locate, type Spot, walk } from "./tree.ts";

const MAX_LISTED = 500;
/** A field that is read on demand is unpacked for its signature, up to this size of the struct around it. */
const MAX_PEEKED = 4 * 2 ** 20;
/** For all such fields of a file together. Past either limit, a name's extension has to do. */
const MAX_UNPACKED = 32 * 2 ** 20;

type Held = { format: string; size?: number } | undefined;

export class Holdings {
  private readonly formats: { info: FormatInfo; preferred: boolean }[];
  private readonly mayMatch: (bytes: Uint8Array) => boolean;
  private readonly held = new WeakMap<FieldNode, { isRead: boolean; held: Held }>();
  private peeking: { layer: Layer; root: Place } | undefined;
  private isSpent = false;

  constructor(
    private readonly reading: Reading,
    known: readonly KnownFormat[],
  ) {
    this.formats = known.map((info) => ({ info: { ...info, mime: [] }, preferred: info.official }));
    this.mayMatch = quickTest(this.formats);
  }

  describe(spot: Spot): NestedFile {
    return { ...linkTo(spot), name: nameBeside(placeOf(spot.node)), format: this.heldAt(spot)?.format };
  }

  formatAt(spot: Spot): string | undefined {
    return this.heldAt(spot)?.format;
  }

  list(): Contents {
    const { tree, format } = this.reading;
    if (!tree || !format) return { files: [], more: false };
    const fields = fieldsOf(format.schema);
    const declaring = new Set<unknown>(fields.filter(({ holds }) => holds).map(({ name }) => name));
    const settable = new Set<unknown>(fields.filter((field) => field.settable).map(({ name }) => name));
    let peeks = 0;
    const found: (Spot & NonNullable<Held>)[] = [];
    walk(tree, fields.some(isOnDemand), ({ name, role, value }, address) => {
      if (role && !settable.has(name)) return "skip";
      const isBytes = value instanceof Uint8Array;
      if (isBytes ? !declaring.has(name) && !this.mayMatch(value) : !role) return undefined;
      const spot = locate(tree, [...address]);
      const held = value === undefined && ++peeks > MAX_LISTED ? this.byName(placeOf(spot.node)) : this.heldAt(spot);
      if (held) found.push({ ...spot, ...held });
      return found.length > 2 * MAX_LISTED ? "stop" : undefined;
    });
    const files = found.filter((each) => !found.some((other) => standsFor(other, each)));
    return { files: files.slice(0, MAX_LISTED).map((spot) => this.describe(spot)), more: files.length > MAX_LISTED };
  }

  private heldAt(spot: Spot): Held {
    const { node } = spot;
    const place = placeOf(node);
    const isRead = node.value !== undefined;
    if (!place || !(isRead ? node.value instanceof Uint8Array : isOnDemand(place.field))) return undefined;
    const known = this.held.get(node);
    if (known?.isRead === isRead) return known.held;
    const held = isRead ? this.match(place, node.value) : this.guess(spot, place);
    this.held.set(node, { isRead, held });
    return held;
  }

  private match(place: Place, bytes: unknown): Held {
    if (!(bytes instanceof Uint8Array && (place.field?.holds || this.mayMatch(bytes)))) return undefined;
    const format = heldFormat(place, bytes, this.formats);
    return format ? { format, size: bytes.length } : undefined;
  }

  private guess({ lineage }: Spot, place: Place): Held {
    const around = lineage.at(-2) ?? this.reading.tree;
    if (!this.isSpent && around && around.span.length <= MAX_PEEKED) {
      const value = this.peek(place);
      if (value !== undefined || !this.isSpent) return this.match(place, value);
    }
    return this.byName(place);
  }

  private byName(place: Place | undefined): Held {
    const name = isOnDemand(place?.field) ? nameBeside(place)?.toLowerCase() : undefined;
    const named = this.formats.filter(({ info }) =>
      info.extensions.some((each) => name?.endsWith(`.${each.toLowerCase()}`)),
    );
    const format = (named.find(({ preferred }) => preferred) ?? named[0])?.info.name;
    return format ? { format } : undefined;
  }

  /** Unlike `Reading.load`, this reads the file once for all its fields, and keeps none of them. */
  private peek({ steps }: Place): unknown {
    const { format, bytes, manner } = this.reading;
    if (!this.peeking && format) {
      const onProblem = ({ code }: DecodeError) => {
        this.isSpent ||= code === "limit";
      };
      const nesting = new Nesting({ ...manner, onProblem, limits: { decompressedSize: MAX_UNPACKED } });
      const layer = new Layer(nesting, format, bytes);
      this.peeking = { layer, root: atOnce(layer.read([])) };
    }
    const holder = this.peeking?.root.follow(steps.slice(0, -1)).place;
    return this.peeking && holder && atOnce(this.peeking.layer.hidden(holder, String(steps.at(-1))));
  }
}

/** Archives keep it in a field next to the content. */
function nameBeside(place: Place | undefined): string | undefined {
  const { path, name } = Object(place?.parent?.value);
  return [path, name].find((each) => typeof each === "string" && each !== "");
}

/** A format may offer stored bytes again as a computed field, which is the better one to edit through. */
function standsFor(computed: Spot & Held, stored: Spot & Held): boolean {
  if (!computed.node.role || computed.format !== stored.format) return false;
  if (stored.node.role && stored.address.length <= computed.address.length) return false;
  const isAround = computed.address.slice(0, -1).every((step, depth) => step === stored.address[depth]);
  return isAround && (computed.address.length === stored.address.length || computed.size === stored.size);
}

/** Rules out most bytes by the start of each signature, since a file may have millions of fields. */
function quickTest(formats: readonly { info: FormatInfo }[]): (bytes: Uint8Array) => boolean {
  const starts = new Map<number, Set<number>>();
  for (const patterns of formats.flatMap(({ info }) => info.signatures)) {
    const { offset, hex } = patterns.find(({ hex }) => /[^0]/.test(hex)) ?? patterns[0];
    const zeros = Math.max(0, hex.search(/[^0]/)) >> 1;
    const byte = Number.parseInt(hex.slice(2 * zeros, 2 * zeros + 2), 16);
    starts.set(offset + zeros, (starts.get(offset + zeros) ?? new Set()).add(byte));
  }
  const tests = [...starts];
  return (bytes) => tests.some(([offset, values]) => offset < bytes.length && values.has(bytes[offset]));
}
