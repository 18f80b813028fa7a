/** Returns the item that it moved. */
export function moveToFront(list: Uint8Array, index: number): number {
  const item = list[index];
  if (index > 16) list.copyWithin(1, 0, index);
  else for (let i = index; i > 0; i--) list[i] = list[i - 1];
  list[0] = item;
  return item;
}
