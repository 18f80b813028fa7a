import { useEffect, useState } from "preact/hooks";
import type { NumberRow, Overview, Picture } from "../protocol.ts";
import { hex } from "../text.ts";
import { Button } from "../ui/button.tsx";
import { useAsync } from "../ui/use-async.ts";
import { cursor, engine, file, selection, summary } from "./state.ts";

type View = "numbers" | "picture" | "closed";

/** As in inspector.css, where the panes come to share one column. */
const NARROW = "(width < 760px)";

/** A picture of at most this height shows its pixels. */
const TINY = 128;

/** Below the hex view: the bytes at the cursor as numbers, or the picture that they are part of. */
export function BytePanel({ overview }: { overview: Overview }) {
  const [wished, setWished] = useState<View>(() => (matchMedia(NARROW).matches ? "closed" : "picture"));
  const [large, setLarge] = useState(false);
  const address = selection.value?.byteCount ? selection.value.address : undefined;
  const picture = useAsync(() => engine.call("picture", address), [summary.value, address?.join()]).value;
  const view = wished === "picture" && !picture ? "numbers" : wished;
  const tab = (own: View, label: string) => (
    <Button label={label} small quiet pressed={view === own} onClick={() => setWished(view === own ? "closed" : own)} />
  );
  return (
    <section class={`byte-panel ${view} ${large ? "large" : ""}`} aria-label="Numbers and picture">
      <header>
        {tab("numbers", "Numbers")}
        {picture && tab("picture", "Picture")}
        <span class="legend clipped">
          {view === "numbers" && cursor.value !== undefined && `at 0x${hex(cursor.value)}`}
          {view === "picture" && (picture?.path || file.value?.name)}
        </span>
        {view === "picture" && <Button label="Larger" small quiet pressed={large} onClick={() => setLarge(!large)} />}
      </header>
      {view === "numbers" && <Numbers overview={overview} />}
      {view === "picture" && picture && <Preview picture={picture} />}
    </section>
  );
}

function Numbers({ overview }: { overview: Overview }) {
  const at = cursor.value;
  const rows = useAsync(
    async () => (at === undefined ? undefined : engine.call("numbers", overview.space, at)),
    [overview, at],
  ).value;
  if (!rows) return <p class="details-hint">Choose a byte to read it as each number type.</p>;
  const isShort = ({ type }: NumberRow) => /^[iu](8|16|24|32)$/.test(type);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it may have to be scrolled
    <div class="number-tables" tabIndex={0}>
      <NumberTable rows={rows.filter(isShort)} />
      <NumberTable rows={rows.filter((row) => !isShort(row))} />
    </div>
  );
}

function NumberTable({ rows }: { rows: NumberRow[] }) {
  return (
    <table>
      <thead>
        <tr>
          <td />
          <th scope="col">Little-endian</th>
          <th scope="col">Big-endian</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ type, values }) => (
          <tr key={type}>
            <th scope="row">{type}</th>
            {values.map((value, order) => (
              <td key={order} title={value}>
                {value ?? "–"}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Preview({ picture }: { picture: Picture }) {
  const [url, setUrl] = useState<string>();
  const [drawn, setDrawn] = useState<{ url: string; size?: string; isTiny?: boolean }>();
  useEffect(() => {
    const made = URL.createObjectURL(picture.blob);
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [picture.id]);
  if (drawn && drawn.url === url && !drawn.size)
    return <p class="details-hint">The browser cannot draw this picture.</p>;
  return (
    <figure class="picture">
      {url && (
        <img
          src={url}
          class={drawn?.isTiny ? "tiny" : undefined}
          alt="Preview"
          onLoad={({ currentTarget: { naturalWidth, naturalHeight } }) =>
            setDrawn({ url, size: `${naturalWidth} × ${naturalHeight}`, isTiny: naturalHeight <= TINY })
          }
          onError={() => setDrawn({ url })}
        />
      )}
      <figcaption class="legend">{drawn?.size}</figcaption>
    </figure>
  );
}
