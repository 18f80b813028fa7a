import { useEffect, useRef, useState } from "preact/hooks";
import { Stopped } from "../engine.ts";
import type { Direction, Query } from "../protocol.ts";
import { hex, messageOf } from "../text.ts";
import { Button } from "../ui/button.tsx";
import { inTurn, selectByte, selectField } from "./navigation.ts";
import { cursor, engine, match, overview, selection, summary, working } from "./state.ts";

const KINDS: Record<Query["kind"], { label: string; placeholder: string }> = {
  text: { label: "Text", placeholder: "Find text" },
  bytes: { label: "Bytes", placeholder: "Find hex, as in ff d8" },
  field: { label: "Field", placeholder: "Find a field's name" },
};

const NO_MATCH = "No match";

/** Moves to the next match, and returns what there is to say of it. */
async function find(query: Query, direction: Direction): Promise<string> {
  const again = direction > 0 ? "From the start" : "From the end";
  if (query.kind === "field") {
    const from = selection.value?.address;
    const found = await working("Searching", () => engine.call("findField", query.text, from, direction));
    if (found) await selectField(found.match);
    return !found ? NO_MATCH : found.wrapped ? again : "";
  }
  const { space = [], size = 0 } = overview.value ?? {};
  const last = match.value;
  const at = cursor.value ?? (direction > 0 ? 0 : size);
  // Two steps pass over the same UTF-16 text in the other byte order.
  const step = last?.start !== at ? Math.min(direction, 0) : direction * (last.encoding?.includes("16") ? 2 : 1);
  const found = await working("Searching", () => engine.call("findBytes", query, space, at + step, direction));
  if (!found) return NO_MATCH;
  const { start, encoding } = found.match;
  await selectByte(start, space);
  match.value = found.match;
  return [`0x${hex(start)}`, encoding, found.wrapped && again.toLowerCase()].filter(Boolean).join(", ");
}

/** Searches what the two views show. */
export function SearchBar() {
  const input = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState<Query>({ kind: "text", text: "" });
  const [status, setStatus] = useState({ text: "", failed: false });
  const forget = () => {
    match.value = undefined;
    setStatus({ text: "", failed: false });
  };
  useEffect(forget, [summary.value]);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      if (!(event.ctrlKey || event.metaKey) || event.key !== "f" || event.defaultPrevented) return;
      event.preventDefault();
      input.current?.focus();
      input.current?.select();
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);

  const change = (part: Partial<Query>) => {
    setQuery((old) => ({ ...old, ...part }));
    forget();
  };
  const go = (direction: Direction) => {
    const text = input.current?.value;
    if (!text) return;
    inTurn(() =>
      find({ ...query, text }, direction).then(
        (said) => setStatus({ text: said, failed: said === NO_MATCH }),
        (error) => error instanceof Stopped || setStatus({ text: messageOf(error), failed: true }),
      ),
    );
  };

  return (
    <search class="search-bar">
      <output class={`clipped ${status.failed ? "failed" : ""}`} title={status.text}>
        {status.text}
      </output>
      <select
        aria-label="Search for"
        value={query.kind}
        onChange={(event) => change({ kind: event.currentTarget.value as Query["kind"] })}
      >
        {Object.entries(KINDS).map(([kind, { label }]) => (
          <option key={kind} value={kind}>
            {label}
          </option>
        ))}
      </select>
      <input
        ref={input}
        aria-label="Find"
        aria-invalid={status.failed}
        placeholder={KINDS[query.kind].placeholder}
        spellcheck={false}
        autocomplete="off"
        autocapitalize="off"
        value={query.text}
        onInput={(event) => change({ text: event.currentTarget.value })}
        onKeyDown={(event) => event.key === "Enter" && !event.isComposing && go(event.shiftKey ? -1 : 1)}
      />
      <Button icon="up" label="Previous match" bare quiet small disabled={!query.text} onClick={() => go(-1)} />
      <Button icon="down" label="Next match" bare quiet small disabled={!query.text} onClick={() => go(1)} />
    </search>
  );
}
