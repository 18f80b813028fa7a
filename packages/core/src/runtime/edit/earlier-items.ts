/** An item that is read again must see its array as it was then: with only the items before it. */
export class EarlierItems {
  /** Items are mostly read again in order, so this grows and shrinks by little. */
  private readonly earlier: unknown[] = [];
  private shown: number | undefined;

  constructor(
    private readonly items: unknown[],
    private readonly show: (items: unknown[]) => void,
  ) {}

  /** Has expressions see the first `count` items, or without one all. Returns what they saw until now. */
  rewind(count: number | undefined): number | undefined {
    const { earlier, items, shown } = this;
    if (count !== undefined && count < earlier.length) earlier.length = count;
    while (count !== undefined && earlier.length < count) earlier.push(items[earlier.length]);
    this.show(count === undefined ? items : earlier);
    this.shown = count;
    return shown;
  }

  /** Call this when an item has been replaced. */
  update(index: number): void {
    if (index < this.earlier.length) this.earlier[index] = this.items[index];
  }
}
