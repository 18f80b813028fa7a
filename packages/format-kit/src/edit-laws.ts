/** The laws of writing, for one edit of one file. The comparison is the kit's own, not the engine's. */
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { EncodeError, type FieldNode, type Format } from "@binfmt/core";
import { type Definition, formatPath, type Step, shapeAt } from "@binfmt/core/language";
import type { Edit } from "./edits.ts";

const partAt = (value: unknown, steps: Step[]) => steps.reduce((part, step) => Object(part)[step], value);

async function unlessRefused<T>(run: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await run();
  } catch (error) {
    if (error instanceof EncodeError) return undefined;
    throw error;
  }
}

/** The paths at which `read` is not `wanted`, other than those that are worked out. */
function differences(format: Format, wanted: unknown, read: unknown, steps: Step[] = []): Step[][] {
  const [a, b] = [partAt(wanted, steps), partAt(read, steps)];
  if (steps.at(-1) === "$raw" || format.equals(a, b)) return [];
  const { field, shape } = shapeAt(format.schema, a === undefined ? read : wanted, steps) ?? {};
  const isWorkedOut = field?.supplied !== undefined && (field.supplied !== "default" || a === undefined);
  // Gaps are whatever the fields leave.
  if (isWorkedOut || shape?.kind === "unclaimed") return [];
  const isHolder = (value: unknown) => typeof value === "object" && !ArrayBuffer.isView(value);
  if (!isHolder(a) || !isHolder(b) || (Array.isArray(a) && a.length !== Object(b).length)) return [steps];
  const keys = Array.isArray(a) ? [...a.keys()] : [...new Set([a, b].flatMap((value) => Object.keys(Object(value))))];
  return keys.flatMap((key) => differences(format, wanted, read, [...steps, key]));
}

/** The bytes that the field at `steps` and its parts had. */
function spansAt(tree: FieldNode, steps: Step[]): FieldNode["span"][] {
  const node = steps.reduce((part, step) => part.children?.find(({ name }) => name === step) ?? part, tree);
  const within = (part: FieldNode): FieldNode["span"][] =>
    part.role === "view" ? [] : [part.span, ...(part.data ? [] : (part.children ?? []).flatMap(within))];
  return within(node);
}

function overlap(tree: FieldNode, a: Step[], b: Step[]): boolean {
  const others = spansAt(tree, b);
  return spansAt(tree, a).some((x) =>
    others.some((y) => x.offset < y.offset + y.length && y.offset < x.offset + x.length),
  );
}

function revisesDrafts({ definition }: Format): boolean {
  return (definition as Definition).declarations.some(
    (each) => each.kind === "struct" && (each.rules?.length || each.members.some((member) => "follows" in member)),
  );
}

/** Throws if a law is broken. Returns the edited file, or nothing if the edit was refused. */
export async function editKeepsTheLaws(format: Format, bytes: Uint8Array, edit: Edit): Promise<Uint8Array | undefined> {
  const before = format.decode(bytes);
  const wanted = format.clone(before);
  edit.change(wanted);

  const encoded = await unlessRefused(() => format.encode(wanted));
  if (encoded) {
    const read = format.decode(encoded);
    // `encode` ignores keys that are no field, such as those of the arm that was selected before.
    const wrong = differences(format, wanted, read).filter((steps) => shapeAt(format.schema, read, steps));
    assert.deepEqual(wrong.map(formatPath), [], "law 1");
  }

  // Rules and references make their changes in the draft, and the law is about the draft.
  let revised: unknown = wanted;
  const change = (draft: unknown) => {
    edit.change(draft);
    if (revisesDrafts(format)) revised = draft;
  };
  const edited = await unlessRefused(() => format.edit(bytes, change));
  if (edited) {
    const read = format.decode(edited);
    const isWithinEdit = (steps: Step[]) => isDeepStrictEqual(steps.slice(0, edit.steps.length), edit.steps);
    const follows = (steps: Step[]) => {
      const isDependent = steps.some((_, end) => {
        const field = shapeAt(format.schema, wanted, steps.slice(0, end + 1))?.field;
        return field?.supplied === "default" && (field.fill === undefined || partAt(read, steps) === undefined);
      });
      if (isDeepStrictEqual(steps, edit.steps)) return false;
      const { tree } = format.inspect(bytes);
      // What a pointer in shared bytes leads to changes with it.
      const sharesBytes = steps.some(
        (_, end) => steps[0] !== edit.steps[0] && overlap(tree, steps.slice(0, end + 1), edit.steps),
      );
      return isDependent || (!isWithinEdit(steps) && (sharesBytes || overlap(tree, steps, edit.steps)));
    };
    const wrong = differences(format, revised, read).filter((steps) => !follows(steps));
    assert.deepEqual(wrong.map(formatPath), [], "law 2");
  }

  const file = await format.open({
    size: bytes.length,
    read: (at: number, length: number) => bytes.subarray(at, at + length),
  });
  const patches = await unlessRefused(() => file.patches({ [formatPath(edit.steps)]: partAt(wanted, edit.steps) }));
  if (patches) {
    const patched = bytes.slice();
    for (const { offset, data } of patches) patched.set(data, offset);
    assert(edited && Buffer.compare(patched, edited) === 0, "law 3: `patches` and `edit` disagree");
  }

  const viaJson = await unlessRefused(() => format.editJson(bytes, format.toJson(wanted)));
  if (viaJson && edited && !Array.isArray(partAt(wanted, edit.steps)))
    assert(Buffer.compare(viaJson, edited) === 0, "law 3: `editJson` and `edit` disagree");
  return edited;
}
