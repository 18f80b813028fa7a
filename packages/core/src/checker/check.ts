/** Checks a definition and turns it into a program. */

import { Measures } from "../analysis/measure.ts";
import type { Definition, Type } from "../model/definition.ts";
import {
  DEFAULT_DEFINITION_LIMITS,
  DefinitionError,
  type DefinitionLimits,
  type Diagnostic,
  diagnostic,
} from "../model/definition-error.ts";
import { printType } from "../model/notation.ts";
import { needsScope } from "../program/bindings.ts";
import type { FieldBinding, Node, Program, Struct } from "../program/program.ts";
import { constant, isScope } from "../program/typed.ts";
import { structsOf } from "../program/value-type.ts";
import { eachNode, fieldsOf, someNode } from "../program/walk.ts";
import { findCodec } from "../runtime/codecs/codecs.ts";
import { checkFunctionName, findFunction } from "../runtime/codecs/functions.ts";
import { checkMembers, declareMembers } from "./check-struct.ts";
import { checkType } from "./check-type.ts";
import { checkUnionMembers, checkUnionSizes } from "./check-union.ts";
import { Checker } from "./checker.ts";
import { Declarations, newStruct } from "./declarations.ts";
import { deriveFields } from "./derive.ts";
import { expand } from "./expand/expand.ts";
import { ExpressionChecker } from "./expressions/check-expression.ts";
import { padNaturally } from "./natural.ts";
import { checkRules } from "./rules/check-rules.ts";
import { skeletonOf, withoutSkeleton } from "./skeleton.ts";

export interface CheckOptions {
  /** Codecs beside the built-in and registered ones, by name. */
  codecs?: Record<string, unknown>;
  /** The same for functions. */
  functions?: Record<string, unknown>;
  limits?: Partial<DefinitionLimits>;
}

type CheckMore = (expressions: ExpressionChecker) => void;

/** Everything that is wrong with a definition. */
export function check(definition: Definition, options?: CheckOptions): Diagnostic[] {
  try {
    checkProgram(definition, options);
    if (definition.format?.scan !== undefined) checkProgram(skeletonOf(definition), options);
    return [];
  } catch (error) {
    if (error instanceof DefinitionError) return [...error.diagnostics];
    throw error;
  }
}

/** `checkMore` may check expressions that are no part of the definition. */
export function checkProgram(definition: Definition, options: CheckOptions = {}, checkMore?: CheckMore): Program {
  const { functions = {} } = options;
  for (const name of Object.keys(functions)) checkFunctionName(name);
  const hasFunction = (name: string) => Object.hasOwn(functions, name) || findFunction(name) !== undefined;
  const checker = new Checker(definition, { ...DEFAULT_DEFINITION_LIMITS, ...options.limits }, hasFunction);
  const hasCodec = (name: string) => Object.hasOwn(options.codecs ?? {}, name) || findCodec(name) !== undefined;
  const program = withinStack(() => build(checker, hasCodec, checkMore));
  if (!checker.diagnostics.length) return program;
  const files = [...new Set([definition.declarations[0]?.location?.file, ...checker.diagnostics.map((d) => d.file)])];
  const order = (a: Diagnostic, b: Diagnostic) =>
    files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column;
  throw new DefinitionError(checker.diagnostics.sort(order));
}

/** A chain of thousands of structs is within every limit, yet too deep to walk. */
export function withinStack<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new DefinitionError([diagnostic("limit", "The definition nests too deeply.")]);
  }
}

function build(checker: Checker, hasCodec: (name: string) => boolean, checkMore?: CheckMore): Program {
  const { definition, uses, packaged, sites } = checker;
  for (const each of definition.imports ?? []) {
    checker.report("import", `The import ${JSON.stringify(each.path)} is not resolved.`, each);
  }
  const expanded = expand(withoutSkeleton(definition, checker), checker);
  const declarations = new Declarations(checker, expanded);
  const { structs } = declarations;
  const rootType = expanded.root ?? defaultRoot(structs, checker);
  const entry = newStruct({ kind: "struct", name: "", members: [{ kind: "field", name: "root", type: rootType }] });
  const all = [entry, ...structs];
  for (const struct of all) declareMembers(struct, checker, declarations);

  const [rootField] = fieldsOf(entry);
  const rootStruct = unconverted(rootType, declarations);
  const expressions: ExpressionChecker = new ExpressionChecker(checker, declarations, rootStruct, (type, place) =>
    checkType(type, { expressions, place, hasCodec }),
  );
  for (const struct of all) checkMembers(struct, expressions, hasCodec);
  checkRules(structs, expressions);
  checkMore?.(expressions);
  const roots = [...checker.roots];
  const program: Program = { definition, entry, root: rootField.node, structs, roots, uses, packaged, sites };

  checkByteOrders(all, checker);
  checkSearchIndexes(checker);
  for (const struct of structs) checkUnionMembers(struct, checker);
  if (checker.diagnostics.length) return program;
  padNaturally(program, checker);
  answerSizeQueries(expressions, program);
  checkUnionSizes(program, checker);
  for (const access of checker.memberAccesses) {
    if (isScope(access.object) || !needsScope(access)) continue;
    for (const { owner } of access.bindings) owner.registered = true;
  }
  markRecursive(structs, checker);
  deriveFields(program);
  return program;
}

function defaultRoot([first]: Struct[], checker: Checker): Type {
  if (first) return { kind: "named", name: first.name, location: first.declaration.location };
  checker.report("invalid", "The definition has no struct. Start with `struct Name { field: u8 }`.");
  return { kind: "nothing" };
}

function unconverted(type: Type, declarations: Declarations): Struct | undefined {
  return type.kind === "converted" ? unconverted(type.type, declarations) : structsOf(declarations.valueType(type))[0];
}

/** Follows the structs that can be read before any `endian` statement applies. */
function checkByteOrders(structs: Struct[], checker: Checker): void {
  const unordered = new Set(structs.filter((struct) => !struct.uses.length));
  const visit = (node: Node) => {
    if (node.kind === "struct") unordered.add(node.struct);
    if (!("order" in node) || (node.kind === "variable" ? node.unit === "bit" : node.bytes === 1)) return;
    if (node.order.fixed || node.order.fallback) return;
    const fix = "Put `endian little` or `endian big` at the top of the file, or use a suffix as in `u16le`.";
    checker.report("no-byte-order", `\`${printType(node.source)}\` has no byte order. ${fix}`, node.source);
  };
  for (const struct of unordered) {
    // A struct that nothing uses may be meant for a file that imports this one.
    if (struct.name && !struct.uses.length && structs.some(setsEndian)) continue;
    for (const member of struct.members) {
      if (member.kind === "endian") break;
      if (member.kind === "field") eachNode(member.node, visit);
    }
  }
}

/** It would always be 0, where the index of the item `$it` was surely meant. */
function checkSearchIndexes(checker: Checker): void {
  for (const { struct, at } of checker.searchIndexes) {
    const holders = new Set([struct]);
    for (const { uses } of holders) for (const { owner } of uses) holders.add(owner);
    const mayBeItem = ({ name, uses }: Struct) =>
      (name && !uses.length) ||
      uses.some(({ owner, index }) =>
        someNode((owner.members[index] as FieldBinding).node, ({ kind }) => kind === "array"),
      );
    if ([...holders].some(mayBeItem)) continue;
    const message = `\`$index\` is not that of \`$it\`, but of the array that \`${struct.name}\` stands in, and it stands in none.`;
    checker.report("invalid", message, at);
  }
}

function setsEndian(struct: Struct): boolean {
  return struct.members.some((member) => member.kind === "endian");
}

function answerSizeQueries({ sizeQueries, checker }: ExpressionChecker, program: Program): void {
  const measures = sizeQueries.length ? new Measures(program) : undefined;
  for (const { result, node, source } of sizeQueries) {
    const bits = measures?.bits(node());
    if (bits === undefined) checker.report("invalid", "This type has no fixed size.", source);
    else Object.assign(result, constant(BigInt(Math.ceil(bits / 8))));
  }
}

/** Marks a struct on every cycle, by finding the back edges of a depth-first walk. */
function markRecursive(structs: Struct[], checker: Checker): void {
  const state = new Map<Struct, "open" | "done">();
  const visit = (struct: Struct): void => {
    if (state.get(struct) === "open") {
      struct.recursive = true;
      checker.uses.add("recursion");
    }
    if (state.has(struct)) return;
    state.set(struct, "open");
    for (const { owner } of struct.uses) visit(owner);
    state.set(struct, "done");
  };
  structs.forEach(visit);
}
