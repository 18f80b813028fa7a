import type { Selection } from "../protocol.ts";
import { bitSize, fileSize, hex } from "../text.ts";
import { Button } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import { inTurn, selectByte } from "./navigation.ts";
import { currentRevision, cursor, outline, selection } from "./state.ts";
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
  return (
    <div class="details-hint">
      <p>Choose a field or a byte to see what it means, and to change it.</p>
      <p class="keys">
        <kbd>↑</kbd> <kbd>↓</kbd> move <kbd>←</kbd> <kbd>→</kbd> fold <kbd>Enter</kbd> edit
      </p>
    </div>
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
