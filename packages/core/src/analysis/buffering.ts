/** When the fast reader can take an item of a stream from the bytes that happen to be in memory. */
import { expressionsIn } from "../program/dependencies.ts";
import type { Feature, Node, NodeOf, Program, Struct } from "../program/program.ts";
import { bindingsOf, constantInteger, operandsOf, type Typed } from "../program/typed.ts";
import { optionsOf } from "../program/value-type.ts";
import { eachNode, expressionsOf, extentOf, fieldsOf, isSized, structsWithin, unwrap } from "../program/walk.ts";
import type { Measures } from "./measure.ts";

/** These need true positions, where a buffer has only its own. */
const WHOLE_INPUT_FEATURES: readonly Feature[] = ["space", "lazy", "parent", "functions"];

/** The nodes and expression parts of an item, but for what lies past `stop`. */
function contentsOf(item: Node, stop?: (node: Node) => boolean): { nodes: Node[]; parts: Typed[] } {
  const structs = [...structsWithin(item, stop)];
  const nodes: Node[] = [];
  for (const top of [item, ...structs.flatMap(fieldsOf).map(({ node }) => node)])
    eachNode(top, (node) => nodes.push(node), stop);
  const members = structs.flatMap((struct) => struct.members);
  const expressions = [...nodes.flatMap(expressionsOf), ...members.flatMap((member) => expressionsIn(member, stop))];
  return { nodes, parts: partsOf(expressions) };
}

function partsOf(expressions: Typed[]): Typed[] {
  const parts = new Set(expressions);
  for (const part of parts) for (const operand of operandsOf(part)) parts.add(operand);
  return [...parts];
}

/** Whether the part uses something of a pulling reader's, whose bytes may be handles and whose spans lie in a window. */
function reachesOutside(part: Typed, structs: Set<Struct>): boolean {
  if (part.kind === "root") return true;
  if (part.kind === "span") return part.fields.some(({ owner }) => !structs.has(owner));
  const isPlain = ({ kind }: { kind: string }) => ["int", "float", "bool", "string", "enum"].includes(kind);
  return bindingsOf(part).some(({ owner, type }) => !structs.has(owner) && !optionsOf(type).every(isPlain));
}

/** Whether an array in it could be a handle although the item is small. */
function canSwell(node: Node, measures: Measures): boolean {
  if (node.kind === "bitRegion") return true;
  return node.kind === "framed" ? node.via.length > 0 : node.kind === "array" && measures.leastBits(node.item) < 8;
}

function nodeLooksAhead(node: Node, measures: Measures): number {
  const extent = extentOf(node);
  if (extent?.kind === "rest" || (extent && "orEnd" in extent && extent.orEnd)) return Infinity;
  // A marker that is cut off does not match, and the next item may still read.
  if (node.kind === "array" && extent?.kind === "marker")
    return extent.marker.kind === "constant" ? (extent.marker.value as Uint8Array).length : Infinity;
  if (node.kind !== "oneof") return 0;
  return Math.max(0, ...node.alternatives.slice(0, -1).map(({ type }) => measures.bytes(type) ?? Infinity));
}

function partLooksAhead(part: Typed): number {
  if (part.kind === "context") return part.name === "remaining" ? Infinity : 0;
  if (part.kind !== "call" || !["peek", "ahead", "atEnd"].includes(part.name)) return 0;
  return Number((part.arguments[0] ? constantInteger(part.arguments[0]) : 0n) ?? Infinity) + 1;
}

/** How far beyond its end an item may look. Within a `size`, it cannot. */
export function marginOf(item: Node, measures: Measures, more = (_: Node) => 0): number {
  const { nodes, parts } = contentsOf(item, isSized);
  const margins = [...nodes.map((node) => nodeLooksAhead(node, measures) + more(node)), ...parts.map(partLooksAhead)];
  return margins.reduce((total, each) => total + each, 0);
}

/**
 * How many bytes must follow an item in the buffer for it to read as it would from the whole input.
 * `undefined` if no number is enough, or if the item cannot be read apart from what surrounds it.
 */
export function bufferMargin(array: NodeOf<"array">, program: Program, measures: Measures): number | undefined {
  const { item } = array;
  if (unwrap(item).kind !== "struct" || WHOLE_INPUT_FEATURES.some((feature) => program.uses.has(feature)))
    return undefined;
  const structs = structsWithin(item);
  const whole = contentsOf(item);
  if (whole.parts.some((part) => reachesOutside(part, structs))) return undefined;
  if (whole.nodes.some((node) => canSwell(node, measures))) return undefined;
  // These stand in the array's own struct, even if the item may hold that struct again.
  const own: Typed[] = [];
  eachNode(item, (node) => own.push(...expressionsOf(node)));
  if (partsOf(own).some((part) => reachesOutside(part, new Set()))) return undefined;
  if (partsOf([...own, ...expressionsOf(array)]).some(({ kind }) => kind === "span" || kind === "self"))
    return undefined;
  const margin = marginOf(item, measures);
  return margin < 2 ** 16 ? margin : undefined;
}
