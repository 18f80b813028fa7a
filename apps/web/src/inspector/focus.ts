/** Enter in either view moves to the value of the selected field; Escape, or a successful edit, moves back. */
import { inTurn } from "./navigation.ts";

let origin: Element | null = null;

export function focusValue(event: Event): void {
  event.preventDefault();
  origin = document.activeElement;
  // The field may have been chosen a moment ago, and its form not be drawn yet.
  inTurn(async () => {
    await new Promise(requestAnimationFrame);
    const control = document.querySelector<HTMLElement>(
      ".value-form :is(input:not([hidden]), select, textarea, button)",
    );
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  });
}

export function leaveValue(): void {
  const target = origin?.isConnected ? origin : document.querySelector('[role="tree"]');
  origin = null;
  if (target instanceof HTMLElement) target.focus({ preventScroll: true });
}
