import type { Parameter, Rule, StructDeclaration, Type, ValueAnnotation } from "../model/definition.ts";
import { defined, invalid, lowerExpression, type Use } from "./lowering.ts";
import { BuilderPart, lowerMember, recipeOf } from "./part.ts";
import type { StructOptions } from "./types.ts";

interface Call {
  args?: unknown[];
  parent?: string;
}

export class StructPart extends BuilderPart {
  constructor(
    readonly fields: Record<string, unknown>,
    private readonly options: StructOptions<string> & { union?: true } = {},
    private readonly call: Call = {},
    /** The same for every call of one struct, so that it is declared once. */
    private readonly identity: object = {},
  ) {
    const { endian, bitOrder, format } = options;
    super({ type: (use) => this.lower(use), orders: { endian, bitOrder }, format });
  }

  extend(fields: Record<string, unknown>, options?: StructOptions): StructPart {
    return new StructPart({ ...this.fields, ...fields }, { ...this.options, name: undefined, ...options });
  }

  with(...args: unknown[]): StructPart {
    return new StructPart(this.fields, this.options, { ...this.call, args }, this.identity);
  }

  parent(parent: string): StructPart {
    return new StructPart(this.fields, this.options, { ...this.call, parent }, this.identity);
  }

  private lower(use: Use): Type {
    const { options, call } = this;
    const orders = {
      endian: options.endian ?? use.endian,
      bitOrder: options.bitOrder ?? use.bitOrder,
      encoding: options.encoding ?? use.encoding,
    };
    const name = use.lowering.declare(this.identity, options.name ?? use.hint, orders, (declared) =>
      this.declaration(declared, { ...use, ...orders }),
    );
    const given = call.args?.length ? { arguments: call.args.map((each) => lowerExpression(each, use)) } : {};
    return {
      kind: "named",
      name,
      ...given,
      ...(call.parent !== undefined && { parent: lowerExpression(call.parent, use) }),
    };
  }

  private declaration(name: string, outer: Use): StructDeclaration {
    const { fields, options } = this;
    const isText = (sibling: string) =>
      Object.hasOwn(fields, sibling) && ["text", "bytes"].includes(recipeOf(fields[sibling], outer).holds ?? "");
    for (const [key, value] of Object.entries(options.constants ?? {})) outer.lowering.addConstant(key, value, outer);
    const rules: Rule[] = [];
    const members = Object.entries(fields).flatMap(([key, part]) => {
      const use = { ...outer, hint: key, place: `${name}.${key}`, isText };
      const { rule } = recipeOf(part, use);
      if (rule) {
        rules.push(rule(use));
        return [];
      }
      if (/^\d+$/.test(key))
        invalid("A field cannot be named by a number: JavaScript would move it to the front.", use);
      return lowerMember(part, /^_\d*$/.test(key) ? "_" : key, use);
    });
    const parameters = Object.entries(options.parameters ?? {}).map(
      ([key, type]): Parameter => ({ name: key, type: annotation(type) }),
    );
    return {
      kind: "struct",
      name,
      ...(parameters.length > 0 && { parameters }),
      members: outer.encoding === undefined ? members : [{ kind: "encoding", encoding: outer.encoding }, ...members],
      ...defined({ union: options.union, rules: rules.length ? rules : undefined, doc: options.doc }),
    };
  }
}

export function annotation(text: string): ValueAnnotation {
  const name = text.replace(/(\[\])+$/, "");
  return name === text ? { name } : { name, dimensions: (text.length - name.length) / 2 };
}
