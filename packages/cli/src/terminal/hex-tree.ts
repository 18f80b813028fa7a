import type { FieldNode } from "@binfmt/core";
import type { Place } from "@binfmt/core/language";
import type { Printer } from "../io/output.ts";
import { isList } from "../values/kinds.ts";
import { asAscii, hexOffset, spacedHex } from "./bytes.ts";
import { formatScalar, isScalar, type Look } from "./scalar.ts";
import type { Colour } from "./style.ts";
import { plural } from "./text.ts";
import { branches, labelOf, moreItems, shownItems } from "./tree.ts";

const COLOURS: Colour[] = ["cyan", "yellow", "magenta", "green", "blue"];
const SHOWN_ROWS = 4;

/** The bytes in which spans are positions: the file's, or those that a codec unpacked. */
export interface Space {
  bytes: Uint8Array;
  unpacked: boolean;
}

/** Prints each field's bytes beside its line of the tree, both in one colour. */
export class HexTreePrinter {
  #fieldsShown = 0;

  constructor(
    private readonly printer: Printer,
    private readonly look: Look,
    /** Bytes in a row. */
    private readonly width: number,
  ) {}

  async print(label: string, node: FieldNode, place: Place, space: Space, branch = "", below = ""): Promise<void> {
    const { style, all } = this.look;
    const children = isScalar(node.value, place) && node.value !== undefined ? undefined : node.children;
    const hasBytes = (!children || node.data) && node.role !== "computed" && node.span.length > 0;
    const paint = hasBytes ? style[COLOURS[this.#fieldsShown++ % COLOURS.length]] : (text: string) => text;
    const [first, ...rest] = hasBytes ? this.rows(node, space, paint) : [this.blank()];
    const summary = this.summary(node, place, children);
    await this.printer.write(`${first}${style.dim(branch)}${paint(label)}${summary && `: ${summary}`}\n`);
    for (const row of rest)
      await this.printer.write(`${row}${style.dim(`${below}${children ? "│" : ""}`.trimEnd())}\n`);
    if (!children) return;

    const inner = node.data ? { bytes: node.data, unpacked: true } : space;
    const isArray = typeof children.at(-1)?.name === "number";
    const shown = isArray ? shownItems(children.length, all) : children.length;
    for (const [index, child] of children.slice(0, shown).entries()) {
      const lines = branches(below, index === children.length - 1);
      const childPlace = place.child(child.name, child.value);
      await this.print(labelOf(child.name), child, childPlace, inner, lines.branch, lines.below);
    }
    if (shown < children.length) {
      const more = branches(below, true).branch + moreItems(children.length - shown);
      await this.printer.write(`${this.blank()}${style.dim(more)}\n`);
    }
  }

  private summary({ value, span }: FieldNode, place: Place, children: FieldNode[] | undefined): string {
    const { dim } = this.look.style;
    if (isList(value) && !isScalar(value, place))
      return dim(plural(value.length, value instanceof Uint8Array && place.shape.kind !== "array" ? "byte" : "item"));
    if (children || value === undefined || !isScalar(value, place)) return "";
    const text = formatScalar(value, place, this.look);
    if (span.bitOffset === 0 && span.bitLength % 8 === 0) return text;
    const last = span.bitOffset + span.bitLength - 1;
    return `${text} ${dim(span.bitLength === 1 ? `(bit ${last})` : `(bits ${span.bitOffset}-${last})`)}`;
  }

  private rows({ span }: FieldNode, { bytes, unpacked }: Space, paint: (text: string) => string): string[] {
    const { style, all } = this.look;
    const own = bytes.subarray(span.offset, span.offset + span.length);
    const cut = !all && own.length > SHOWN_ROWS * this.width;
    const rows: string[] = [];
    for (let start = 0; start < (cut ? (SHOWN_ROWS - 1) * this.width : own.length); start += this.width) {
      const row = own.subarray(start, start + this.width);
      const offset = unpacked ? `+${hexOffset(span.offset + start, 7)}` : hexOffset(span.offset + start);
      const cells = `${spacedHex(row).padEnd(this.width * 3)} ${asAscii(row).padEnd(this.width)}`;
      rows.push(`${style.dim(offset)}  ${paint(cells)}  `);
    }
    if (cut)
      rows.push(
        style.dim(
          `${" ".repeat(10)}… ${plural(own.length - rows.length * this.width, "more byte")}`.padEnd(
            this.blank().length,
          ),
        ),
      );
    return rows.length ? rows : [this.blank()];
  }

  private blank(): string {
    return " ".repeat(13 + this.width * 4);
  }
}
