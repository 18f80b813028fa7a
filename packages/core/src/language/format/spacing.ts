import { isCloser, isOpener, type Piece } from "./pieces.ts";

const SIGNS = ["-", "+", "!", "~"];

/** The pieces that have no space before them when they continue a line. */
export function findAttached(pieces: Piece[]): Set<Piece> {
  const code = pieces.filter(({ kind }) => kind !== "comment");
  const attached = new Set<Piece>();
  /** The piece takes no space on that side. */
  const [tightBefore, tightAfter] = [new Set<Piece>(), new Set<Piece>()];
  /** For each open bracket, how many `?` wait for their `:`. */
  const questions = [0];
  let inFormatName = false;
  for (const [index, piece] of code.entries()) {
    const { text, startsOperand } = piece;
    const [before, after] = [code[index - 1], code[index + 1]];
    if (text === "{") inFormatName = false;
    // A name such as `save-game` is several tokens.
    if (inFormatName) {
      if (!piece.wasSpaced && !before.startsStatement) tightBefore.add(piece);
      continue;
    }
    inFormatName = text === "format" && questions.length === 1 && piece.startsStatement === true;

    const isRange = text === ".." && after?.startsOperand && !after.startsStatement;
    const joins = text === "." || isRange || piece.opensAngle;
    const isLabel = text === ":" && questions[questions.length - 1] === 0;
    const opensList = text === "(" || text === "[";
    const isPostfix = opensList && !startsOperand && before?.text !== "packed";
    const ends = [",", ";", ")", "]"].includes(text) || piece.closesAngles;
    if (joins || isLabel || isPostfix || ends) tightBefore.add(piece);
    if (joins || opensList || (startsOperand && SIGNS.includes(text))) tightAfter.add(piece);

    if (isOpener(piece)) questions.push(0);
    else if (isCloser(piece)) questions.pop();
    else if (text === "?") questions[questions.length - 1]++;
    else if (text === ":" && !isLabel) questions[questions.length - 1]--;
  }
  for (let index = 1; index < pieces.length; index++) {
    const [before, piece] = [pieces[index - 1], pieces[index]];
    const isEmptyBlock = before.text === "{" && piece.text === "}";
    const isTight = isEmptyBlock || tightAfter.has(before) || tightBefore.has(piece);
    if (isTight && (piece.kind !== "comment" || (isOpener(before) && piece.text.startsWith("/*")))) attached.add(piece);
  }
  return attached;
}
