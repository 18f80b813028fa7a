/** Every name of a project, and what it means. The checker would take too long for each key, and stops at errors. */

import type { Expression, Location } from "@binfmt/core/language";
import type { Expectation } from "@binfmt/core/tooling";
import type { SourceFile } from "../source-file.ts";
import { Flows } from "./flows.ts";
import { Declared, type Module, type Named } from "./module.ts";
import { NONE, type Scope, type Shape, UNKNOWN } from "./shapes.ts";
import { ANNOTATIONS } from "./type-shapes.ts";
import { membersOf, ValueShapes } from "./value-shapes.ts";
import { type Findings, type Mention, Walker } from "./walk.ts";

export interface Meaning {
  /** Several where, say, `body.size` is a field of whichever struct `body` is. */
  targets: Named[];
  /** It may also mean something that has no declaration, such as an array's `length`. */
  isAlsoBuiltIn?: boolean;
  /** It may mean more than is known. */
  isUncertain?: boolean;
}

export class Names {
  readonly values = new ValueShapes();
  readonly found: Findings = { mentions: [], flows: [], choices: [], uses: new Map() };
  private knownFlows: Flows | undefined;

  constructor(readonly module: Module) {
    const modules = new Set([module]);
    for (const each of modules) {
      for (const { module: imported } of each.all) if (imported) modules.add(imported);
      for (const source of each.sources) this.walkFile(source, each);
    }
  }

  get flows(): Flows {
    this.knownFlows ??= new Flows(this.found.flows, this.values);
    return this.knownFlows;
  }

  /** There are several where a file is imported twice, or a statement swallowed the start of the next. */
  mentionsAt(location: Location): Mention[] {
    const all = this.found.mentions.filter(({ at }) => at === location);
    const declarations = all.filter(({ kind }) => kind === "declaration");
    return declarations.length ? declarations : all;
  }

  /** Adds the declaration that is being typed, as it stands up to the cursor. Returns its scope. */
  addTyped({ definition, syntax }: Expectation): Scope {
    const { module } = this;
    const walker = new Walker(this.found, this.values, module.root, syntax);
    let scope: Scope = { module, structs: NONE, holders: NONE };
    walker.walk(definition.root, scope);
    for (const declaration of definition.declarations) {
      const whole = module.declarations.find(({ named }) => named.start === declaration.location);
      const owner = whole ?? module.find(declaration.name)?.owner ?? new Declared(declaration, module, module.root);
      walker.declaration(declaration, owner);
      scope = this.values.types.scopeOf(owner);
    }
    return scope;
  }

  meaningOf(mention: Mention): Meaning {
    switch (mention.kind) {
      case "declaration":
        return { targets: [mention.named] };
      case "type":
        return { targets: mention.named ? [mention.named] : [], isUncertain: !mention.named && !mention.isBuiltIn };
      case "key": {
        const own = this.values.of(mention.record).flatMap((shape) => this.values.propertiesOf(shape)[mention.index]);
        const wanted = this.destinationsOf(mention.record);
        const fields = wanted.flatMap((shape) => this.values.propertiesOf(shape, mention.name));
        return {
          targets: [...fields, ...own].flatMap(({ named }) => named ?? []),
          isUncertain: wanted.includes(UNKNOWN),
        };
      }
      case "value":
        return this.meaningOfValue(mention);
      default:
        return { targets: [] };
    }
  }

  destinationsOf(expression: Expression): Shape[] {
    return [...(this.flows.destinations.get(expression) ?? [])];
  }

  private meaningOfValue({ expression, name, scope, selector, call }: Extract<Mention, { kind: "value" }>): Meaning {
    const { values } = this;
    const membersNamed = (shapes: readonly Shape[]) =>
      shapes.flatMap((shape) => (shape.kind === "enum" ? membersOf(shape) : [])).filter((each) => each.name === name);
    if (expression.kind === "string") {
      const wanted = this.destinationsOf(expression);
      const isText = (shape: Shape) => shape.kind === "text" && !shape.origin;
      return { targets: membersNamed(wanted), isAlsoBuiltIn: wanted.some(isText) };
    }
    if (expression.kind === "member") {
      const properties = values.propertiesAfter(expression.object, name);
      return {
        targets: properties.flatMap(({ named }) => named ?? []),
        isAlsoBuiltIn: properties.some(({ named }) => !named),
        isUncertain: !properties.length || values.of(expression.object).includes(UNKNOWN),
      };
    }
    const visible = values.lookUp(name, scope).flatMap(({ named }) => named ?? []);
    if ((call === "encoded" || call === "decoded") && visible[0]?.kind !== "const")
      return { targets: [values.structNamedBy(expression) ?? []].flat() };
    const members = selector && !visible.length ? membersNamed(values.of(selector)) : [];
    const targets = [...visible, ...members];
    if (!targets.length) targets.push(...[values.declarationOf(expression) ?? []].flat());
    return { targets, isUncertain: !targets.length && !(name === "nothing" && scope.variables) };
  }

  private walkFile(source: SourceFile, module: Module): void {
    const walker = new Walker(this.found, this.values, source);
    const own = module.declarations.filter((each) => each.source === source);
    for (const named of module.all) if (named.kind === "import" && named.at.file === source.file) walker.declare(named);
    for (const declared of own) {
      for (const named of [declared.named, ...declared.typeParameters, ...declared.bindings]) walker.declare(named);
      walker.declaration(declared.declaration, declared);
    }
    walker.walk(source.syntax.definition.root, { module, structs: NONE, holders: NONE });
    this.noteTypeNames(source, module, new Map(own.map((each) => [each.named.start, each])));
  }

  /** The model does not say where most of these stand, so they come from the tokens. */
  private noteTypeNames({ tokens, syntax }: SourceFile, module: Module, byStart: Map<Location, Declared>): void {
    const note = (index: number, named: Named | undefined, isBuiltIn = false) =>
      this.found.mentions.push({
        kind: "type",
        name: tokens[index].text,
        at: tokens[index].location,
        named,
        isBuiltIn,
      });
    for (const start of syntax.blocks.get(-1) ?? []) {
      const isRules = tokens[start].text === "rules" && tokens[start + 1].kind !== "end";
      const owner = isRules ? module.find(tokens[start + 1].text)?.owner : byStart.get(tokens[start].location);
      if (isRules) note(start + 1, owner?.named);
      for (let index = start; index <= (syntax.statements.get(start) ?? 0); index++) {
        const typeName = syntax.typeNames.get(index);
        if (!typeName) continue;
        const parts = tokens.slice(index, typeName.last + 1).flatMap(({ text }, i) => (i % 2 ? [] : text));
        const [name] = parts;
        const isValueType = typeName.role === "annotation" || typeName.role === "struct";
        if (parts.length > 1) for (const [i, named] of module.follow(parts).entries()) note(index + 2 * i, named);
        else if (!isValueType) note(index, this.values.types.findType(name, { owner, module }), name === "bool");
        else note(index, ANNOTATIONS.has(name) ? undefined : module.find(name), ANNOTATIONS.has(name));
      }
    }
  }
}
