/** A field's value as text that a person can change, and that text back as an edit. */
import type { FieldNode, Format } from "@binfmt/core";
import { formatPath, valueFromText } from "@binfmt/core/language";
import type { FieldInput } from "../protocol.ts";
import { hasInvisible, hexBytes, messageOf, quote } from "../text.ts";
import { numberText } from "./preview.ts";
import type { Reading } from "./reading.ts";
import { placeOf, type Spot, stepsOf } from "./tree.ts";

const MAX_TYPED_LENGTH = 16_384;
const MAX_JSON_NODES = 200;

const LOCKS: Record<NonNullable<FieldNode["role"]>, string> = {
  computed: "This is computed from other fields.",
  view: "This shows bytes that belong to another field.",
  derived: "This fills itself in when the fields that it describes change.",
  const: "The format requires this value.",
  hidden: "The definition leaves this out of the value.",
};

const locked = (reason: string): FieldInput => ({ kind: "locked", reason });

export function inputOf({ format, tree, complete }: Reading, spot: Spot): FieldInput {
  const { node } = spot;
  const role = spot.lineage.find((each) => each.role)?.role;
  if (role) return locked(LOCKS[role]);
  if (!complete || !format) return locked("Values can be changed once the whole file reads.");
  const steps = stepsOf(spot);
  const { value } = node;
  const type = placeOf(format, tree?.value, spot).shape;
  if (steps.length === 0 || type.kind === "unknown" || value === undefined) return locked("This cannot be changed.");

  const json = () => format.toJson(value, formatPath(steps));
  if (type.kind === "enum") {
    const choices = type.members.map(({ name, label }) => ({ value: name, label }));
    return { kind: "choice", text: String(value), choices };
  }
  if (type.kind === "flags") return { kind: "flags", text: JSON.stringify(json()) };
  if (typeof value === "boolean") return { kind: "boolean", text: String(value) };
  if (typeof value === "number" || typeof value === "bigint") return { kind: "number", text: numberText(value, node) };
  if (!isSmall(node)) {
    return locked(node.children ? "Choose a field inside this one to change it." : "This is too long to type here.");
  }
  if (typeof value === "string") {
    return hasInvisible(value) ? { kind: "json", text: quote(value) } : { kind: "text", text: value };
  }
  if (type.kind === "bytes") return { kind: "hex", text: hexBytes(value as Uint8Array) };
  return { kind: "json", text: JSON.stringify(json()) };
}

function isSmall(top: FieldNode): boolean {
  const nodes = [top];
  let length = 0;
  for (const { value, children = [] } of nodes) {
    if (typeof value === "string") length += value.length;
    else if (ArrayBuffer.isView(value)) length += value.byteLength;
    if (length > MAX_TYPED_LENGTH || nodes.length + children.length > MAX_JSON_NODES) return false;
    nodes.push(...children);
  }
  return true;
}

/** The file's bytes once the field at `spot` holds what `text` says. */
export function editField(reading: Reading, spot: Spot, text: string): Uint8Array {
  const input = inputOf(reading, spot);
  if (input.kind === "locked") throw new Error(input.reason);
  const format = reading.format as Format;
  const typed = asTyped(input, text);
  const change = (draft: unknown) => {
    const place = placeOf(format, draft, spot);
    place.assign(valueFromText(place, typed));
  };
  return format.edit(reading.bytes, change, { verify: reading.verify });
}

/** The form's text, as `binfmt set` would take it. Text and names are quoted, since they may look like JSON. */
function asTyped(input: FieldInput, text: string): string {
  const isName = input.kind === "choice" && input.choices.some(({ value }) => value === text);
  if (input.kind === "text" || isName) return JSON.stringify(text);
  try {
    if (input.kind === "json") JSON.parse(text);
  } catch (error) {
    throw new Error(`This is not JSON: ${messageOf(error)}`);
  }
  return text.trim();
}
