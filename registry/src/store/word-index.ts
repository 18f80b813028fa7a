/** Without case or accents. Scripts that use no spaces give one word for each character. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const spaced = plain.replace(/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/gu, " $& ");
  return [...new Set(spaced.match(/[\p{L}\p{N}]+/gu))];
}

/** For each document that has a word: its number, shifted left by a byte that holds the word's weight there. */
type Postings = number[];

/** Finds documents, which are numbered from 0 without gaps, by the start of a word. */
export class WordIndex {
  /** By first letter, then by word. */
  readonly #postings = new Map<string, Map<string, Postings>>();
  /** By document, the lists that it is in. */
  readonly #listsOf: Postings[][] = [];

  /** Replaces a document's words. Weights are from 2 to 255. */
  set(document: number, weights: ReadonlyMap<string, number>): void {
    for (const postings of this.#listsOf[document] ?? []) {
      const index = postings.findIndex((posting) => posting >> 8 === document);
      postings.splice(index, 1);
    }
    this.#listsOf[document] = [...weights].map(([word, weight]) => {
      const words = this.#postings.get(word[0]) ?? new Map<string, Postings>();
      const postings = words.get(word) ?? [];
      this.#postings.set(word[0], words.set(word, postings));
      postings.push((document << 8) | weight);
      return postings;
    });
  }

  /** The documents that have exactly this word. */
  having(word: string): number[] {
    return (this.#postings.get(word[0])?.get(word) ?? []).map((posting) => posting >> 8);
  }

  /** Each document's best weight for `start`, or 0. Where it only begins a word, that counts half. */
  weigh(start: string): Uint8Array {
    const best = new Uint8Array(this.#listsOf.length);
    for (const [word, postings] of this.#postings.get(start[0]) ?? []) {
      if (!word.startsWith(start)) continue;
      const halvings = word === start ? 0 : 1;
      for (const posting of postings) best[posting >> 8] = Math.max(best[posting >> 8], (posting & 0xff) >> halvings);
    }
    return best;
  }
}
