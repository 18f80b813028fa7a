import type { FormatSummary, SearchPage } from "@binfmt/registry-api";
import { Refusal } from "../refusal.ts";

const MAX_WORDS = 12;
const EXACT_NAME = 1000;
const EXACT_EXTENSION_OR_MIME = 500;
/** For each word of the query, by where it is found. The start of a word counts half. */
const WEIGHTS = { name: 40, extensions: 30, mime: 12, description: 4 };
const INSIDE_NAME = 1;

/** A format prepared for matching. Lists of words are strings, with a space before and after each word. */
export interface Searchable {
  summary: FormatSummary;
  /** Decides between equal scores. */
  order: string;
  all: string;
  fields: { words: string; weight: number }[];
  exact: string[];
}

/** Without case or accents. Scripts that use no spaces give one word for each character. */
function wordsOf(text: string): string[] {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const spaced = plain.replace(/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/gu, " $& ");
  return [...new Set(spaced.match(/[\p{L}\p{N}]+/gu))];
}

function wordList(...texts: string[]): string {
  return ["", ...wordsOf(texts.join(" ")), ""].join(" ");
}

export function searchable(summary: FormatSummary, description: string): Searchable {
  const { name, extensions, mime, official } = summary;
  return {
    summary,
    order: `${official ? 0 : 1}${name}`,
    all: wordList(name, ...extensions, ...mime, description),
    fields: [
      { words: wordList(name), weight: WEIGHTS.name },
      { words: wordList(...extensions), weight: WEIGHTS.extensions },
      { words: wordList(...mime), weight: WEIGHTS.mime },
      { words: wordList(description), weight: WEIGHTS.description },
    ],
    exact: [...extensions, ...mime].map(asTyped),
  };
}

/** `*.GIF`, `.gif` and `gif` are the same. */
function asTyped(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/^\*?\./, "");
}

/** The function gives 0 unless every word of the query is found. */
function scorer(query: string): (entry: Searchable) => number {
  const typed = asTyped(query);
  if (!query.trim()) return () => 1;
  const words = wordsOf(query).map((word) => ({ word, start: ` ${word}`, whole: ` ${word} ` }));
  if (words.length > MAX_WORDS) throw new Refusal("invalid-request", `a search has at most ${MAX_WORDS} words`);

  return ({ summary, all, fields, exact }) => {
    let score = 0;
    for (const { word, start, whole } of words) {
      if (all.includes(start)) {
        let best = 0;
        for (const { words, weight } of fields) {
          if (weight > best && words.includes(start))
            best = Math.max(best, words.includes(whole) ? weight : weight / 2);
        }
        score += best;
      } else if (summary.name.includes(word)) score += INSIDE_NAME;
      else return 0;
    }
    if (summary.name === typed) return score + EXACT_NAME;
    if (exact.includes(typed)) score += EXACT_EXTENSION_OR_MIME;
    return summary.deprecated ? Math.ceil(score / 2) : score;
  };
}

/** The last result of a page. Unlike an offset, it still means the same place after a publish. */
interface Position {
  score: number;
  order: string;
}

function parseCursor(cursor: string | undefined): Position {
  if (!cursor) return { score: Number.POSITIVE_INFINITY, order: "" };
  const parts = /^(\d+):([01][\w-]+)$/.exec(Buffer.from(cursor, "base64url").toString());
  if (!parts) throw new Refusal("invalid-request", "cursor must be the nextCursor of an earlier page");
  return { score: Number(parts[1]), order: parts[2] };
}

/** `entries` are sorted by `order`. */
export function search(entries: readonly Searchable[], query: string, limit: number, cursor?: string): SearchPage {
  const scoreOf = scorer(query);
  const after = parseCursor(cursor);
  // One more than a page, to know whether another follows.
  const best: { score: number; entry: Searchable }[] = [];
  for (const entry of entries) {
    const score = scoreOf(entry);
    if (score <= (best[limit]?.score ?? 0)) continue;
    if (score > after.score || (score === after.score && entry.order <= after.order)) continue;
    best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { score, entry });
    best.length = Math.min(best.length, limit + 1);
  }

  const formats = best.slice(0, limit).map(({ entry }) => entry.summary);
  if (best.length <= limit) return { formats };
  const last = best[limit - 1];
  return { formats, nextCursor: Buffer.from(`${last.score}:${last.entry.order}`).toString("base64url") };
}
