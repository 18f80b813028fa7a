/** What both the plain tests and the tool tests use to make edits. */
import macho from "@formats/macho";

export const command = (image, wanted) => image.commands.find(({ type }) => type === wanted).content;

export function remove(image, unwanted) {
  image.commands = image.commands.filter(({ type }) => type !== unwanted);
}

/** Each change is an edit of its own, of the result of the one before. */
export function edited(bytes: Uint8Array, ...changes): Uint8Array {
  return changes.reduce((last, change) => macho.edit(last, change), bytes);
}
