/** A field's value as text that a person can change, and that text back as an edit. */
import type { EditOptions, EditPlan, FieldNode, Format } from "@binfmt/core";
import { formatPath, Place, valueFromText } from "@binfmt/core/language";
import type { FieldInput } from "../protocol.ts";
import { hasInvisible, hexBytes, messageOf, quote } from "../text.ts";
import { placeOf, shownOf } from "./places.ts";
import { numberText } from "./preview.ts";
import type { Reading } from "./reading.ts";
import { type Spot, stepsOf } from "./tree.ts";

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

/** Why no value can be stored at `spot`, if that is so. */
export function lockOf(reading: Reading, spot: Spot): string | undefined {
  const role = spot.lineage.find((each) => each.role && !placeOf(each)?.field?.settable)?.role;
  if (role) return LOCKS[role];
  return reading.complete ? undefined : "Values can be changed once the whole file reads.";
}

export function inputOf(reading: Reading, spot: Spot): FieldInput {
  const lock = lockOf(reading, spot);
  if (lock) return locked(lock);
  const format = reading.format as Format;
  const { node } = spot;
  const steps = stepsOf(spot);
  const { shapeWanted: type, field } = placeOf(node) as Place;
  if (steps.length === 0 || type.kind === "unknown") return locked("This cannot be changed.");
  reading.load(spot);
  const { value } = node;
  if (value === undefined && !field?.settable) return locked("This cannot be changed.");
  if (value === undefined)
    return { kind: type.kind === "bytes" ? "hex" : type.kind === "string" ? "text" : "json", text: "" };

  const shown = shownOf(node);
  if (shown) return { kind: "number", text: shown };
  const json = () => format.toJson(value, formatPath(steps));
  if (type.kind === "enum") {
    const choices = type.members.map(({ name, label }) => ({ value: name, label }));
    return { kind: "choice", text: String(value), choices };
  }
  if (type.kind === "flags") return { kind: "flags", text: JSON.stringify(json()) };
  if (typeof value === "boolean") return { kind: "boolean", text: String(value) };
  if (typeof value === "number" || typeof value === "bigint") return { kind: "number", text: numberText(value, node) };
  if (!isSmall(node)) {
    if (type.kind === "bytes") return { kind: "file" };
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

/** What the file is made of once the field at `spot` holds what was typed, or the bytes that were given. */
export async function editField(
  reading: Reading,
  spot: Spot,
  given: string | Uint8Array,
  onWarning?: EditOptions["onWarning"],
): Promise<EditPlan> {
  const input = inputOf(reading, spot);
  if (input.kind === "locked") throw new Error(input.reason);
  const format = reading.format as Format;
  const change = (draft: unknown) => {
    const place = stepsOf(spot).reduce((parent, step) => parent.child(step), Place.root(format.schema, draft));
    place.assign(typeof given === "string" ? valueFromText(place, asTyped(input, given)) : given);
  };
  const { bytes, manner } = reading;
  const read = (offset: number, length: number) => bytes.subarray(offset, offset + length);
  return (await format.open({ size: bytes.length, read }, { verify: manner.verify, onWarning })).edit(change);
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
