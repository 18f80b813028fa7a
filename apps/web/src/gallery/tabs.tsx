import type { VNode } from "preact";
import { useState } from "preact/hooks";

/** The chosen tab is the address's fragment, so that it can be linked to. */
export function Tabs({ panels }: { panels: Record<string, () => VNode> }) {
  const names = Object.keys(panels);
  const [chosen, setChosen] = useState(names.find((name) => `#${name.toLowerCase()}` === location.hash) ?? names[0]);
  const choose = (name: string) => {
    setChosen(name);
    history.replaceState(null, "", `#${name.toLowerCase()}`);
    document.getElementById(`tab-${name}`)?.focus();
  };
  const onKeyDown = ({ key }: KeyboardEvent) => {
    const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? names.length - 1 : 0;
    if (step) choose(names[(names.indexOf(chosen) + step) % names.length]);
  };
  return (
    <div class="tabs">
      <div role="tablist" onKeyDown={onKeyDown}>
        {names.map((name) => (
          <button
            key={name}
            id={`tab-${name}`}
            type="button"
            role="tab"
            aria-selected={name === chosen}
            tabIndex={name === chosen ? 0 : -1}
            onClick={() => choose(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={`tab-${chosen}`}>
        {panels[chosen]()}
      </div>
    </div>
  );
}
