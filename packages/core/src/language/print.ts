/** A model as .binfmt text. Parsing the text gives the same model. */

import type {
  AliasDeclaration,
  Declaration,
  Definition,
  Documented,
  Field,
  Member,
  Metadata,
  NamedNumber,
  Reference,
  Rule,
  RuleStep,
  StructDeclaration,
  Type,
} from "../model/definition.ts";
import { DefinitionError, diagnostic } from "../model/definition-error.ts";
import { angled, Notation, printAnnotation, printMessage, printName, printString } from "../model/notation.ts";
import { isBuiltInType } from "./parse-type.ts";

const INDENT = "  ";

function documented({ doc }: Documented, text: string): string {
  const lines = doc?.split(/\r\n?|\n/).map((line) => `/// ${line}`.trimEnd()) ?? [];
  return [...lines, text].join("\n");
}

function block(lines: string[], opener = "{", closer = "}"): string {
  const indented = lines.flatMap((text) => text.split("\n")).map((line) => INDENT + line);
  return lines.length ? [opener, ...indented, closer].join("\n") : opener + closer;
}

/** Arms go on lines of their own, with their comments, and what cannot be written is an error. */
class Printer extends Notation {
  protected override body(items: [Documented, string][]): string {
    return block(items.map(([item, text]) => documented(item, text)));
  }

  protected override typeName(name: string): string {
    return isBuiltInType(name) ? `\`${name}\`` : printName(name);
  }

  protected override unprintable(what: string, { location }: Documented): string {
    const message = `This format holds ${what}, which cannot be written as .binfmt. Use an expression in a string instead.`;
    throw new DefinitionError([diagnostic("not-printable", message, location)]);
  }

  declaration(declaration: Declaration): string {
    const name = this.typeName(declaration.name);
    switch (declaration.kind) {
      case "struct": {
        const members = declaration.members.map((member) => documented(member, this.member(member)));
        const rules = (declaration.rules ?? []).map((rule) => documented(rule, this.rule(rule)));
        return `${declaration.union ? "union" : "struct"} ${name}${parameterLists(declaration)} ${block([...members, ...rules])}`;
      }
      case "alias":
        return `type ${name}${parameterLists(declaration)} = ${this.typeWithClauses(declaration.type)}`;
      case "const":
        return `const ${name} = ${this.expression(declaration.value)}`;
      case "map": {
        const entries = declaration.entries.map((entry) =>
          documented(entry, `${entry.from} => ${"text" in entry.to ? printString(entry.to.text) : entry.to.integer}`),
        );
        return `map ${name}: ${this.type(declaration.type)} ${block(entries)}`;
      }
      default:
        return `${declaration.kind} ${name}: ${this.type(declaration.type)} ${block(declaration.members.map((member) => namedNumber(member, declaration.kind === "flags")))}`;
    }
  }

  private member(member: Member): string {
    switch (member.kind) {
      case "field":
        return this.field(member);
      case "let": {
        const type = member.type ? `: ${printAnnotation(member.type)}` : "";
        return words(
          `let ${printName(member.name)}${type} = ${this.expression(member.value)}`,
          member.if && `if ${this.expression(member.if)}`,
          member.hidden && "hidden",
          member.lazy && "lazy",
          member.show && `show ${member.show}`,
          ...this.holdings(member),
        );
      }
      case "pad":
      case "align":
        return `${member.kind} ${this.expression(member.size)}`;
      case "seek":
        return `seek ${this.expression(member.offset)}`;
      case "origin":
      case "natural":
        return member.kind;
      case "encoding":
        return `encoding ${this.expression({ kind: "string", value: member.encoding })}`;
      default:
        return `${member.kind} ${typeof member.order === "string" ? member.order : this.expression(member.order)}`;
    }
  }

  private rule({ triggers, steps }: Rule): string {
    return `on ${triggers.map((trigger) => this.expression(trigger)).join(", ")} ${this.steps(steps)}`;
  }

  private steps(steps: RuleStep[]): string {
    return block(steps.map((step) => this.step(step)));
  }

  private step(step: RuleStep): string {
    switch (step.kind) {
      case "assign":
        return `${this.expression(step.target)} = ${this.expression(step.value)}`;
      case "let":
        return `let ${printName(step.name)} = ${this.expression(step.value)}`;
      case "for":
        return `for ${printName(step.name)} in ${this.expression(step.list)} ${this.steps(step.steps)}`;
      case "if":
        return words(
          `if ${this.expression(step.condition)} ${this.steps(step.steps)}`,
          step.otherwise && `else ${this.steps(step.otherwise)}`,
        );
      default:
        return `${step.kind} ${this.expression(step.message)}`;
    }
  }

  private reference(reference: Reference): string {
    const target =
      reference.kind === "index"
        ? `in ${this.expression(reference.list)}`
        : reference.from && `from ${this.expression(reference.from)}`;
    return words(
      "follows",
      reference.kind,
      target,
      reference.otherwise && `else ${this.expression(reference.otherwise)}`,
    );
  }

  private field(field: Field): string {
    const clause = (keyword: string, expression: Field["if"], message?: string) =>
      expression && `${keyword} ${this.expression(expression)}${printMessage(message)}`;
    // On a field, `check` is the field's own clause, so a checked type keeps its parentheses.
    const type = (given: Type) => (given.kind === "checked" ? this.type(given) : this.typeWithClauses(given));
    const flags = (["verbatim", "hidden", "view", "lazy"] as const).filter((flag) => field[flag]);
    const clauses = [
      clause("const", field.const, field.constMessage),
      clause("=", field.equals),
      clause("default", field.default),
      clause("check", field.check, field.checkMessage),
      ...(field.requirements ?? []).map(({ condition, message }) => clause("require", condition, message)),
      field.follows && this.reference(field.follows),
      clause("if", field.if),
    ];
    return words(
      `${printName(field.name)}: ${type(field.type)}`,
      ...clauses,
      ...flags,
      field.show && `show ${field.show}`,
      ...this.holdings(field),
      field.repair && words("repair", clause("to", field.repair.to), clause("when", field.repair.when)),
    );
  }

  private holdings({ holds = [] }: Pick<Field, "holds">): string[] {
    return holds.map(({ format, when }) =>
      words(`holds ${printString(format)}`, when && `when ${this.expression(when)}`),
    );
  }
}

function parameterLists({ typeParameters, parameters = [] }: StructDeclaration | AliasDeclaration): string {
  const texts = parameters.map((each) => documented(each, `${printName(each.name)}: ${printAnnotation(each.type)}`));
  const isTall = parameters.some(({ doc }) => doc !== undefined);
  const list = isTall
    ? block(
        texts.map((text) => `${text},`),
        "(",
        ")",
      )
    : `(${texts.join(", ")})`;
  return angled(typeParameters?.map(printName)) + (texts.length ? list : "");
}

function words(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

function namedNumber(member: NamedNumber, isMask: boolean): string {
  const name = printName(member.name) === member.name ? member.name : printString(member.name);
  const value = isMask && BigInt(member.value) >= 0n ? `0x${BigInt(member.value).toString(16)}` : member.value;
  return documented(member, words(`${name} = ${value}`, member.label !== undefined && printString(member.label)));
}

function metadata(format: Metadata): string {
  const line = (key: string, values: string[] | string | undefined) =>
    [values ?? []].flat().length ? [`${key} ${[values ?? []].flat().map(printString).join(", ")}`] : [];
  const detect = (format.detect ?? []).map(
    (patterns) => `detect ${patterns.map(({ hex, offset }) => `x"${hex}"${offset ? ` at ${offset}` : ""}`).join(", ")}`,
  );
  const lines = [
    line("version", format.version),
    line("extensions", format.extensions),
    line("mime", format.mime),
    line("license", format.license),
    detect,
    format.scan === undefined ? [] : [`scan ${printName(format.scan)}`],
  ];
  const name = printName(format.name) === format.name ? format.name : printString(format.name);
  return documented(format, `format ${name} ${block(lines.flat())}`);
}

export function print(definition: Definition): string {
  const printer = new Printer();
  const { declarations } = definition;
  // The first `endian` line is the default of the whole file, so one must come before any declaration's own.
  let endian = definition.endian ?? declarations.find((each) => each.endian)?.endian;
  let bitOrder = definition.bitOrder ?? (declarations.some((each) => each.bitOrder) ? "msb" : undefined);
  const defaults = { endian, bitOrder };
  const head = [
    definition.format && metadata(definition.format),
    endian && `endian ${endian}`,
    bitOrder && `bitorder ${bitOrder}`,
    ...(definition.imports ?? []).map(({ path, name }) =>
      words(`import ${printString(path)}`, name !== undefined && `as ${printName(name)}`),
    ),
    definition.root && `root ${printer.typeWithClauses(definition.root)}`,
  ];
  const parts = declarations.map((declaration) => {
    const wanted = {
      endian: declaration.endian ?? defaults.endian,
      bitOrder: declaration.bitOrder ?? defaults.bitOrder,
    };
    const changes = [
      wanted.endian !== endian && `endian ${wanted.endian}\n`,
      wanted.bitOrder !== bitOrder && `bitorder ${wanted.bitOrder}\n`,
    ];
    ({ endian, bitOrder } = wanted);
    return changes.filter(Boolean).join("") + documented(declaration, printer.declaration(declaration));
  });
  return `${[head.filter(Boolean).join("\n"), ...parts].filter(Boolean).join("\n\n")}\n`;
}
