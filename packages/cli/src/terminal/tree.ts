import type { Place } from "@binfmt/core/language";
import type { Printer } from "../io/output.ts";
import { type Fields, firstItems, isBytes, isList, itemsOf, type List, piecesOf, sliceBytes } from "../values/kinds.ts";
import { spacedHex } from "./bytes.ts";
import { formatBytes, formatScalar, isScalar, type Look, SHOWN_BYTES } from "./scalar.ts";
import { plural, safeText, visibleLength } from "./text.ts";

/** Arrays up to this long are shown whole; longer ones are cut to `SHOWN_ITEMS`. */
const WHOLE_ITEMS = 40;
const SHOWN_ITEMS = 16;
const LINE_WIDTH = 100;

export function shownItems(length: number, all: boolean): number {
  return all || length <= WHOLE_ITEMS ? length : SHOWN_ITEMS;
}

export function moreItems(count: number): string {
  return `… ${plural(count, "more item")} (--all shows them)`;
}

/** The tree's lines before a child, and before that child's own children. */
export function branches(indent: string, last: boolean): { branch: string; below: string } {
  return { branch: indent + (last ? "└─ " : "├─ "), below: indent + (last ? "   " : "│  ") };
}

export function labelOf(step: string | number): string {
  return typeof step === "number" ? `[${step}]` : safeText(step);
}

/** Prints a value as a tree, one line a field. */
export class TreePrinter {
  constructor(
    private readonly printer: Printer,
    private readonly look: Look,
  ) {}

  /** `heading` starts the value's own line, and `indent` those below it. */
  async print(heading: string, value: unknown, place: Place, indent = "", isItem = false): Promise<void> {
    const { style } = this.look;
    const line = (text: string) => this.printer.write(`${heading}${text && `: ${text}`}\n`);
    if (isScalar(value, place)) return line(formatScalar(value, place, this.look));
    if (isBytes(value) && place.shape.kind !== "array") {
      if (!this.look.all || value.length <= SHOWN_BYTES) {
        return line(formatBytes(await sliceBytes(value, 0, SHOWN_BYTES), value.length, style));
      }
      await this.printer.write(`${heading}:`);
      for await (const piece of piecesOf(value)) await this.printer.write(` ${style.blue(spacedHex(piece))}`);
      return this.printer.write("\n");
    }
    const room = LINE_WIDTH - visibleLength(heading);
    if (isList(value)) {
      const inline = await this.inlineList(value, place);
      await line(inline ?? style.dim(value.length ? plural(value.length, "item") : "no items"));
      return inline ? undefined : this.printItems(value, place, indent);
    }
    const members = this.membersOf(value as Fields, place);
    const inline = isItem || members.length === 0 ? this.inlineFields(members, room) : undefined;
    await line(inline ?? "");
    for (const [index, member] of inline ? [] : members.entries()) {
      const { branch, below } = branches(indent, index === members.length - 1);
      await this.print(style.dim(branch) + style.cyan(labelOf(member.name)), member.value, member.place, below);
    }
  }

  private async printItems(list: List, place: Place, indent: string): Promise<void> {
    const { style, all } = this.look;
    const shown = shownItems(list.length, all);
    let index = 0;
    for await (const item of shown < list.length ? await firstItems(list, shown) : itemsOf(list)) {
      const { branch, below } = branches(indent, index === list.length - 1);
      await this.print(style.dim(branch) + labelOf(index), item, place.child(index++, item), below, true);
    }
    if (shown < list.length) {
      await this.printer.write(`${style.dim(branches(indent, true).branch + moreItems(list.length - shown))}\n`);
    }
  }

  private membersOf(fields: Fields, place: Place) {
    return Object.entries(fields)
      .filter(([name, value]) => value !== undefined && (name !== "$raw" || this.look.all))
      .map(([name, value]) => ({ name, value, place: place.child(name, value) }));
  }

  /** An array of numbers goes on one line. */
  private async inlineList(list: List, place: Place): Promise<string | undefined> {
    if (list.length === 0 || (this.look.all && list.length > SHOWN_ITEMS)) return undefined;
    const items = await firstItems(list, SHOWN_ITEMS);
    if (!items.every((item) => ["number", "bigint", "boolean"].includes(typeof item))) return undefined;
    const shown = items.map((item, index) => formatScalar(item, place.child(index, item), this.look)).join(", ");
    return items.length < list.length
      ? `[${shown}, …] ${this.look.style.dim(`(${plural(list.length, "item")})`)}`
      : `[${shown}]`;
  }

  /** So does an item whose fields are few and simple. */
  private inlineFields(members: ReturnType<TreePrinter["membersOf"]>, room: number): string | undefined {
    if (!members.every(({ value, place }) => isScalar(value, place))) return undefined;
    const parts = members.map(
      ({ name, value, place }) => `${this.look.style.cyan(labelOf(name))}: ${formatScalar(value, place, this.look)}`,
    );
    const text = parts.length ? `{ ${parts.join(", ")} }` : "{}";
    return parts.length === 0 || visibleLength(text) < room ? text : undefined;
  }
}
