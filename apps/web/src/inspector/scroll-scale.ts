/** Browsers cap an element's height, at under 18 million pixels and less when zoomed. */
export const MAX_HEIGHT = 4_000_000;

/** This near to either end, one pixel of scrollbar is one pixel of content, so that the ends are met exactly. */
const EDGE = 100_000;

/** Carries a position from a scroll range `from` pixels long to one `to` pixels long. */
function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= EDGE) return position;
  if (position >= from - EDGE) return to - (from - position);
  return EDGE + ((position - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE);
}

export interface ScrollState {
  /** The element's own position. */
  scrollTop: number;
  /** The position in the content, which may be far taller than the element. */
  top: number;
}

/**
 * Where the content is once the element has scrolled to `scrollTop`. A wheel or a finger moves it pixel for pixel;
 * a leap, which only the scrollbar's thumb makes, moves it in proportion.
 */
export function afterScroll(state: ScrollState, scrollTop: number, contentHeight: number, viewHeight: number): number {
  if (contentHeight <= MAX_HEIGHT) return scrollTop;
  const [range, contentRange] = [MAX_HEIGHT - viewHeight, contentHeight - viewHeight];
  const moved = scrollTop - state.scrollTop;
  const leapt = Math.abs(moved) > range / viewHeight / 2 || scrollTop <= 0 || scrollTop >= range - 1;
  const top = leapt ? rescale(scrollTop, range, contentRange) : state.top + moved;
  return Math.max(0, Math.min(top, contentRange));
}

/** The element's position that stands for `top`. */
export function scrollTopFor(top: number, contentHeight: number, viewHeight: number): number {
  return contentHeight <= MAX_HEIGHT ? top : rescale(top, contentHeight - viewHeight, MAX_HEIGHT - viewHeight);
}
