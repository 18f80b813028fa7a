import { useMemo } from "preact/hooks";
import { tokenize } from "../syntax/tokens.ts";

/** Colouring more lines than this would hold up the page. The rest is shown plain. */
const MAX_COLOURED_LINES = 4000;

export function Highlighted({ text }: { text: string }) {
  return useMemo(() => {
    const lines = text.trimEnd().split("\n");
    const rest = lines.slice(MAX_COLOURED_LINES).join("\n");
    return (
      <code>
        {tokenize(lines.slice(0, MAX_COLOURED_LINES).join("\n")).map((tokens, line) => (
          <span class="line" key={line}>
            {tokens.map(({ kind, text }, index) =>
              kind ? (
                <span key={index} class={`token-${kind}`}>
                  {text}
                </span>
              ) : (
                text
              ),
            )}
            {"\n"}
          </span>
        ))}
        {rest}
      </code>
    );
  }, [text]);
}
