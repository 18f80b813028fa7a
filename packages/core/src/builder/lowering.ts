/** Turns builder parts into the model, declaring each struct, enum, flags and map once. */
import { parseExpression } from "../language/parse.ts";
import type {
  BitOrder,
  Declaration,
  Definition,
  Endian,
  Extent,
  Integer,
  Metadata,
  Type,
} from "../model/definition.ts";
import { DefinitionError, diagnostic } from "../model/definition-error.ts";
import type { Expression, HostFunction } from "../model/expression.ts";
import { hexOfBytes } from "../model/hex.ts";
import { show } from "../runtime/errors.ts";
import { equals } from "../runtime/values/equals.ts";

export interface Orders {
  endian?: Endian;
  bitOrder?: BitOrder;
  encoding?: string;
}

/** Where a part is used. */
export interface Use extends Orders {
  lowering: Lowering;
  /** The field's name, from which an unnamed declaration takes its own. */
  hint: string;
  /** What diagnostics give as the file, as in `Message.data`. */
  place: string;
  /** Whether the sibling of that name is text. */
  isText?(name: string): boolean;
}

export class StopExtent {
  constructor(readonly lower: (use: Use) => Extent) {}
}

export class Lowering {
  private readonly declarations: Declaration[] = [];
  private readonly declared = new Map<object, Map<string, string>>();
  private readonly taken = new Set<string>();
  private readonly constants = new Map<string, unknown>();

  constructor(private readonly defaults: Orders) {}

  freshName(hint: string): string {
    const stem = hint.replace(/(?:^|[^\p{L}\p{N}]+)(.?)/gu, (_, first) => first.toUpperCase()) || "Root";
    let name = stem;
    for (let count = 2; this.taken.has(name); count++) name = `${stem}${count}`;
    this.taken.add(name);
    return name;
  }

  /** Declares `subject` once for each pair of default orders that it is used with. Returns its name. */
  declare(
    subject: object,
    hint: string,
    { endian, bitOrder, encoding }: Orders,
    make: (name: string) => Declaration,
  ): string {
    const names = this.declared.get(subject) ?? new Map<string, string>();
    const known = names.get(`${endian}${bitOrder}${encoding}`);
    if (known) return known;
    const name = this.freshName(hint);
    this.declared.set(subject, names.set(`${endian}${bitOrder}${encoding}`, name));
    const index = this.declarations.push({ kind: "struct", name, members: [] }) - 1;
    const own = {
      ...(endian !== this.defaults.endian && { endian }),
      ...(bitOrder !== this.defaults.bitOrder && { bitOrder }),
    };
    this.declarations[index] = { ...make(name), ...own };
    return name;
  }

  /** Several structs may give the same constant. The checker refuses two that differ. */
  addConstant(name: string, given: unknown, use: Use): void {
    if (this.constants.has(name) && equals(this.constants.get(name), given)) return;
    this.constants.set(name, given);
    this.declarations.push({
      kind: "const",
      name,
      value: lowerExpression(typeof given === "string" ? { text: given } : given, use),
    });
  }

  /** Runs `make` the first time only. */
  once<T>(subject: object, make: () => T): T {
    if (!this.made.has(subject)) this.made.set(subject, make());
    return this.made.get(subject) as T;
  }
  private readonly made = new Map<object, unknown>();

  add(declarations: Declaration[]): void {
    this.declarations.push(...declarations);
  }

  finish(root: Type, format?: Metadata): Definition {
    const { declarations, defaults } = this;
    const first = declarations.find(({ kind }) => kind === "struct");
    const isFirst = root.kind === "named" && root.name === first?.name && !root.arguments;
    const optional = Object.entries({ format, ...defaults, root: isFirst ? undefined : root }).filter(
      ([, value]) => value,
    );
    return { ...Object.fromEntries(optional), declarations };
  }
}

export function defined<T extends object>(options: T | undefined): T {
  return Object.fromEntries(
    Object.entries(options ?? {}).filter(([, value]) => value !== undefined && value !== false),
  ) as T;
}

export function invalid(message: string, { place }: Pick<Use, "place">): never {
  throw new DefinitionError([diagnostic("invalid", message, { line: 1, column: 1, file: place })]);
}

export function jsonInteger(value: number | bigint, use: Use): Integer {
  if (typeof value !== "bigint" && !Number.isSafeInteger(value))
    invalid(`${show(value)} is not an exact integer.`, use);
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

export function lowerExpression(given: unknown, use: Use): Expression {
  if (typeof given === "string") return parseExpression(given, use.place);
  if (typeof given === "function") return { kind: "function", call: given as HostFunction };
  if (typeof given === "boolean") return { kind: "boolean", value: given };
  if (typeof given === "bigint" || (typeof given === "number" && Number.isFinite(given))) {
    if (given < 0) return { kind: "unary", operator: "-", operand: lowerExpression(-given, use) };
    return typeof given === "number" && !Number.isSafeInteger(given)
      ? { kind: "float", value: given }
      : { kind: "integer", value: jsonInteger(given, use) };
  }
  if (given instanceof Uint8Array) return { kind: "bytes", hex: hexOfBytes(given) };
  if (Array.isArray(given))
    return {
      kind: "list",
      items: given.map((item) => lowerExpression(typeof item === "string" ? { text: item } : item, use)),
    };
  const { text, expression } = Object(given) as { text?: unknown; expression?: unknown };
  if (typeof text === "string") return { kind: "string", value: text };
  return typeof expression === "string"
    ? lowerExpression(expression, use)
    : invalid(`Expected an expression, found ${show(given)}.`, use);
}

export function lowerOptional(given: unknown, use: Use): Expression | undefined {
  return given === undefined ? undefined : lowerExpression(given, use);
}

export function lowerExtent(given: unknown, use: Use): Extent {
  if (given instanceof StopExtent) return given.lower(use);
  return given === ".." ? { kind: "rest" } : { kind: "count", count: lowerExpression(given, use) };
}
