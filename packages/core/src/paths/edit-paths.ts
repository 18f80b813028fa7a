import { toBytes } from "../runtime/bytes.ts";
import { EncodeError } from "../runtime/errors.ts";
import type { BinaryInput, EditOptions, Format } from "../runtime/format.ts";
import { clone } from "../runtime/values/index.ts";
import { Layer } from "./layer.ts";
import { LayerEdit, type PathChange, type Task } from "./layer-edit.ts";
import { Nesting, type PathOptions } from "./nesting.ts";
import { Search } from "./read-path.ts";
import { Route } from "./route.ts";

export type EditPathsOptions = Omit<PathOptions, "onProblem" | "partial"> & Pick<EditOptions, "onWarning">;

/** What `format.edit` or `open(…).edit` needs in order to make the changes. It serves one call. */
export function pathEdit(
  format: Format,
  changes: readonly PathChange[],
  options: EditPathsOptions = {},
  input: Uint8Array = new Uint8Array(),
): { change(draft: unknown): void; options: EditOptions } {
  const tasks = changes.map(
    (change): Task => ({ change, search: new Search(), route: new Route(change.path), isChosen: false }),
  );
  const edit = new LayerEdit(new Layer(new Nesting(options), format, input), options.onWarning);
  return {
    options: edit.options,
    change(draft) {
      edit.apply(draft, tasks);
      for (const { change, search } of tasks) {
        search.finish();
        if (search.count) continue;
        const { path, removes } = change;
        if (!search.chooses || (search.hasFilter && !removes))
          throw new EncodeError("no-match", "matches nothing", path);
        options.onWarning?.({
          code: "unmatched",
          path,
          reason: "matches nothing",
          message: `${path}: matches nothing`,
        });
      }
    },
  };
}

/**
 * New bytes with a change at each path. `null` removes what is there. A function receives what is there, and returns
 * what to store or changes it in place.
 */
export function editPaths(
  format: Format,
  input: BinaryInput,
  changes: Readonly<Record<string, unknown>>,
  options?: EditPathsOptions,
): Uint8Array {
  const listed = Object.entries(changes).map(([path, given]): PathChange => {
    const valueAt: PathChange["valueAt"] = (_, current) => {
      if (typeof given !== "function") return clone(given) ?? undefined;
      const value = current();
      const returned: unknown = given(value);
      return returned === undefined ? value : (returned ?? undefined);
    };
    return { path, valueAt, removes: given === null || given === undefined };
  });
  const edit = pathEdit(format, listed, options, toBytes(input));
  return format.edit(input, edit.change, edit.options);
}
