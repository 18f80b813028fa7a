/** What the builder's functions return. Each method gives a new part and leaves the old one as it was. */
import { compileDefinition } from "../compiler/compile.ts";
import type {
  Conversion,
  Definition,
  Display,
  Field,
  Member,
  Metadata,
  Reference,
  Rule,
  Type,
} from "../model/definition.ts";
import { show } from "../runtime/errors.ts";
import type { Format } from "../runtime/format.ts";
import {
  defined,
  invalid,
  jsonInteger,
  Lowering,
  lowerExpression,
  lowerExtent,
  lowerOptional,
  type Orders,
  type Use,
} from "./lowering.ts";
import type { Bound } from "./types.ts";

interface Clauses
  extends Pick<Field, "verbatim" | "hidden" | "view" | "lazy" | "show" | "doc" | "checkMessage" | "constMessage"> {
  requirements?: { condition: unknown; message?: string }[];
  follows?(use: Use): Reference;
  holds?: { format: string; when?: string }[];
  repair?: { to?: string; when?: string };
  if?: unknown;
  const?: unknown;
  default?: unknown;
  equals?: unknown;
  check?: unknown;
}

export interface Recipe {
  type?(use: Use): Type;
  /** A `let` or a statement, which has no type. */
  member?(name: string, use: Use): Member;
  /** An `on` rule, which stands among the members. */
  rule?(use: Use): Rule;
  clauses?: Clauses;
  /** A string given to `const` or `default` is a value rather than an expression. */
  holds?: "text" | "name" | "bytes";
  /** What it brings to a definition of which it is the root. */
  orders?: Orders;
  format?: Metadata;
}

export class BuilderPart {
  #format: Format | undefined;

  constructor(readonly recipe: Recipe) {}

  get definition(): Definition {
    const { orders = {}, format } = this.recipe;
    const lowering = new Lowering(orders);
    return lowering.finish(
      lowerType(this, { lowering, hint: format?.name ?? "Root", place: "root", ...orders }),
      format,
    );
  }

  static {
    const members =
      "info schema size decode decodeAt decodePartial select inspect encode encodeInto edit editJson repair sizeOf create guard equals clone toJson fromJson open stream encodeStream";
    // Each member compiles on first use and then stands on the part itself, so that calls have nothing in between.
    for (const name of members.split(" ") as (keyof Format)[]) {
      Object.defineProperty(BuilderPart.prototype, name, {
        get(this: BuilderPart) {
          this.#format ??= compileDefinition(this.definition);
          if (name === "encode") prepareEncoder(this.#format);
          return Object.defineProperty(this, name, { value: this.#format[name] })[name as keyof BuilderPart];
        },
      });
    }
  }

  private clause(clauses: Clauses): BuilderPart {
    return new BuilderPart({ ...this.recipe, clauses: { ...this.recipe.clauses, ...clauses } });
  }

  /** A `check` so far belongs to the inner type. */
  private wrap(wrapper: (type: Type, use: Use) => Type, changes?: Partial<Recipe>): BuilderPart {
    const { check, checkMessage, ...clauses } = this.recipe.clauses ?? {};
    const inner = new BuilderPart({ ...this.recipe, clauses: { check, checkMessage } });
    return new BuilderPart({ ...this.recipe, clauses, type: (use) => wrapper(lowerType(inner, use), use), ...changes });
  }

  /** A region lies inside any `at`, in whatever order they are given. */
  private wrapTarget(wrapper: (type: Type, use: Use) => Type): BuilderPart {
    const apply = (type: Type, use: Use): Type =>
      type.kind === "pointer" ? { ...type, type: apply(type.type, use) } : wrapper(type, use);
    return this.wrap(apply);
  }

  /** `size` and `via` share one frame. */
  private frame(change: (frame: Extract<Type, { kind: "framed" }>, use: Use) => Type, resizes: boolean): BuilderPart {
    return this.wrapTarget((type, use) =>
      change(type.kind === "framed" && !(resizes && type.size) ? type : { kind: "framed", type }, use),
    );
  }

  sizedInBits(size: unknown): BuilderPart {
    return this.wrapTarget((type, use) => ({ kind: "bitRegion", type, size: lowerExpression(size, use) }));
  }

  sized(extent: unknown, { isolated }: { isolated?: boolean } = {}): BuilderPart {
    return this.frame(
      (frame, use) => ({ ...frame, size: lowerExtent(extent, use), ...(isolated && { isolated }) }),
      true,
    );
  }

  via(name: string, ...args: unknown[]): BuilderPart {
    const call = (use: Use) => ({
      name,
      ...(args.length > 0 && { arguments: args.map((each) => lowerExpression(each, use)) }),
    });
    return this.frame((frame, use) => ({ ...frame, via: [...(frame.via ?? []), call(use)] }), false);
  }

  at(offset: unknown, options: { in?: unknown; aligned?: unknown; reclaim?: boolean } = {}): BuilderPart {
    return this.wrap((type, use) => ({
      kind: "pointer",
      type,
      at: lowerExpression(offset, use),
      ...defined({
        in: lowerOptional(options.in, use),
        aligned: lowerOptional(options.aligned, use),
        reclaim: options.reclaim,
      }),
    }));
  }

  recode({
    reads,
    writes,
    within,
  }: {
    reads?: unknown;
    writes?: unknown;
    within?: readonly [Bound, Bound];
  }): BuilderPart {
    const recoded = (type: Type, use: Use): Type => ({
      kind: "recoded",
      type,
      ...defined({ reads: lowerOptional(reads, use), writes: lowerOptional(writes, use) }),
      ...(within && { within: [jsonInteger(within[0], use), jsonInteger(within[1], use)] }),
    });
    const holds = / as string\s*$/.test(String(reads))
      ? "text"
      : / as bytes\s*$/.test(String(reads))
        ? "bytes"
        : undefined;
    return this.wrap(recoded, { holds });
  }

  within(least: Bound, most: Bound): BuilderPart {
    return this.recode({ within: [least, most] });
  }

  convert(conversion: Conversion): BuilderPart {
    return this.wrap((type) => ({ kind: "converted", type, conversion }), { holds: undefined });
  }

  check(check: unknown, checkMessage?: string): BuilderPart {
    return (this.recipe.clauses?.check === undefined ? this : this.wrap((type) => type)).clause({
      check,
      checkMessage,
    });
  }

  if(condition: unknown): BuilderPart {
    return this.clause({ if: condition });
  }

  const(value: unknown, constMessage?: string): BuilderPart {
    return this.clause({ const: this.supplied(value), constMessage });
  }

  require(condition: unknown, message?: string): BuilderPart {
    return this.clause({ requirements: [...(this.recipe.clauses?.requirements ?? []), { condition, message }] });
  }

  followsOffset(options: { from?: unknown; else?: unknown } = {}): BuilderPart {
    return this.clause({
      follows: (use) =>
        defined({
          kind: "offset",
          from: lowerOptional(options.from, use),
          otherwise: lowerOptional(options.else, use),
        }),
    });
  }

  followsIndex(list: string, options: { else?: unknown } = {}): BuilderPart {
    return this.clause({
      follows: (use) =>
        defined({ kind: "index", list: lowerExpression(list, use), otherwise: lowerOptional(options.else, use) }),
    });
  }

  default(value: unknown): BuilderPart {
    return this.clause({ default: this.supplied(value) });
  }

  private supplied(value: unknown): unknown {
    return typeof value === "string" && this.recipe.holds ? { text: value } : value;
  }

  derived(equals: unknown): BuilderPart {
    return this.clause({ equals });
  }

  verbatim(): BuilderPart {
    return this.clause({ verbatim: true });
  }

  hidden(): BuilderPart {
    return this.clause({ hidden: true });
  }

  view(): BuilderPart {
    return this.clause({ view: true });
  }

  lazy(): BuilderPart {
    return this.clause({ lazy: true });
  }

  show(display: Display): BuilderPart {
    return this.clause({ show: display });
  }

  holds(format: string, { when }: { when?: string } = {}): BuilderPart {
    return this.clause({ holds: [...(this.recipe.clauses?.holds ?? []), { format, when }] });
  }

  repairs(repair: Clauses["repair"] = {}): BuilderPart {
    return this.clause({ repair });
  }

  doc(doc: string): BuilderPart {
    return this.clause({ doc });
  }
}

/** A format's `encode` replaces itself with the generated function when it is first called. */
function prepareEncoder(format: Format): void {
  try {
    format.encode(undefined);
  } catch (error) {
    if ((error as Error).name !== "EncodeError") throw error;
  }
}

export function recipeOf(part: unknown, use: Pick<Use, "place">): Recipe {
  if (part instanceof BuilderPart) return part.recipe;
  const hint = Object(part).decode ? " Wrap a format in `b.use`, and a class in `b.instance`." : "";
  return invalid(`Expected a type such as \`b.u8\`, found ${show(part)}.${hint}`, use);
}

/** A part where only a type can stand: an item, an arm or the root. */
export function lowerType(part: unknown, use: Use): Type {
  const { type, clauses: { check, checkMessage: message, doc: _doc, ...others } = {} } = recipeOf(part, use);
  const clause = Object.keys(others)[0]?.replace("requirements", "require");
  if (!type || clause) invalid(`${clause ? `\`${clause}\`` : "This"} belongs directly in a struct.`, use);
  const lowered = { ...type(use), location: { line: 1, column: 1, file: use.place } };
  if (check === undefined) return lowered;
  return { kind: "checked", type: lowered, check: lowerExpression(check, use), ...defined({ message }) };
}

export function lowerMember(part: unknown, name: string, use: Use): Member {
  const { type, member, clauses: { requirements, follows, holds, repair, ...clauses } = {} } = recipeOf(part, use);
  const isExpression = (key: string) => ["if", "const", "default", "equals", "check"].includes(key);
  const lowered = Object.entries(clauses).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, isExpression(key) ? lowerExpression(value, use) : value]],
  );
  const base = member?.(name, use) ?? { kind: "field", name, type: lowerType(new BuilderPart({ type }), use) };
  const relations = defined({
    requirements: requirements?.map(({ condition, message }) =>
      defined({ condition: lowerExpression(condition, use), message }),
    ),
    follows: follows?.(use),
    holds: holds?.map(({ format, when }) => defined({ format, when: lowerOptional(when, use) })),
    repair: repair && defined({ to: lowerOptional(repair.to, use), when: lowerOptional(repair.when, use) }),
  });
  return { ...base, ...Object.fromEntries(lowered), ...relations, location: { line: 1, column: 1, file: use.place } };
}
