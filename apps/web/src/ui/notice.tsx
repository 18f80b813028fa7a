import type { ComponentChildren } from "preact";
import { Icon } from "./icon.tsx";

const ICONS = { error: "alert", warning: "alert", info: "info", changed: "pencil" } as const;

export function Notice(props: { tone: keyof typeof ICONS; action?: ComponentChildren; children: ComponentChildren }) {
  return (
    <div class={`notice notice-${props.tone}`} role={props.tone === "error" ? "alert" : "status"}>
      <Icon name={ICONS[props.tone]} />
      <p>{props.children}</p>
      {props.action}
    </div>
  );
}
