import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useSize } from "../ui/use-size.ts";
import { afterScroll, MAX_HEIGHT, scrollTopFor } from "./scroll-scale.ts";

export const ROW_HEIGHT = 24;

/** Rows are fetched in steps of this many, with at least one step to spare on either side. */
const STEP = 8;
const SETTLE_MS = 150;

export interface VirtualRows<Page> {
  /** The rows that are at hand. While others are fetched, these stay in view. */
  page: Page | undefined;
  /** The rows in view. */
  first: number;
  count: number;
  /** For the element that gives the scroller its height, for the sticky one inside it, and for the page in that. */
  styles: Record<"spacer" | "viewport" | "page", Record<string, string>>;
  onScroll(): void;
  /** Scrolls only if the row is out of view. */
  reveal(row: number): void;
}

/** Scrolls through any number of rows, of which `fetchPage` supplies those in view. A new `fetchPage` fetches anew. */
export function useVirtualRows<Page>(
  scroller: RefObject<HTMLElement | null>,
  rowCount: number,
  fetchPage: (first: number, end: number) => Promise<Page | undefined>,
  /** A change of it scrolls to the top. */
  restart: unknown,
): VirtualRows<Page> {
  const { height } = useSize(scroller);
  const contentHeight = rowCount * ROW_HEIGHT;
  const maxTop = Math.max(0, contentHeight - height);
  const state = useRef({ scrollTop: 0, top: 0 }).current;
  const [, render] = useState(0);
  const settling = useRef(0);

  const moveTo = (target: number) => {
    const element = scroller.current;
    if (!element) return;
    state.top = Math.round(Math.max(0, Math.min(target, maxTop)));
    element.scrollTop = scrollTopFor(state.top, contentHeight, height);
    state.scrollTop = element.scrollTop;
    render(state.top);
  };
  useLayoutEffect(() => {
    moveTo(state.top);
    return () => clearTimeout(settling.current);
  }, [contentHeight, height]);

  useLayoutEffect(() => {
    moveTo(0);
  }, [restart]);

  const top = Math.min(state.top, maxTop);
  const first = Math.floor(top / ROW_HEIGHT);
  const count = Math.ceil(height / ROW_HEIGHT);
  const from = Math.max(0, Math.floor(first / STEP) - 1) * STEP;
  const held = usePage(from, Math.min(rowCount, from + count + 3 * STEP + 1), fetchPage);
  const spare = held ? Math.max(0, (held.end - held.first) * ROW_HEIGHT - height) : 0;
  const shift = held ? Math.max(0, Math.min(top - held.first * ROW_HEIGHT, spare)) : 0;

  return {
    page: held?.page,
    first,
    count,
    styles: {
      spacer: { height: `${Math.min(contentHeight, MAX_HEIGHT)}px` },
      viewport: { height: `${Math.min(contentHeight, height)}px` },
      page: { transform: `translateY(${-shift}px)` },
    },
    onScroll() {
      const scrollTop = scroller.current?.scrollTop ?? 0;
      if (scrollTop === state.scrollTop) return;
      state.top = Math.round(afterScroll(state, scrollTop, contentHeight, height));
      state.scrollTop = scrollTop;
      render(state.top);
      clearTimeout(settling.current);
      if (contentHeight > MAX_HEIGHT) settling.current = window.setTimeout(() => moveTo(state.top), SETTLE_MS);
    },
    reveal(row) {
      const y = row * ROW_HEIGHT;
      const beyond = y < state.top ? y - state.top : Math.max(0, y + ROW_HEIGHT - state.top - height);
      if (height === 0 || beyond === 0) return;
      moveTo(Math.abs(beyond) <= ROW_HEIGHT ? state.top + beyond : (row - Math.floor(count / 3)) * ROW_HEIGHT);
    },
  };
}

/** Keeps one request under way at most, so that a fast scroll leaves no queue behind it. */
function usePage<Page>(
  first: number,
  end: number,
  fetchPage: (first: number, end: number) => Promise<Page | undefined>,
) {
  const [held, setHeld] = useState<{ first: number; end: number; page: Page }>();
  const loader = useRef<{ busy: boolean; next?: () => Promise<void> }>({ busy: false }).current;
  useLayoutEffect(() => {
    loader.next = async () => {
      const page = await fetchPage(first, end);
      if (page !== undefined) setHeld({ first, end, page });
    };
    if (loader.busy) return;
    loader.busy = true;
    (async () => {
      for (let load = loader.next; load; load = loader.next) {
        loader.next = undefined;
        await load();
      }
      loader.busy = false;
    })();
  }, [first, end, fetchPage]);
  useEffect(
    () => () => {
      loader.next = undefined;
    },
    [],
  );
  return held;
}
