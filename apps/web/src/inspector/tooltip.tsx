import { signal } from "@preact/signals";
import type { Hint, Range, SpaceId } from "../protocol.ts";
import { hovered } from "./state.ts";

const DELAY_MS = 350;
const WIDTH = 360;

const tip = signal<{ hint: Hint; x: number; y: number } | undefined>(undefined);
let waiting = 0;

/** Lights the bytes under the pointer at once, and explains them when it rests. */
export function hover(event: PointerEvent, bytes: Range & { space: SpaceId }, hint: Hint | undefined): void {
  if (event.pointerType === "touch") return;
  const lit = hovered.value;
  if (lit?.start !== bytes.start || lit.end !== bytes.end) hovered.value = bytes;
  hideTip();
  if (!hint) return;
  waiting = window.setTimeout(() => {
    tip.value = { hint, x: event.clientX, y: event.clientY };
  }, DELAY_MS);
}

function hideTip(): void {
  clearTimeout(waiting);
  tip.value = undefined;
}

export function unhover(): void {
  hovered.value = undefined;
  hideTip();
}

for (const type of ["keydown", "pointerdown", "wheel"])
  addEventListener(type, hideTip, { capture: true, passive: true });

export function Tooltip() {
  if (!tip.value) return null;
  const { hint, x, y } = tip.value;
  const left = `${Math.max(8, Math.min(x + 12, innerWidth - WIDTH - 8))}px`;
  const side = y < innerHeight * 0.6 ? { top: `${y + 18}px` } : { bottom: `${innerHeight - y + 12}px` };
  return (
    <div class="tooltip" role="tooltip" style={{ left, maxWidth: `${WIDTH}px`, ...side }}>
      <code>
        {hint.path} <span class="muted">{hint.type}</span>
      </code>
      {hint.doc && <p>{hint.doc}</p>}
    </div>
  );
}
