import type { NestedFile } from "../protocol.ts";
import { count } from "../text.ts";
import { useAsync } from "../ui/use-async.ts";
import { inTurn } from "./navigation.ts";
import { enter, labelOf } from "./nesting.ts";
import { engine, summary } from "./state.ts";

const BUTTONS = 3;

/** The files that the shown one holds, one click each. */
export function Contents() {
  const read = summary.value;
  const { value } = useAsync(async () => ({ read, ...(await engine.call("contents")) }), [read]);
  if (!value?.files.length || value.read !== read) return null;
  const { files, more } = value;
  // The second click of a double click would be taken for an address in the file that the first has entered.
  const open = ({ address }: NestedFile) => inTurn(() => (summary.value === read ? enter(address) : undefined));
  return (
    <nav class="contents" aria-label="Files inside">
      <span class="muted">Inside</span>
      <span class="contents-files">
        {files.slice(0, BUTTONS).map((each) => (
          <button type="button" class="nested" key={each.address.join()} title={each.path} onClick={() => open(each)}>
            <span class="clipped">{labelOf(each)}</span> <b>{each.format}</b>
          </button>
        ))}
      </span>
      {files.length > BUTTONS && (
        <select aria-label="All files inside" value="" onChange={(event) => open(files[+event.currentTarget.value])}>
          <option value="" hidden>
            {more ? `The first ${files.length}` : count(files.length, "file")}
          </option>
          {files.map((each, index) => (
            <option key={each.address.join()} value={index}>
              {labelOf(each)} ({each.format})
            </option>
          ))}
        </select>
      )}
    </nav>
  );
}
