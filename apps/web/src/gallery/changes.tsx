import type { Changes, Difference } from "@binfmt/registry-api";
import { breaks } from "@binfmt/registry-api/shapes";
import { formatLink } from "../router.ts";
import { count } from "../text.ts";

/** How a version's values differ from those of the one before. */
export function ChangesPanel({ name, changes }: { name: string; changes: Changes }) {
  const { since, differences, omitted } = changes;
  const earlier = <a href={formatLink(name, since)}>{since}</a>;
  if (!differences.length) return <p class="muted">Its values have the same shape as in {earlier}.</p>;
  return (
    <div class="changes">
      <p class="muted">
        How its values differ from those of {earlier}. What is removed, renamed or retyped breaks the programs that use
        it.
      </p>
      <ul>
        {differences.map((difference, index) => (
          <li key={index}>
            <span class={breaks(difference) ? "badge warning" : "badge good"}>{difference.kind}</span>
            <code>{difference.path || "the whole value"}</code>
            <code class="muted">{beforeAndAfter(difference)}</code>
          </li>
        ))}
      </ul>
      {omitted > 0 && <p class="muted">And {count(omitted, "more difference")}.</p>}
    </div>
  );
}

function beforeAndAfter({ before, after }: Difference): string {
  return [before, after].filter(Boolean).join(" → ");
}
