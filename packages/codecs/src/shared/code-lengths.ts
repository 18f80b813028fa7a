/** The lengths of a Huffman code for at least two symbols that occur, none longer than `longest`. */
export function codeLengths(counts: ArrayLike<number>, longest: number): Uint8Array {
  // Flatter counts give a shallower tree.
  for (let scale = 1; ; scale *= 2) {
    const lengths = new Uint8Array(counts.length);
    const trees = Array.from(counts, (count, symbol) => ({ weight: Math.ceil(count / scale), symbols: [symbol] }))
      .filter(({ weight }) => weight > 0)
      .sort((a, b) => a.weight - b.weight);
    while (trees.length > 1) {
      const [a, b] = trees.splice(0, 2);
      const joined = { weight: a.weight + b.weight, symbols: [...a.symbols, ...b.symbols] };
      for (const symbol of joined.symbols) lengths[symbol]++;
      trees.splice(trees.findLastIndex(({ weight }) => weight <= joined.weight) + 1, 0, joined);
    }
    if (lengths.every((length) => length <= longest)) return lengths;
  }
}
