/** Choosing fields and bytes. Each choice moves both views. */
import { batch } from "@preact/signals";
import { type Address, type Problem, type Selection, type SpaceId, sameAddress } from "../protocol.ts";
import { cursor, engine, outline, overview, report, selection, wanted } from "./state.ts";

let turn: Promise<unknown> = Promise.resolve();

/** Each step starts from where the one before it ended, however fast the keys come. */
export function inTurn(step: () => Promise<unknown> | undefined): void {
  turn = turn.then(step).catch(report);
}

/** `offset` is the chosen byte, if the choice was of a byte. */
async function show(selected: Selection | undefined, space: SpaceId, offset?: number): Promise<void> {
  const shown = sameAddress(space, overview.value?.space) ? overview.value : await engine.call("overview", space);
  const start = selected?.span.bitLength ? selected.span.offset : undefined;
  batch(() => {
    overview.value = shown;
    selection.value = selected;
    cursor.value = offset ?? start;
    if (selected && selected.rowCount !== outline.value.rowCount) outline.value = { rowCount: selected.rowCount };
    wanted.value = { row: selected?.row, offset: offset ?? start };
  });
}

const showField = (selected: Selection | undefined) => selected && show(selected, selected.space);

export const selectField = async (address: Address): Promise<void> => showField(await engine.call("select", address));

export const selectNear = async (rows: number): Promise<void> =>
  showField(await engine.call("selectNear", selection.value?.address, rows));

export async function selectByte(offset: number, space: SpaceId = overview.value?.space ?? []): Promise<void> {
  await show(await engine.call("selectByte", space, offset), space, offset);
}

/** A field that failed may have no bytes, so the cursor goes to where it starts. */
export async function selectProblem({ address, offset }: Problem): Promise<void> {
  const selected = await engine.call("select", address);
  const space = selected?.space ?? [];
  await show(selected, space, space.length > 0 ? selected?.span.offset : offset);
}

/** Selects the node too, so that the selection is never hidden inside a closed one. */
export async function setOpen(address: Address, open: boolean): Promise<void> {
  outline.value = { rowCount: await engine.call("setOpen", address, open) };
  await selectField(address);
}
