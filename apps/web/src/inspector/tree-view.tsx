import { useCallback, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { type Row, sameAddress } from "../protocol.ts";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { Contents } from "./contents.tsx";
import { startDraft } from "./definition-actions.ts";
import { toneClass } from "./file-map.tsx";
import { focusValue } from "./focus.ts";
import { inTurn, selectField, selectNear, setOpen } from "./navigation.ts";
import { enter, leave } from "./nesting.ts";
import {
  arrivals,
  checked,
  definition,
  engine,
  halted,
  outline,
  report,
  selection,
  summary,
  trail,
  wanted,
} from "./state.ts";
import { hover, unhover } from "./tooltip.tsx";
import { useVirtualRows } from "./virtual-rows.ts";

/** Deeper rows are indented no further, so that their names stay in view. */
const MAX_INDENT = 14;

export function TreeView() {
  const hasRows = outline.value.rowCount > 0;
  return (
    <>
      <header class="pane-header">
        <h2>Fields</h2>
        {hasRows && !!checked.value?.diagnostics.length && (
          <span class="legend clipped">From the last definition that compiled</span>
        )}
        <Contents />
      </header>
      {hasRows ? <Tree /> : <NoFields />}
    </>
  );
}

function NoFields() {
  if (halted.value) return <p class="pane-note">Nothing was read.</p>;
  if (trail.value.length > 0) {
    return (
      <div class="pane-note">
        <strong>No format was recognised</strong>
        <p>These are the bytes of the field. To see their fields, choose a format at the end of the path above.</p>
      </div>
    );
  }
  if (definition.value) return <p class="pane-note">The fields appear once the definition compiles.</p>;
  return (
    <div class="pane-note">
      <strong>No format was recognised</strong>
      <p>Choose one from the list above, or describe the bytes yourself and see the result as you type.</p>
      <Button icon="code" label="Write a definition" primary onClick={() => startDraft().catch(report)} />
    </div>
  );
}

const idOf = (row: Row) => `field-${row.address.join("-")}`;

function Tree() {
  const scroller = useRef<HTMLDivElement>(null);
  const fetchPage = useCallback(
    (first: number, end: number) => engine.call("rows", first, end).catch(report),
    [outline.value],
  );
  const rows = useVirtualRows(scroller, outline.value.rowCount, fetchPage, arrivals.value);
  const selected = selection.value;
  useLayoutEffect(() => {
    if (wanted.value.row !== undefined) rows.reveal(wanted.value.row);
  }, [wanted.value, rows.count > 0]);
  const items = useMemo(
    () =>
      rows.page?.map((row) => (
        <Item key={idOf(row)} row={row} selected={sameAddress(row.address, selected?.address)} />
      )),
    [rows.page, selected],
  );

  function onKeyDown(event: KeyboardEvent) {
    const step = stepFor(event.key, rows.count - 1);
    if (event.key === "Enter") focusValue(event);
    if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    inTurn(() => step(selection.value));
  }

  return (
    <div
      class="scroller"
      ref={scroller}
      role="tree"
      aria-label="Fields"
      aria-activedescendant={selected && idOf(selected)}
      tabIndex={0}
      onScroll={rows.onScroll}
      onKeyDown={onKeyDown}
      onPointerLeave={unhover}
    >
      <div style={rows.styles.spacer}>
        <div class="viewport" style={rows.styles.viewport}>
          <div style={rows.styles.page}>{items}</div>
        </div>
      </div>
    </div>
  );
}

/** The keys of a tree, as the ARIA practices have them. */
function stepFor(key: string, pageRows: number): ((row: Row | undefined) => Promise<void> | undefined) | undefined {
  const distances: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -pageRows,
    PageDown: pageRows,
    Home: Number.NEGATIVE_INFINITY,
    End: Number.POSITIVE_INFINITY,
  };
  if (key in distances) return () => selectNear(distances[key]);
  if (key === " ") return (row) => (row?.open === undefined ? undefined : setOpen(row.address, !row.open));
  if (key === "Backspace") return leave;
  if (key === "ArrowRight") {
    return (row) => {
      if (row?.open === undefined) return row?.holds ? enter(row.address) : undefined;
      return row.open ? selectNear(1) : setOpen(row.address, true);
    };
  }
  if (key === "ArrowLeft") {
    return (row) => row && (row.open ? setOpen(row.address, false) : selectField(row.address.slice(0, -1)));
  }
  return undefined;
}

function Item({ row, selected }: { row: Row; selected: boolean }) {
  const { address, preview, span, open } = row;
  const states = [row.role, row.changed && "changed", row.failed && "failed", open !== undefined && "branch"];

  function onClick(event: MouseEvent) {
    const read = summary.value;
    if ((event.target as Element).closest(".nested")) {
      return inTurn(() => (summary.value === read ? enter(address) : undefined));
    }
    const toggles = open === false || (open && (selected || (event.target as Element).closest(".twisty")));
    inTurn(() => (toggles ? setOpen(address, !open) : selectField(address)));
  }

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the tree has the focus and the keys
    <div
      id={idOf(row)}
      role="treeitem"
      class={`tree-row ${states.filter(Boolean).join(" ")}`}
      style={{ "--depth": Math.min(Math.max(address.length - 1, 0), MAX_INDENT) }}
      data-path={row.path}
      aria-level={Math.max(address.length, 1)}
      aria-posinset={(address.at(-1) ?? 0) + 1}
      aria-setsize={row.siblingCount}
      aria-expanded={open}
      aria-selected={selected}
      onClick={onClick}
      onDblClick={(event) => open === undefined && focusValue(event)}
      onPointerEnter={(event) =>
        hover(
          event,
          { space: row.space, start: span.offset, end: span.offset + span.length },
          row.doc ? row : undefined,
        )
      }
    >
      <span class="twisty">
        {open === undefined ? <i class={`swatch ${toneClass(row.tone)}`} /> : <Icon name="chevron" />}
      </span>
      <span class="tree-name">{row.name}</span>
      {row.holds && (
        <span class="nested" title={`Open as ${row.holds}`}>
          <b>{row.holds}</b>
          <Icon name="chevron" />
        </span>
      )}
      <span class={`tree-value value-${preview.kind}`}>
        {preview.text}
        {preview.note && <span class="tree-note"> {preview.note}</span>}
      </span>
      <span class="tree-type">{row.type}</span>
    </div>
  );
}
