import type { Location } from "../../model/definition.ts";
import type { BinaryOperator } from "../../model/expression.ts";
import { PRECEDENCE } from "../../model/notation.ts";
import { isCloser, type Piece } from "./pieces.ts";
import { findAttached } from "./spacing.ts";

const INDENT = "  ";

interface Line {
  level: number;
  text: string;
  /** The `//` comment after its code. */
  remark?: string;
}

/** The pieces as indented lines, once their line breaks are settled. */
export function linesOf(pieces: Piece[]): string[] {
  const attached = findAttached(pieces);
  const lines: Line[] = [];
  const levels = new Map<Location, number>();
  const steps = operatorSteps(pieces);
  const levelOf = (piece: Piece) =>
    piece.hangsFrom ? (levels.get(piece.hangsFrom.token) ?? 0) + piece.hangsFrom.levels + (steps.get(piece) ?? 0) : 0;
  let nextToken = 0;
  for (const [index, piece] of pieces.entries()) {
    while (nextToken < index || pieces[nextToken]?.kind === "comment") nextToken++;
    if (piece.breaks > 1) lines.push({ level: 0, text: "" });
    if (piece.breaks || !index) {
      // A comment is level with what follows it, but stays inside its brackets.
      const token = pieces[nextToken];
      const isLastInside = token && token !== piece && token.breaks > 0 && isCloser(token);
      lines.push({ level: token ? levelOf(token) + Number(isLastInside) : 0, text: "" });
    }
    const line = lines[lines.length - 1];
    if (piece.location) levels.set(piece.location, line.level);
    if (line.text && piece.text.startsWith("//")) line.remark = piece.text;
    else line.text += (line.text && !attached.has(piece) ? " " : "") + reindented(piece.text, line.level);
  }
  return withRemarks(lines);
}

/** A line that starts with `&&` goes one step further in than an earlier one of its expression with `||`, and so on. */
function operatorSteps(pieces: Piece[]): Map<Piece, number> {
  const steps = new Map<Piece, number>();
  const earlier = new Map<Location, number[]>();
  for (const piece of pieces) {
    const { text, kind, breaks, hangsFrom, startsOperand } = piece;
    if (!breaks || kind !== "symbol" || startsOperand || !hangsFrom) continue;
    const precedence =
      text === "?" || text === ":" ? -1 : PRECEDENCE[text.replace(/^([=!]=)=/, "$1") as BinaryOperator];
    if (precedence === undefined) continue;
    const weaker = (earlier.get(hangsFrom.token) ?? []).filter((each) => each < precedence);
    steps.set(piece, weaker.length);
    earlier.set(hangsFrom.token, [...weaker, precedence]);
  }
  return steps;
}

/** Only a comment with a `*` at the start of each line moves as a whole. Any other may be a drawing. */
function reindented(text: string, level: number): string {
  if (!text.includes("\n")) return text;
  const [first, ...rest] = text.split("\n");
  if (!rest.every((line) => line.trimStart().startsWith("*"))) return text;
  return [first, ...rest.map((line) => `${INDENT.repeat(level)} ${line.trim()}`)].join("\n");
}

/** The remarks of neighbouring lines of one level start in one column. */
function withRemarks(lines: Line[]): string[] {
  const runs: Line[][] = [];
  const aligns = ({ remark, text }: Line) => remark !== undefined && !text.includes("\n");
  for (const [index, line] of lines.entries()) {
    const above = lines[index - 1];
    if (above?.level === line.level && aligns(above) && aligns(line)) runs[runs.length - 1].push(line);
    else runs.push([line]);
  }
  return runs.flatMap((run) => {
    const width = run.reduce((most, { text }) => Math.max(most, text.length), 0);
    return run.map(
      ({ level, text, remark }) => INDENT.repeat(level) + (remark ? `${text.padEnd(width)} ${remark}` : text),
    );
  });
}
