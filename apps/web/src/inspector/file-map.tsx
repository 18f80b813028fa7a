import { useMemo } from "preact/hooks";
import { type Overview, type Range, sameAddress, UNCLAIMED } from "../protocol.ts";
import { hex } from "../text.ts";
import { inTurn, selectByte } from "./navigation.ts";
import { cursor, inSight, selection, wanted } from "./state.ts";

const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -0.01,
  ArrowRight: 0.01,
  PageUp: -0.1,
  PageDown: 0.1,
  Home: -1,
  End: 1,
};

export const toneClass = (tone: number): string => (tone === UNCLAIMED ? "unclaimed" : `tone-${tone}`);

/** The whole file as one strip, which also moves the hex view. */
export function FileMap({ overview }: { overview: Overview }) {
  const { size, damage } = overview;
  const place = ({ start, end }: Range) => ({
    left: `${(100 * start) / size}%`,
    width: `${(100 * (end - start)) / size}%`,
  });
  const clamp = (offset: number) => Math.max(0, Math.min(Math.floor(offset), size - 1));
  const offsetAt = (event: MouseEvent) => {
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    return clamp(((event.clientX - left) / width) * size);
  };
  const strip = useMemo(
    () => (
      <div class="map-strip">
        {overview.runs.map((run) => (
          <i key={run.start} class={toneClass(run.tone)} style={place(run)} />
        ))}
      </div>
    ),
    [overview],
  );
  const changed = useMemo(
    () => overview.changed.map((range) => <i key={range.start} class="map-changed" style={place(range)} />),
    [overview],
  );
  const failures = useMemo(
    () =>
      [...new Set(damage)].map((offset) => (
        <i key={offset} class="map-error" style={{ left: `${100 * Math.min(offset / size, 1)}%` }} />
      )),
    [overview],
  );
  if (size === 0) return null;

  const selected = sameAddress(overview.space, selection.value?.space) ? selection.value?.span : undefined;
  const sight = inSight.value;
  return (
    <div class="map-bar">
      <div
        class="map"
        role="slider"
        tabIndex={0}
        aria-label="Map of the file"
        aria-valuemin={0}
        aria-valuemax={size - 1}
        aria-valuenow={cursor.value ?? 0}
        aria-valuetext={`Offset 0x${hex(cursor.value ?? 0)}`}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={(event) => {
          if (event.currentTarget.hasPointerCapture(event.pointerId)) wanted.value = { offset: offsetAt(event) };
        }}
        onClick={(event) => {
          const offset = offsetAt(event);
          inTurn(() => selectByte(offset));
        }}
        onKeyDown={(event) => {
          const step = KEY_STEPS[event.key];
          if (!step) return;
          event.preventDefault();
          inTurn(() => selectByte(clamp((cursor.value ?? 0) + Math.sign(step) * Math.ceil(Math.abs(step) * size))));
        }}
      >
        {strip}
        {sight.end - sight.start < size && <i class="map-sight" style={place(sight)} />}
        {!!selected?.length && (
          <i class="map-selection" style={place({ start: selected.offset, end: selected.offset + selected.length })} />
        )}
        {changed}
        {failures}
      </div>
    </div>
  );
}
