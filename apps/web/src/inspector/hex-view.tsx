import type { VNode } from "preact";
import { useCallback, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { type ByteWindow, type Overview, type Range, sameAddress } from "../protocol.ts";
import { hex, parseOffset } from "../text.ts";
import { Button } from "../ui/button.tsx";
import { useSize } from "../ui/use-size.ts";
import { BytePanel } from "./byte-panel.tsx";
import { toneClass } from "./file-map.tsx";
import { focusValue } from "./focus.ts";
import { inTurn, selectByte, selectField } from "./navigation.ts";
import { leave } from "./nesting.ts";
import { arrivals, cursor, engine, hovered, inSight, match, outline, report, selection, wanted } from "./state.ts";
import { hover, unhover } from "./tooltip.tsx";
import { useVirtualRows } from "./virtual-rows.ts";

/** Sixteen bytes a row need this many pixels. */
const WIDE = 600;

type Page = ByteWindow & { columns: number; overview: Overview };

export function HexView({ overview }: { overview: Overview }) {
  const pane = useRef<HTMLElement>(null);
  const columns = useSize(pane).width >= WIDE ? 16 : 8;
  return (
    <section class="pane hex" aria-label="Bytes" ref={pane}>
      <HexHeader overview={overview} />
      <div class="hex-row hex-ruler" aria-hidden="true">
        <span class="hex-offset">{" ".repeat(offsetDigits(overview))}</span>
        <span class="hex-bytes">
          {Array.from({ length: columns }, (_, column) => (
            <span key={column}>{hex(column, 2)}</span>
          ))}
        </span>
      </div>
      <HexGrid key={`${overview.space} ${columns}`} overview={overview} columns={columns} />
      <BytePanel overview={overview} />
    </section>
  );
}

const offsetDigits = ({ size }: Overview) => Math.max(4, hex(size).length);

function HexHeader({ overview }: { overview: Overview }) {
  const { space, path, size, unclaimed } = overview;
  const goTo = (input: HTMLInputElement) => {
    const offset = parseOffset(input.value);
    const valid = offset !== undefined && offset < size;
    input.setCustomValidity(valid ? "" : `Give an offset below ${size} (0x${hex(size)}).`);
    if (input.reportValidity() && valid) inTurn(() => selectByte(offset));
  };
  return (
    <header class="pane-header">
      {space.length > 0 ? (
        <>
          <Button
            icon="back"
            label="Back to the enclosing bytes"
            bare
            quiet
            small
            onClick={() => inTurn(() => selectField(space))}
          />
          <h2 class="clipped" title={path}>
            Decoded <code>{path}</code>
          </h2>
        </>
      ) : (
        <h2>Bytes</h2>
      )}
      {unclaimed > 0 && outline.value.rowCount > 0 && (
        <span class="legend clipped">
          <i class="unclaimed" /> {unclaimed.toLocaleString("en")} unclaimed
        </span>
      )}
      <input
        class="go-to"
        aria-label="Go to offset"
        placeholder="Go to 0x…"
        spellcheck={false}
        onInput={(event) => event.currentTarget.setCustomValidity("")}
        onKeyDown={(event) => event.key === "Enter" && goTo(event.currentTarget)}
      />
    </header>
  );
}

function HexGrid({ overview, columns }: { overview: Overview; columns: number }) {
  const { space, size, damage } = overview;
  const scroller = useRef<HTMLDivElement>(null);
  // A field that the file ends before is marked in one more cell.
  const cells = damage.some((offset) => offset >= size) ? size + 1 : size;
  const fetchPage = useCallback(
    (first: number, end: number): Promise<Page | undefined> =>
      engine
        .call("bytes", space, first * columns, end * columns)
        .then((bytes) => ({ ...bytes, columns, overview }), report),
    [overview],
  );
  const rows = useVirtualRows(scroller, Math.ceil(cells / columns), fetchPage, arrivals.value);
  const { page } = rows;

  useLayoutEffect(() => {
    const { offset } = wanted.value;
    if (offset !== undefined) rows.reveal(Math.floor(Math.min(offset, cells - 1) / columns));
  }, [wanted.value, rows.count > 0]);
  useLayoutEffect(() => {
    inSight.value = { start: rows.first * columns, end: Math.min(size, (rows.first + rows.count) * columns) };
  }, [rows.first, rows.count, size]);

  const span = sameAddress(space, selection.value?.space) ? selection.value?.span : undefined;
  const lit = sameAddress(space, hovered.value?.space) ? hovered.value : undefined;
  const at = cursor.value;
  const found = match.value?.start === at ? match.value : undefined;
  const lines = useMemo(
    () =>
      page &&
      linesOf(page, { selected: span && { start: span.offset, end: span.offset + span.length }, lit, found, at }),
    [page, span, lit, found, at],
  );
  const byte = page && at !== undefined ? page.bytes[at - page.start] : undefined;

  function onKeyDown(event: KeyboardEvent) {
    const whole = event.ctrlKey || event.metaKey;
    const moves: Record<string, (from: number) => number> = {
      ArrowLeft: (from) => from - 1,
      ArrowRight: (from) => from + 1,
      ArrowUp: (from) => (from < columns ? from : from - columns),
      ArrowDown: (from) => from + columns,
      PageUp: (from) => from - (rows.count - 1) * columns,
      PageDown: (from) => from + (rows.count - 1) * columns,
      Home: (from) => (whole ? 0 : from - (from % columns)),
      End: (from) => (whole ? size : from - (from % columns) + columns - 1),
    };
    const move = moves[event.key];
    if (event.key === "Enter") focusValue(event);
    if (event.key === "Backspace") inTurn(leave);
    if (!move || size === 0 || event.altKey) return;
    event.preventDefault();
    inTurn(() => {
      const from = cursor.value;
      const to = from === undefined && event.key.startsWith("Arrow") ? rows.first * columns : move(from ?? 0);
      return selectByte(Math.max(0, Math.min(to, size - 1)));
    });
  }

  return (
    <div
      class="scroller"
      ref={scroller}
      role="application"
      aria-label="Hex view. The arrow keys choose a byte."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it is worked with the arrow keys
      tabIndex={0}
      onScroll={rows.onScroll}
      onKeyDown={onKeyDown}
      onPointerLeave={unhover}
      onPointerOver={(event) => {
        const offset = offsetOf(event);
        const run = page?.runs.find(({ start, end }) => start <= offset && offset < end);
        if (!run) return unhover();
        hover(event, { space, start: run.start, end: run.end }, run.field ?? { path: "Unclaimed", type: "" });
      }}
      onClick={(event) => {
        const offset = offsetOf(event);
        if (offset < size) inTurn(() => selectByte(offset));
      }}
    >
      <div style={rows.styles.spacer}>
        <div class="viewport" style={rows.styles.viewport}>
          <div style={rows.styles.page} aria-hidden="true">
            {lines}
          </div>
        </div>
      </div>
      {cells === 0 && <p class="pane-note">There are no bytes.</p>}
      <span class="visually-hidden" aria-live="polite">
        {byte !== undefined && `Offset ${at}: ${hex(byte, 2)}, ${selection.value?.path ?? "unclaimed"}`}
      </span>
    </div>
  );
}

const offsetOf = (event: Event) => Number((event.target as HTMLElement).dataset.offset);

const within = (range: Range | undefined, offset: number) => !!range && range.start <= offset && offset < range.end;

function linesOf(page: Page, marks: { selected?: Range; lit?: Range; found?: Range; at?: number }): VNode[] {
  const { start, bytes, runs, changed, columns, overview } = page;
  const failing = new Set(overview.damage.map((offset) => Math.min(offset, overview.size)));
  const end = start + bytes.length + (start + bytes.length === overview.size && failing.has(overview.size) ? 1 : 0);
  const lines: VNode[] = [];
  let [run, change] = [0, 0];
  for (let first = start; first < end; first += columns) {
    const [numbers, letters]: VNode[][] = [[], []];
    for (let offset = first; offset < Math.min(first + columns, end); offset++) {
      while (runs[run]?.end <= offset) run++;
      while (changed[change]?.end <= offset) change++;
      const byte: number | undefined = bytes[offset - start];
      let classes = runs[run] ? toneClass(runs[run].tone) : "";
      if (runs[run]?.start === offset) classes += " first";
      if (runs[run]?.end === offset + 1) classes += " last";
      if (within(marks.lit, offset)) classes += " lit";
      if (within(marks.selected, offset)) classes += " selected";
      if (within(changed[change], offset)) classes += " changed";
      if (within(marks.found, offset)) classes += " found";
      if (offset === marks.at) classes += " cursor";
      if (failing.has(offset)) classes += " failing";
      const printable = byte >= 0x20 && byte < 0x7f;
      numbers.push(
        <span class={byte === 0 ? `${classes} faint` : classes} data-offset={offset}>
          {byte === undefined ? "??" : hex(byte, 2)}
        </span>,
      );
      letters.push(
        <span class={printable ? classes : `${classes} faint`} data-offset={offset}>
          {printable ? String.fromCharCode(byte) : "·"}
        </span>,
      );
    }
    lines.push(
      <div class={`hex-row columns-${columns}`} key={first}>
        <span class="hex-offset">{hex(first, offsetDigits(overview))}</span>
        <span class="hex-bytes">{numbers}</span>
        <span class="hex-text">{letters}</span>
      </div>,
    );
  }
  return lines;
}
