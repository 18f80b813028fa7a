import type { FormatSummary, SearchPage } from "@binfmt/registry-api";
import { Refusal } from "../refusal.ts";
import { WordIndex, wordsOf } from "./word-index.ts";

const MAX_WORDS = 12;
/** For each word of the query, by where it is found. */
const WEIGHTS = { name: 40, extension: 30, mime: 12, description: 4, insideName: 1 };
/** For the query as a whole. */
const BONUS = { name: 1000, extensionOrMime: 500 };

/** A place in the results. Unlike an offset, it still means the same after a publish. */
interface Position {
  score: number;
  /** Decides between equal scores: official formats first, then by name. */
  order: string;
}

interface Entry {
  order: string;
  summary: FormatSummary;
  hidden?: boolean;
}

/** `*.GIF`, `.gif` and `gif` are the same. */
function normalised(text: string): string {
  const plain = text.trim().toLowerCase();
  return plain.replace(/^\*?\./, "");
}

/** A key in the word index for a whole extension or MIME type. Its quotes keep it apart from the words. */
function wholeKey(text: string): string {
  return JSON.stringify(normalised(text));
}

function weightsOf({ name, extensions, mime }: FormatSummary, description: string): Map<string, number> {
  const weigh = (words: string[], weight: number) => words.map((word) => [word, weight] as const);
  // Later entries win, so the heaviest come last.
  return new Map([
    ...weigh(wordsOf(description), WEIGHTS.description),
    ...weigh(wordsOf(mime.join(" ")), WEIGHTS.mime),
    ...weigh([...wordsOf(extensions.join(" ")), ...[...extensions, ...mime].map(wholeKey)], WEIGHTS.extension),
    ...weigh(wordsOf(name), WEIGHTS.name),
  ]);
}

function parseCursor(cursor: string | undefined): Position {
  if (!cursor) return { score: Number.POSITIVE_INFINITY, order: "" };
  const parts = /^(\d+):([01][\w-]+)$/.exec(Buffer.from(cursor, "base64url").toString());
  if (!parts) throw new Refusal("invalid-request", "cursor must be the nextCursor of an earlier page");
  return { score: Number(parts[1]), order: parts[2] };
}

/** Formats are numbered, so that a search goes over compact arrays and touches few of their objects. */
export class SearchIndex {
  readonly #words = new WordIndex();
  readonly #ids = new Map<string, number>();
  readonly #entries: Entry[] = [];
  readonly #idsInOrder: number[] = [];
  #sorted = true;
  /** Every name, each followed by a space, and where each starts. */
  #names = "";
  readonly #nameStarts: number[] = [];

  /** Adds a format, or replaces the one of that name. */
  set(summary: FormatSummary, description: string): void {
    const { name, official } = summary;
    const id = this.#ids.get(name) ?? this.#add(name);
    this.#entries[id] = { order: `${official ? 0 : 1}${name}`, summary };
    this.#words.set(id, weightsOf(summary, description));
  }

  /** Leaves a format out of all results, until it is set again. */
  hide(name: string): void {
    this.#entries[this.#ids.get(name) as number].hidden = true;
  }

  /** Official formats first, then by name. */
  summaries(): FormatSummary[] {
    return this.#inOrder().flatMap((id) => (this.#entries[id].hidden ? [] : this.#entries[id].summary));
  }

  search(query: string, limit: number, cursor?: string): SearchPage {
    const scores = this.#scores(query);
    const after = parseCursor(cursor);
    // One more than a page, to know whether another follows.
    const best: { score: number; entry: Entry }[] = [];
    let toBeat = 0;
    for (const id of this.#inOrder()) {
      const score = scores[id];
      if (score <= toBeat || score > after.score) continue;
      const entry = this.#entries[id];
      if (entry.hidden || (score === after.score && entry.order <= after.order)) continue;
      best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { score, entry });
      if (best.length > limit + 1) best.pop();
      if (best.length > limit) toBeat = best[limit].score;
    }

    const formats = best.slice(0, limit).map(({ entry }) => entry.summary);
    if (best.length <= limit) return { formats };
    const last = best[limit - 1];
    return { formats, nextCursor: Buffer.from(`${last.score}:${last.entry.order}`).toString("base64url") };
  }

  #add(name: string): number {
    const id = this.#ids.size;
    this.#ids.set(name, id);
    this.#idsInOrder.push(id);
    this.#sorted = false;
    this.#nameStarts.push(this.#names.length);
    this.#names += `${name} `;
    return id;
  }

  #inOrder(): number[] {
    if (!this.#sorted) this.#idsInOrder.sort((a, b) => (this.#entries[a].order < this.#entries[b].order ? -1 : 1));
    this.#sorted = true;
    return this.#idsInOrder;
  }

  /** By id; 0 unless every word of the query is found. */
  #scores(query: string): Uint16Array {
    const words = wordsOf(query);
    if (words.length > MAX_WORDS) throw new Refusal("invalid-request", `a search has at most ${MAX_WORDS} words`);
    const scores = new Uint16Array(this.#ids.size).fill(words.length || !query.trim() ? 1 : 0);
    for (const word of words) {
      const weights = this.#weigh(word);
      for (let id = 0; id < scores.length; id++) scores[id] = scores[id] && weights[id] && scores[id] + weights[id];
    }
    for (const id of words.length ? this.#words.having(wholeKey(query)) : []) scores[id] += BONUS.extensionOrMime;
    const named = this.#ids.get(normalised(query));
    if (named !== undefined) scores[named] += BONUS.name;
    return scores;
  }

  #weigh(word: string): Uint8Array {
    const weights = this.#words.weigh(word);
    let id = 0;
    for (let at = this.#names.indexOf(word); at >= 0; at = this.#names.indexOf(word, at + 1)) {
      while (this.#nameStarts[id + 1] <= at) id++;
      weights[id] ||= WEIGHTS.insideName;
    }
    return weights;
  }
}
