import { Icon } from "../ui/icon.tsx";
import { definitionOf, FormatOptions, optionOf } from "./format-options.tsx";
import { inTurn } from "./navigation.ts";
import { labelOf, leaveTo, setNestedFormat } from "./nesting.ts";
import { file, report, summary, trail } from "./state.ts";

/** The way from the outermost file to the one that is shown. */
export function Breadcrumb() {
  const nested = summary.value?.trail ?? [];
  const name = file.value?.name ?? "";
  const crumbs = [{ label: name, path: name }, ...nested.map((each) => ({ label: labelOf(each), path: each.path }))];
  const chosen = trail.value[nested.length - 1]?.definition;
  return (
    <nav class="breadcrumb" aria-label="Nested files">
      {crumbs.map(({ label, path }, depth) => (
        <span key={depth}>
          {depth > 0 && <Icon name="chevron" />}
          <button
            type="button"
            class="clipped"
            title={path}
            aria-current={depth === nested.length ? "location" : undefined}
            onClick={() => inTurn(() => leaveTo(depth))}
          >
            {label}
          </button>
        </span>
      ))}
      {nested.length > 0 && (
        <select
          aria-label="Nested format"
          value={optionOf(chosen)}
          onChange={(event) => setNestedFormat(definitionOf(event.currentTarget.value)).catch(report)}
        >
          <option value="">No format</option>
          <FormatOptions chosen={chosen} />
        </select>
      )}
    </nav>
  );
}
