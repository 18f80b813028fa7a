import type { FieldLayout, StructLayout } from "@binfmt/core/language";
import { TONES } from "../protocol.ts";
import { bitSize } from "../text.ts";
import { type Cell, diagramOf } from "./diagram.ts";

const sizeOf = ({ bitLength }: FieldLayout) => (bitLength === undefined ? "variable" : bitSize(bitLength));

export function StructDiagram({ struct, narrow }: { struct: StructLayout; narrow: boolean }) {
  const { name, doc, fields } = struct;
  const { rowBits, rows } = diagramOf(fields, narrow);
  const unit = rowBits <= 16 ? 1 : 8;
  const grid = { gridTemplateColumns: `repeat(${rowBits}, minmax(0, 1fr))` };
  return (
    <figure class="struct">
      <figcaption>
        <h3>{name}</h3>
        {doc && <p>{doc}</p>}
      </figcaption>
      {rows.length > 0 && (
        <div class="diagram" role="img" aria-label={`The layout of ${name}, as listed under “Fields”`}>
          <span class="diagram-offset">{unit === 1 ? "bit" : "byte"}</span>
          <div class="diagram-row diagram-ruler" style={grid}>
            {Array.from({ length: rowBits / unit }, (_, index) => (
              <span key={index} style={{ gridColumn: `span ${unit}` }}>
                {index}
              </span>
            ))}
          </div>
          {rows.map(({ offset, cells }, row) => [
            <span key={`offset ${row}`} class="diagram-offset">
              {offset === undefined ? "⋮" : `+${offset}`}
            </span>,
            <div key={row} class="diagram-row" style={grid}>
              {cells.map((cell) => (
                <DiagramCell
                  key={cell.field}
                  cell={cell}
                  field={fields[cell.field ?? -1]}
                  bitWidth={(narrow ? 32 : 84) / rowBits}
                />
              ))}
            </div>,
          ])}
        </div>
      )}
      <details>
        <summary>Fields ({fields.length})</summary>
        <FieldTable fields={fields} />
      </details>
    </figure>
  );
}

/** About `bitWidth` characters fit in the width of a bit. */
function DiagramCell({ cell, field, bitWidth }: { cell: Cell; field: FieldLayout | undefined; bitWidth: number }) {
  const style = { gridColumn: `span ${cell.bits}` };
  if (!field) return <div class="diagram-cell skipped" style={style} title="Skipped" />;
  const classes = ["diagram-cell", `tone-${(cell.field ?? 0) % TONES}`, cell.stretched, field.optional && "optional"];
  if (cell.labelled && field.name.length > cell.bits * bitWidth - 2) classes.push("upright");
  const title = [`${field.name}: ${field.type}`, sizeOf(field) + (field.optional ? ", optional" : ""), field.doc];
  return (
    <div class={classes.filter(Boolean).join(" ")} style={style} title={title.filter(Boolean).join("\n")}>
      {!cell.labelled && <span class="continued">{field.name}</span>}
      {cell.labelled && (
        <>
          <b>
            {field.name}
            {field.optional && "?"}
          </b>
          <span>{cell.stretched === "long" ? `${field.type} · ${sizeOf(field)}` : field.type}</span>
        </>
      )}
    </div>
  );
}

function FieldTable({ fields }: { fields: FieldLayout[] }) {
  return (
    <table>
      <thead>
        <tr>
          <th>Offset</th>
          <th>Size</th>
          <th>Field</th>
        </tr>
      </thead>
      <tbody>
        {fields.map((field, index) => (
          <tr key={index}>
            <td>{offsetText(field.bitOffset)}</td>
            <td>{sizeOf(field)}</td>
            <td>
              <code>
                {field.name}
                {field.optional && "?"}: <span class="token-type">{field.type}</span>
              </code>
              {field.doc && <p>{field.doc}</p>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function offsetText(bits: number | undefined): string {
  if (bits === undefined) return "varies";
  return bits % 8 ? `${Math.floor(bits / 8)}, bit ${bits % 8}` : String(bits / 8);
}
