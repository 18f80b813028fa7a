import type { EditPlan, FieldNode } from "@binfmt/core";
import type {
  Address,
  ByteWindow,
  Overview,
  ReadRequest,
  Revision,
  Row,
  Selection,
  SpaceId,
  Summary,
} from "../protocol.ts";
import { loadCodecsFor } from "./codecs.ts";
import { formatOf } from "./definitions.ts";
import { editField, inputOf } from "./field-input.ts";
import { Outline } from "./outline.ts";
import { previewOf } from "./preview.ts";
import { Reading } from "./reading.ts";
import { childCount, hintOf, locate, type Spot } from "./tree.ts";

const FIRST_ROWS = 32;
const LISTED_CHANGES = 6;

export const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

function bytesOfPlan({ size, parts }: EditPlan, input: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const part of parts) {
    bytes.set("offset" in part ? input.subarray(part.offset, part.offset + part.length) : part, at);
    at += part.length;
  }
  return bytes;
}

/**
 * The file that is being inspected. All but the open rows follows from the last `read`, and the page holds the
 * file and its edits, so stopping the worker loses nothing.
 */
export class Session {
  private original: { id: number; reading: Reading } | undefined;
  private current = { blob: new Blob(), reading: new Reading(new Uint8Array(), undefined, true) };
  private outline: Outline | undefined;
  /** The revision that the last edit made, which the page is about to ask for. */
  private edited: { id: number; bytes: Uint8Array } | undefined;

  async read({ original, current, source, verify }: ReadRequest): Promise<Summary> {
    await loadCodecsFor(source ?? "");
    const format = source === undefined ? undefined : formatOf(source);
    const known = this.original?.id === original.id ? this.original.reading : undefined;
    const first =
      known && known.format === format && known.verify === verify
        ? known
        : new Reading(known?.bytes ?? (await bytesOf(original.blob)), format, verify);
    this.original = { id: original.id, reading: first };
    const edited = this.edited?.id === current.id ? this.edited.bytes : undefined;
    this.edited = undefined;
    const reading =
      current.id === original.id ? first : new Reading(edited ?? (await bytesOf(current.blob)), format, verify, first);
    const previous = known && this.current.reading;
    this.current = { blob: current.blob, reading };

    const { tree, error, failed, changes } = reading;
    if (!tree) {
      this.outline = undefined;
      return { rowCount: 0, complete: false };
    }
    if (!this.outline || previous?.tree?.type !== tree.type) this.outline = new Outline(tree);
    this.outline.root = tree;
    if (previous?.format !== format) this.outline.openUpTo(FIRST_ROWS);
    const link = (address: Address) => ({ address, path: hintOf(locate(tree, address)).path });
    if (failed) this.outline.open(failed.slice(0, -1));
    return {
      rowCount: this.outline.rowCount,
      complete: reading.complete,
      error: error && {
        address: failed ?? [],
        path: error.path,
        code: error.code,
        reason: error.reason,
        offset: error.offset,
        row: this.outline.rowOf(failed ?? []),
      },
      changes: changes && {
        fields: changes.fields.slice(0, LISTED_CHANGES).map(link),
        fieldCount: changes.fields.length,
      },
    };
  }

  rows(first: number, end: number): Row[] {
    const { outline } = this;
    const length = Math.min(end, outline?.rowCount ?? 0) - first;
    return outline
      ? Array.from({ length }, (_, i) => this.row(locate(outline.root, outline.addressAt(first + i))))
      : [];
  }

  bytes(space: SpaceId, start: number, end: number): ByteWindow {
    return this.current.reading.window(space, start, end);
  }

  overview(space: SpaceId): Overview {
    return this.current.reading.overview(space);
  }

  /** Returns the number of rows. */
  setOpen(address: Address, open: boolean): number {
    if (open) this.outline?.open(address);
    else this.outline?.close(address);
    return this.outline?.rowCount ?? 0;
  }

  /** Opens the field's ancestors, and describes it. */
  select(address: Address | undefined): Selection | undefined {
    const { outline } = this;
    if (!outline || !address) return undefined;
    const spot = locate(outline.root, address);
    if (spot.address.length === 0 && childCount(outline.root) > 0) return undefined;
    outline.open(spot.address.slice(0, -1));
    // First, since it reads a field that the row has no value for.
    const input = inputOf(this.current.reading, spot);
    return {
      ...this.row(spot),
      row: outline.rowOf(spot.address),
      rowCount: outline.rowCount,
      decodedSize: spot.address.length > 0 ? spot.node.data?.length : undefined,
      input,
    };
  }

  /** The row that is `rows` below the one of `address`, or as far as there are any. */
  selectNear(address: Address | undefined, rows: number): Selection | undefined {
    const { outline } = this;
    if (!outline) return undefined;
    const row = (address ? outline.rowOf(address) : -1) + rows;
    return this.select(outline.addressAt(Math.max(0, Math.min(row, outline.rowCount - 1))));
  }

  selectByte(space: SpaceId, offset: number): Selection | undefined {
    return this.select(this.current.reading.addressAt(space, offset));
  }

  /** The file with one field changed, or `undefined` if no byte differs. It shares what it keeps with the present one. */
  async edit(address: Address, typed: string | Blob, id: number): Promise<Revision | undefined> {
    const { blob, reading } = this.current;
    const given = typeof typed === "string" ? typed : await bytesOf(typed);
    const warnings: string[] = [];
    const spot = locate(this.tree(), address);
    const plan = await editField(reading, spot, given, ({ message }) => warnings.push(message));
    if (plan.size === blob.size && plan.parts.every((part) => "offset" in part && part.length === blob.size))
      return undefined;
    this.edited = { id, bytes: bytesOfPlan(plan, reading.bytes) };
    const parts = plan.parts.map((part) =>
      "offset" in part ? blob.slice(part.offset, part.offset + part.length) : part,
    );
    return { id, blob: new Blob(parts as BlobPart[]), warnings };
  }

  exportJson(): Blob {
    const { format, bytes, verify } = this.current.reading;
    if (!format) throw new Error("Choose a format first.");
    const json = format.toJson(format.decode(bytes, { verify, onLazyError: () => {} }));
    return new Blob([JSON.stringify(json, null, 2), "\n"], { type: "application/json" });
  }

  private tree(): FieldNode {
    if (!this.outline) throw new Error("Choose a format first.");
    return this.outline.root;
  }

  private row(spot: Spot): Row {
    const { node, address, tone, space, siblingCount } = spot;
    const { failed, changes } = this.current.reading;
    return {
      ...hintOf(spot),
      address,
      name: typeof node.name === "number" ? `[${node.name}]` : node.name || node.type,
      preview: previewOf(node),
      role: node.role,
      tone,
      space,
      span: node.span,
      open: childCount(node) > 0 ? this.outline?.isOpen(address) : undefined,
      siblingCount,
      changed: changes?.touches(address) ?? false,
      failed: failed !== undefined && address.every((step, depth) => step === failed[depth]),
    };
  }
}
