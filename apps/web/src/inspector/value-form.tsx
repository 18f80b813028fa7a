import { useState } from "preact/hooks";
import { Stopped } from "../engine.ts";
import type { Address, FieldInput } from "../protocol.ts";
import { messageOf } from "../text.ts";
import { Button, FileButton } from "../ui/button.tsx";
import { editField, snapshot } from "./file-actions.ts";
import { leaveValue } from "./focus.ts";
import { activity } from "./state.ts";

type OpenInput = Exclude<FieldInput, { kind: "locked" }>;

const SHORT_TEXT = 72;

export function ValueForm({ address, input }: { address: Address; input: OpenInput }) {
  const [text, setText] = useState(input.text ?? "");
  const [refusal, setRefusal] = useState<string>();
  const change = (next: string) => {
    setText(next);
    setRefusal(undefined);
  };

  async function apply(event: Event) {
    event.preventDefault();
    if (text === input.text) return leaveValue();
    await store(text);
  }

  async function store(typed: string | File) {
    if (activity.value && activity.value.label !== "Checking") return;
    try {
      if (await editField(address, typeof typed === "string" ? typed : await snapshot(typed))) leaveValue();
      else setRefusal("That leaves every byte as it is.");
    } catch (error) {
      if (!(error instanceof Stopped)) setRefusal(messageOf(error));
    }
  }

  function onKeyDown(event: KeyboardEvent) {
    const isButton = event.target instanceof HTMLButtonElement;
    if (event.key === "Escape") {
      change(input.text ?? "");
      leaveValue();
    } else if (event.key === "Enter" && !event.shiftKey && !event.isComposing && !isButton) apply(event);
  }

  return (
    <form class="value-form" onSubmit={apply} onKeyDown={onKeyDown}>
      {input.kind !== "file" && (
        <>
          <Control input={input} text={text} invalid={refusal !== undefined} onChange={change} />
          <Button label="Apply" submit primary={text !== input.text} disabled={text === input.text} />
        </>
      )}
      {(input.kind === "hex" || input.kind === "file") && (
        <FileButton icon="folder" label="From a file" single onFiles={([picked]) => store(picked)} />
      )}
      {refusal && <p role="alert">{refusal}</p>}
    </form>
  );
}

function Control(props: {
  input: Exclude<OpenInput, { kind: "file" }>;
  text: string;
  invalid: boolean;
  onChange(text: string): void;
}) {
  const { input, text, onChange } = props;
  const common = {
    "aria-label": "Value",
    "aria-invalid": props.invalid,
    value: text,
    onInput: (event: Event) => onChange((event.currentTarget as HTMLInputElement).value),
  };
  const typed = { ...common, spellcheck: false, autocomplete: "off", autocapitalize: "off" } as const;

  switch (input.kind) {
    case "flags":
      return <Flags text={text} onChange={onChange} />;
    case "boolean":
      return (
        <select {...common}>
          <option>true</option>
          <option>false</option>
        </select>
      );
    case "choice":
      return <Choice {...props} choices={input.choices} />;
    default:
      return input.text.length > SHORT_TEXT || input.text.includes("\n") ? (
        <textarea {...typed} />
      ) : (
        <input {...typed} />
      );
  }
}

/** One of the names, or a number that has none. */
function Choice(props: { text: string; choices: { value: string; label?: string }[]; onChange(text: string): void }) {
  const { text, choices, onChange } = props;
  const named = choices.findIndex(({ value }) => value === text);
  return (
    <>
      <select
        aria-label="Value"
        value={named}
        onInput={(event) => onChange(choices[+event.currentTarget.value]?.value ?? "")}
      >
        {choices.map(({ value, label }, index) => (
          <option key={value} value={index}>
            {label ? `${value} (${label})` : value}
          </option>
        ))}
        <option value={-1}>Another number…</option>
      </select>
      {named < 0 && <input aria-label="Number" value={text} onInput={(event) => onChange(event.currentTarget.value)} />}
    </>
  );
}

/** `text` is the flags in the JSON form. Bits without a name stay as they are. */
function Flags({ text, onChange }: { text: string; onChange(text: string): void }) {
  const flags: Record<string, unknown> = JSON.parse(text);
  return (
    <fieldset aria-label="Flags">
      {Object.entries(flags).map(
        ([name, on]) =>
          typeof on === "boolean" && (
            <label key={name}>
              <input
                type="checkbox"
                checked={on}
                onChange={() => onChange(JSON.stringify({ ...flags, [name]: !on }))}
              />
              {name}
            </label>
          ),
      )}
    </fieldset>
  );
}
