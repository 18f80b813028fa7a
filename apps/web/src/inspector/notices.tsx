import type { Summary } from "../protocol.ts";
import { count } from "../text.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { Damage } from "./damage.tsx";
import { inTurn, selectField } from "./navigation.ts";
import { resume, stop } from "./read.ts";
import { activity, halted, problem, summary, warnings } from "./state.ts";

const LISTED_WARNINGS = 5;

/** What the user should know before trusting the tree. */
export function Notices() {
  const { changes } = summary.value ?? {};
  const unlisted = warnings.value.length - LISTED_WARNINGS;
  const dismiss = () => {
    problem.value = undefined;
  };
  return (
    <div class="notices">
      {problem.value && (
        <Notice tone="error" action={<Button label="Dismiss" small onClick={dismiss} />}>
          {problem.value}
        </Notice>
      )}
      {halted.value && (
        <Notice tone="info" action={<Button label="Read again" small onClick={resume} />}>
          Reading was stopped, so only the bytes are shown.
        </Notice>
      )}
      <Damage />
      {warnings.value.slice(0, LISTED_WARNINGS).map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {unlisted > 0 && <Notice tone="warning">{count(unlisted, "more warning")}</Notice>}
      {changes && changes.fieldCount > 0 && <Changed {...changes} />}
      <Progress />
    </div>
  );
}

function Changed({ fields, fieldCount }: NonNullable<Summary["changes"]>) {
  return (
    <Notice tone="changed">
      <span class="changed-fields">
        {count(fieldCount, "field")} changed:
        {fields.map((field) => (
          <FieldButton key={field.address.join()} {...field} />
        ))}
        {fieldCount > fields.length && `and ${(fieldCount - fields.length).toLocaleString("en")} more`}
      </span>
    </Notice>
  );
}

function FieldButton({ address, path }: { address: readonly number[]; path: string }) {
  return (
    <button type="button" class="field-link" onClick={() => inTurn(() => selectField(address))}>
      {path}
    </button>
  );
}

/** Its style holds it back for a moment, so that quick work does not flicker. */
function Progress() {
  const label = activity.value?.label;
  if (!label) return null;
  return (
    <div class="progress" role="status">
      <span class="spinner" />
      {label}…{label !== "Opening" && <Button icon="stop" label="Stop" small onClick={stop} />}
    </div>
  );
}
