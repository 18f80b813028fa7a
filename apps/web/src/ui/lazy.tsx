import type { FunctionComponent } from "preact";
import { Button } from "./button.tsx";
import { Notice } from "./notice.tsx";
import { useAsync } from "./use-async.ts";

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(load: () => Promise<FunctionComponent<Props>>): FunctionComponent<Props> {
  return function Lazy(props) {
    const { value: Component, error } = useAsync(load, []);
    if (!error) return Component ? <Component {...props} /> : null;
    return (
      <Notice tone="error" action={<Button label="Reload" small onClick={() => location.reload()} />}>
        Part of the app could not be loaded from the registry.
      </Notice>
    );
  };
}
