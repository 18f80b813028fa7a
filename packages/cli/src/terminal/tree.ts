import { formatPath, type Place } from "@binfmt/core/language";
import { type Damage, type Waiting, wait } from "@binfmt/core/tooling";
import type { Printer } from "../io/output.ts";
import { type Bytes, type Fields, isBytes, isHandle, isList, type List, piecesOf } from "../values/kinds.ts";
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

/** A value to print, and what is known of it besides. */
export interface Branch {
  place: Place;
  /** What is wrong at or below it, with the steps from here. */
  damage?: Damage[];
  file?: TreeFile;
}

/** The file that a value was read from. */
export interface TreeFile {
  /** The name of the format that the bytes at `place` seem to be of. */
  held(place: Place): Waiting<string | undefined>;
  /** Set if nested files are shown in place. Gives the root of the one at `place`. */
  enter?(place: Place): Waiting<Branch | undefined>;
  /** Set likewise. Gives a `lazy hidden` field, unless other fields show the same bytes. */
  hidden?(holder: Place, name: string): Waiting<Branch | undefined>;
}

/** The bytes that a struct gives only when they are asked for, such as the content of an archive's entry. */
export function unreadFields({ shape, value }: Place): string[] {
  const fields = shape.kind === "struct" ? shape.fields : [];
  const unread = fields.filter((field) => field.lazy && field.settable && field.shape.kind === "bytes");
  return unread.map(({ name }) => name).filter((name) => (value as Fields)[name] === undefined);
}

/** One line below a heading, with whatever hangs from it. */
type Row = (branch: string, below: string) => Waiting<void>;

/** Prints a value as a tree, one line a field. It waits only for a large file's handles, and for the output. */
export class TreePrinter {
  constructor(
    private readonly printer: Pick<Printer, "write">,
    private readonly look: Look,
    /** Gives a better place for a part of a value that has no schema. */
    private readonly placed = (place: Place) => place,
  ) {}

  /** `heading` starts the value's own line, and `indent` those below it. */
  *print(heading: string, branch: Branch, indent = "", isItem = false): Waiting<void> {
    const { style } = this.look;
    const { place, damage = [] } = branch;
    const { value } = place;
    const line = (text: string) =>
      this.write(`${heading}${heading && text && ": "}${text}${heading || text ? "\n" : ""}`);
    const marks = (all: Damage[]) => all.map((each) => this.markRow(each));
    if (isScalar(value, place)) {
      yield* line(value === undefined && damage.length ? "" : formatScalar(value, place, this.look));
      return yield* this.printRows(marks(damage), indent);
    }
    if (isBytes(value) && place.shape.kind !== "array") {
      if (yield* this.printBytes(heading, value, branch, indent)) yield* this.printRows(marks(damage), indent);
      return;
    }
    const byStep = new Map<string | number | undefined, Damage[]>();
    for (const each of damage) {
      if (!byStep.has(each.steps[0])) byStep.set(each.steps[0], []);
      byStep.get(each.steps[0])?.push(each);
    }
    const child = (step: string | number, part: unknown): Branch => {
      const below = byStep.get(step)?.map((each) => ({ ...each, steps: each.steps.slice(1) }));
      byStep.delete(step);
      return { place: this.placed(place.child(step, part)), damage: below, file: branch.file };
    };
    if (isList(value)) {
      const inline = damage.length ? undefined : yield* this.inlineList(value, place);
      yield* line(inline ?? style.dim(value.length ? plural(value.length, "item") : "no items"));
      if (inline) return;
      const hurt = [...byStep.keys()].filter((step) => typeof step === "number" && step < value.length) as number[];
      const unplaced = damage.filter(({ steps: [step] }) => typeof step !== "number" || step >= value.length);
      yield* this.printItems(
        value,
        child,
        hurt.sort((a, b) => a - b),
        indent,
        unplaced.length > 0,
      );
      return yield* this.printRows(marks(unplaced), indent);
    }
    const members = Object.entries(value as Fields)
      .filter(([name, part]) => part !== undefined && (name !== "$raw" || this.look.all))
      .map(([name, part]) => ({ name, ...child(name, part) }));
    const unread = branch.file && !damage.some(({ stops }) => stops) ? yield* this.unreadRows(place, branch.file) : [];
    const isShort = (isItem || members.length === 0) && !damage.length && !unread.length;
    const inline = isShort ? this.inlineFields(members, LINE_WIDTH - visibleLength(heading)) : undefined;
    yield* line(inline ?? "");
    if (inline) return;
    const rows = members.map((member) => this.fieldRow(member.name, member));
    yield* this.printRows([...rows, ...unread, ...marks([...byStep.values()].flat())], indent);
  }

  private *write(text: string): Waiting<void> {
    const waiting = this.printer.write(text);
    if (waiting) yield waiting;
  }

  private *printRows(rows: Row[], indent: string): Waiting<void> {
    for (const [index, row] of rows.entries()) {
      const { branch, below } = branches(indent, index === rows.length - 1);
      yield* row(this.look.style.dim(branch), below);
    }
  }

  private fieldRow(name: string, member: Branch): Row {
    return (branch, below) => this.print(branch + this.look.style.cyan(labelOf(name)), member, below);
  }

  private markRow({ steps, error }: Damage): Row {
    const text = `✗ ${steps.length ? `${formatPath(steps)}: ` : ""}${error.reason}`;
    return (branch) => this.write(`${branch}${this.look.style.red(safeText(text))}\n`);
  }

  private *unreadRows(holder: Place, file: TreeFile): Waiting<Row[]> {
    const { style } = this.look;
    const rows: Row[] = [];
    for (const name of unreadFields(holder)) {
      const field = file.hidden && (yield* file.hidden(holder, name));
      if (field) rows.push(this.fieldRow(name, field));
      const text = `${style.cyan(labelOf(name))}: ${style.dim("read only when selected")}\n`;
      if (!file.hidden) rows.push((branch) => this.write(branch + text));
    }
    return rows;
  }

  /** False if the bytes were shown as the file that they are. */
  private *printBytes(
    heading: string,
    bytes: Bytes,
    { place, file, damage }: Branch,
    indent: string,
  ): Waiting<boolean> {
    const { style, all } = this.look;
    const held = file && (yield* file.held(place));
    const mark = held ? ` ${style.bold(`→ ${safeText(held)}`)}` : "";
    const start = heading && `${heading}: `;
    const inner = held && !damage?.length && file.enter && (yield* file.enter(place));
    if (inner) {
      yield* this.print(`${start}${style.dim(plural(bytes.length, "byte"))}${mark}`, inner, indent);
      return false;
    }
    if (!all || bytes.length <= SHOWN_BYTES) {
      const shown = yield* headOf(bytes, SHOWN_BYTES);
      yield* this.write(`${start}${formatBytes(shown, bytes.length, style)}${mark}\n`);
      return true;
    }
    const pieces = piecesOf(bytes);
    for (let [piece, before] = [yield* wait(pieces.next()), start]; !piece.done; piece = yield* wait(pieces.next())) {
      yield* this.write(before + style.blue(spacedHex(piece.value)));
      before = " ";
    }
    yield* this.write(`${mark}\n`);
    return true;
  }

  /** Of a long array: the first items, and the first of those that are `hurt`. */
  private *printItems(
    list: List,
    child: (index: number, item: unknown) => Branch,
    hurt: number[],
    indent: string,
    isFollowed: boolean,
  ): Waiting<void> {
    const { style, all } = this.look;
    const shown = shownItems(list.length, all);
    const first = isHandle(list) ? list[Symbol.asyncIterator]() : undefined;
    const linesAt = (end: number) => branches(indent, end === list.length && !isFollowed);
    const printItem = (index: number, item: unknown) => {
      const { branch, below } = linesAt(index + 1);
      return this.print(style.dim(branch) + labelOf(index), child(index, item), below, true);
    };
    for (let index = 0; index < shown; index++)
      yield* printItem(index, first ? (yield* wait(first.next())).value : (list as ArrayLike<unknown>)[index]);
    let next = shown;
    for (const index of [...hurt.filter((each) => each >= shown).slice(0, SHOWN_ITEMS), list.length]) {
      if (index > next) yield* this.write(`${style.dim(linesAt(index).branch + moreItems(index - next))}\n`);
      if (index < list.length) yield* printItem(index, isHandle(list) ? yield* wait(list.at(index)) : list[index]);
      next = index + 1;
    }
  }

  /** An array of numbers goes on one line. */
  private *inlineList(list: List, place: Place): Waiting<string | undefined> {
    if (list.length === 0 || (this.look.all && list.length > SHOWN_ITEMS)) return undefined;
    const items: unknown[] = isHandle(list)
      ? yield* wait(list.slice(0, SHOWN_ITEMS))
      : Array.prototype.slice.call(list, 0, SHOWN_ITEMS);
    if (!items.every((item) => ["number", "bigint", "boolean"].includes(typeof item))) return undefined;
    const shown = items.map((item, index) => formatScalar(item, place.child(index, item), this.look)).join(", ");
    return items.length < list.length
      ? `[${shown}, …] ${this.look.style.dim(`(${plural(list.length, "item")})`)}`
      : `[${shown}]`;
  }

  /** So does an item whose fields are few and simple. */
  private inlineFields(members: (Branch & { name: string })[], room: number): string | undefined {
    if (!members.every(({ place }) => isScalar(place.value, place))) return undefined;
    const parts = members.map(
      ({ name, place }) => `${this.look.style.cyan(labelOf(name))}: ${formatScalar(place.value, place, this.look)}`,
    );
    const text = parts.length ? `{ ${parts.join(", ")} }` : "{}";
    return parts.length === 0 || visibleLength(text) < room ? text : undefined;
  }
}

export function* headOf(bytes: Bytes, length: number): Waiting<Uint8Array> {
  return bytes instanceof Uint8Array ? bytes.subarray(0, length) : yield* wait(bytes.read(0, length));
}
