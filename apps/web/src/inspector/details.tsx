import type { Selection, Summary } from "../protocol.ts";
import { bitSize, fileSize, hex } from "../text.ts";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { definitionOf, FormatOptions } from "./format-options.tsx";
import { inTurn, selectByte, selectField } from "./navigation.ts";
import { enter, saveField } from "./nesting.ts";
import { currentRevision, cursor, outline, report, selection, summary } from "./state.ts";
import { ValueForm } from "./value-form.tsx";

export function Details() {
  if (outline.value.rowCount === 0) return null;
  return (
    <section class="details" aria-label="Selected field">
      {selection.value ? <Field field={selection.value} /> : <NoField />}
    </section>
  );
}

function NoField() {
  if (cursor.value !== undefined) {
    return <p class="details-hint">No field claims the byte at 0x{hex(cursor.value)}.</p>;
  }
  const facts = summary.value?.facts ?? [];
  if (facts.length > 0) return <Facts facts={facts} />;
  return (
    <div class="details-hint">
      <p>Choose a field or a byte to see what it means, and to change it.</p>
      <p class="keys">
        <kbd>↑</kbd> <kbd>↓</kbd> move <kbd>←</kbd> <kbd>→</kbd> fold <kbd>Enter</kbd> edit
      </p>
    </div>
  );
}

function Facts({ facts }: Pick<Summary, "facts">) {
  return (
    <dl class="at-a-glance" aria-label="At a glance">
      {facts.map(({ address, path, text }) => (
        <div key={address.join()}>
          <dt class="clipped">
            <button type="button" onClick={() => inTurn(() => selectField(address))}>
              {path}
            </button>
          </dt>
          <dd class="clipped" title={text}>
            {text}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function BytesActions({ field: { address, holds } }: { field: Selection }) {
  function openAs(select: HTMLSelectElement) {
    const option = select.value;
    select.value = "prompt";
    inTurn(() => enter(address, option === "detect" ? undefined : () => definitionOf(option)));
  }
  return (
    <span class="bytes-actions">
      {holds && <Button label={`Open as ${holds}`} small onClick={() => inTurn(() => enter(address))} />}
      <select aria-label="Open as" value="prompt" onChange={(event) => openAs(event.currentTarget)}>
        <option value="prompt" hidden>
          Open as…
        </option>
        <option value="detect">What is detected</option>
        <option value="">Plain bytes</option>
        <FormatOptions />
      </select>
      <Button icon="download" label="Save these bytes" small bare onClick={() => saveField(address).catch(report)} />
    </span>
  );
}

function Field({ field }: { field: Selection }) {
  const { address, span, input, decodedSize } = field;
  return (
    <>
      <div class="details-title">
        <h3>{field.path || field.name}</h3>
        <span class="details-facts">
          <code>{field.type}</code>
          {field.role !== "computed" &&
            ` · ${bitSize(span.bitLength)} at 0x${hex(span.offset)}${span.bitOffset ? `, bit ${span.bitOffset}` : ""}`}
        </span>
        {!!field.byteCount && <BytesActions field={field} />}
      </div>
      {field.doc && <p class="details-doc">{field.doc}</p>}
      {input.kind === "locked" ? (
        <p class="details-locked">
          <Icon name="lock" /> {input.reason}
        </p>
      ) : (
        <ValueForm key={`${address} ${input.text} ${currentRevision.value?.id}`} address={address} input={input} />
      )}
      {!!decodedSize && (
        <Button
          small
          label={`Show the decoded bytes (${fileSize(decodedSize)})`}
          onClick={() => inTurn(() => selectByte(0, address))}
        />
      )}
    </>
  );
}
