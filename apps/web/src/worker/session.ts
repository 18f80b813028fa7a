import { DecodeError, EncodeError, type Format } from "@binfmt/core";
import type {
  Address,
  ByteMatch,
  ByteWindow,
  Contents,
  Direction,
  Found,
  KnownFormat,
  NestedFile,
  NumberRow,
  Overview,
  Picture,
  Query,
  ReadRequest,
  Revision,
  Row,
  Selection,
  SpaceId,
  Summary,
  Survey,
} from "../protocol.ts";
import { loadCodecsFor } from "./codecs.ts";
import { formatOf } from "./definitions.ts";
import { editField, inputOf } from "./field-input.ts";
import { findBytes } from "./find-bytes.ts";
import { findField } from "./find-field.ts";
import { Holdings } from "./holdings.ts";
import { bytesOf, Levels } from "./levels.ts";
import { numbersOf } from "./numbers.ts";
import { pictureOf } from "./picture.ts";
import { previewOf } from "./preview.ts";
import type { Reading } from "./reading.ts";
import { summaryOf } from "./summary.ts";
import { type Surveying, survey } from "./survey.ts";
import { childCount, hintOf, linkTo, locate, type Spot } from "./tree.ts";
import { type Change, outerLockOf, writeBack } from "./write-back.ts";

/**
 * The file that is being inspected. All but the open rows follows from the last `read`, and the page holds the
 * file and its edits, so stopping the worker loses nothing. Addresses are of the innermost file that was entered.
 */
export class Session {
  private readonly levels = new Levels();
  private blob = new Blob();
  private known: readonly KnownFormat[] = [];
  private holdings = new WeakMap<Reading, Holdings>();
  private surveying: Surveying | undefined;
  /** The revision that the last edit made, which the page is about to ask for. */
  private edited: { id: number; bytes: Uint8Array } | undefined;

  async read(request: ReadRequest): Promise<Summary> {
    const { current, known } = request;
    const edited = this.edited?.id === current.id ? this.edited.bytes : undefined;
    this.edited = undefined;
    await this.levels.update(request, edited);
    this.blob = current.blob;
    if (known.length !== this.known.length) this.holdings = new WeakMap();
    this.known = known;
    const holders = this.levels.all.flatMap(({ holder }) => holder ?? []);
    const trail = holders.map(({ level, spot }) => this.holdingsOf(level.reading).describe(spot));
    return summaryOf(this.levels.all, trail);
  }

  rows(first: number, end: number): Row[] {
    const { outline } = this.levels.shown;
    const length = Math.min(end, outline?.rowCount ?? 0) - first;
    return outline ? Array.from({ length }, (_, i) => this.row(this.spotAt(outline.addressAt(first + i)))) : [];
  }

  bytes(space: SpaceId, start: number, end: number): ByteWindow {
    return this.reading.window(space, start, end);
  }

  overview(space: SpaceId): Overview {
    return this.reading.overview(space);
  }

  /** Returns the number of rows. */
  setOpen(address: Address, open: boolean): number {
    const { outline } = this.levels.shown;
    if (open) outline?.open(address);
    else outline?.close(address);
    return outline?.rowCount ?? 0;
  }

  /** Opens the field's ancestors, and describes it. */
  select(address: Address | undefined): Selection | undefined {
    const { outline, reading } = this.levels.shown;
    if (!outline || !address) return undefined;
    const spot = this.spotAt(address);
    if (spot.address.length === 0 && childCount(outline.root) > 0) return undefined;
    outline.open(spot.address.slice(0, -1));
    // First, since it reads a field that the row has no value for.
    const unreadable = reading.load(spot);
    const lock = outerLockOf(this.levels.shown);
    return {
      ...this.row(spot),
      row: outline.rowOf(spot.address),
      rowCount: outline.rowCount,
      decodedSize: spot.address.length > 0 ? spot.node.data?.length : undefined,
      input: lock ? { kind: "locked", reason: lock } : inputOf(reading, spot),
      byteCount: spot.address.length > 0 ? reading.bytesAt(spot)?.length : undefined,
      unreadable,
    };
  }

  /** The row that is `rows` below the one of `address`, or as far as there are any. */
  selectNear(address: Address | undefined, rows: number): Selection | undefined {
    const { outline } = this.levels.shown;
    if (!outline) return undefined;
    const row = (address ? outline.rowOf(address) : -1) + rows;
    return this.select(outline.addressAt(Math.max(0, Math.min(row, outline.rowCount - 1))));
  }

  selectByte(space: SpaceId, offset: number): Selection | undefined {
    return this.select(this.reading.addressAt(space, offset));
  }

  /** The files that the shown one holds. */
  contents(): Contents {
    return this.holdingsOf(this.reading).list();
  }

  /** Starts a survey, or goes on with the definition that it asked for. A string is the name of the next that it needs. */
  async survey(source: string | undefined): Promise<Survey | string> {
    if (source === undefined) this.surveying = survey(this.levels.all[0].reading, this.known);
    else await loadCodecsFor(source);
    if (!this.surveying) throw new Error("The check was stopped.");
    return (source === undefined ? this.surveying.next() : this.surveying.next(formatOf(source))).value;
  }

  /** Throws unless the field has bytes. */
  nestedFile(address: Address): NestedFile {
    const spot = this.spotAt(address);
    this.bytesAt(spot);
    return this.holdingsOf(this.reading).describe(spot);
  }

  extract(address: Address): Blob {
    return new Blob([this.bytesAt(this.spotAt(address)) as BlobPart]);
  }

  findBytes(query: Query, space: SpaceId, from: number, direction: Direction): Found<ByteMatch> {
    return findBytes(this.reading.bytesOf(space), query, from, direction);
  }

  findField(text: string, from: Address | undefined, direction: Direction): Found<Address> {
    return findField(this.reading, text, from, direction);
  }

  numbers(space: SpaceId, offset: number): NumberRow[] {
    return numbersOf(this.reading.bytesOf(space).subarray(offset));
  }

  /** Of the field at `address`, or else of the nearest file around it that is one. */
  picture(address: Address | undefined): Picture | undefined {
    const { outline, prefix } = this.levels.shown;
    const spot = address && outline && this.spotAt(address);
    const bytes = spot?.node.value;
    let picture = spot && bytes instanceof Uint8Array ? pictureOf(bytes, prefix + linkTo(spot).path) : undefined;
    for (const level of this.levels.all.toReversed())
      picture ??= pictureOf(level.reading.bytes, level.prefix.slice(0, -1));
    return picture;
  }

  /** The outermost file with one field changed, or `undefined` if no byte differs. */
  async edit(address: Address, typed: string | Blob, id: number): Promise<Revision | undefined> {
    const given = typeof typed === "string" ? typed : await bytesOf(typed);
    return this.revise(id, (onWarning) => editField(this.reading, this.spotAt(address), given, onWarning));
  }

  /** Whether `repair` would succeed, and change something. */
  canRepair(): boolean {
    try {
      const { format, bytes } = this.reading;
      return !outerLockOf(this.levels.shown) && !!format?.repair(bytes, { onLazyError: () => {} }).changes.length;
    } catch (error) {
      if (error instanceof DecodeError || error instanceof EncodeError) return false;
      throw error;
    }
  }

  /** As `edit`, for the wrong checksums of the shown file. */
  repair(id: number): Promise<Revision | undefined> {
    return this.revise(id, (onWarning) => {
      const { bytes, changes } = this.format().repair(this.reading.bytes, { onWarning, onLazyError: () => {} });
      return { size: bytes.length, parts: [changes.length > 0 ? bytes : { offset: 0, length: bytes.length }] };
    });
  }

  exportJson(): Blob {
    const [format, { bytes, manner }] = [this.format(), this.reading];
    const json = format.toJson(format.decode(bytes, { verify: manner.verify, onLazyError: () => {} }));
    return new Blob([JSON.stringify(json, null, 2), "\n"], { type: "application/json" });
  }

  /** The new revision shares what it keeps with the present one. */
  private async revise(id: number, change: Change): Promise<Revision | undefined> {
    const warnings: string[] = [];
    const written = await writeBack(this.levels.shown, change, warnings);
    if (!written) return undefined;
    this.edited = { id, bytes: written.bytes };
    const parts = written.plan.parts.map((part) =>
      "offset" in part ? this.blob.slice(part.offset, part.offset + part.length) : part,
    );
    return { id, blob: new Blob(parts as BlobPart[]), warnings };
  }

  private get reading(): Reading {
    return this.levels.shown.reading;
  }

  private format(): Format {
    if (!this.reading.format) throw new Error("Choose a format first.");
    return this.reading.format;
  }

  private spotAt(address: Address): Spot {
    if (!this.reading.tree) throw new Error("Choose a format first.");
    return locate(this.reading.tree, address);
  }

  private bytesAt(spot: Spot): Uint8Array {
    const bytes = this.reading.bytesAt(spot);
    if (!bytes) throw new Error(`${linkTo(spot).path}: ${this.reading.load(spot) ?? "has no bytes"}`);
    return bytes;
  }

  private holdingsOf(reading: Reading): Holdings {
    const holdings = this.holdings.get(reading) ?? new Holdings(reading, this.known);
    this.holdings.set(reading, holdings);
    return holdings;
  }

  private row(spot: Spot): Row {
    const { node, address, tone, space, siblingCount } = spot;
    const { reading, outline } = this.levels.shown;
    return {
      ...hintOf(spot),
      address,
      name: typeof node.name === "number" ? `[${node.name}]` : node.name || node.type,
      preview: previewOf(node),
      role: node.role,
      tone,
      space,
      span: node.span,
      open: childCount(node) > 0 ? outline?.isOpen(address) : undefined,
      siblingCount,
      changed: reading.changes?.touches(address) ?? false,
      failed: reading.failsAt(address),
      holds: this.holdingsOf(reading).formatAt(spot),
    };
  }
}
