import { useEffect, useState } from "preact/hooks";

export interface Loaded<T> {
  /** While a new value loads, the last one. */
  value?: T;
  error?: Error;
  retry(): void;
}

/** Runs `load` whenever `inputs` change. An answer that was overtaken is dropped, and its `signal` aborted. */
export function useAsync<T>(load: (signal: AbortSignal) => Promise<T>, inputs: unknown[]): Loaded<T> {
  const [state, setState] = useState<{ value?: T; error?: Error }>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    const request = new AbortController();
    load(request.signal).then(
      (value) => request.signal.aborted || setState({ value }),
      (error) => request.signal.aborted || setState({ error }),
    );
    return () => request.abort();
  }, [...inputs, attempt]);
  return { ...state, retry: () => setAttempt(attempt + 1) };
}
