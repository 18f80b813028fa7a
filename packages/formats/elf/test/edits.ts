/** Edits that both the plain tests and the tool tests make. */
import elf from "@formats/elf";

export const section = (file, wanted) => file.sections.find(({ name }) => name === wanted);
export const entry = (file, wanted) => section(file, ".dynamic").content.find(({ tag }) => tag === wanted);
export const segment = (file, wanted) => file.segments.find(({ type }) => type === wanted);

export function remove(file, ...names) {
  file.sections = file.sections.filter(({ name }) => !names.includes(name));
}

export function setRunPath(file, name) {
  const found = entry(file, "runpath");
  if (found) found.name = name;
  else section(file, ".dynamic").content.push({ tag: "runpath", name });
}

/** Each change is an edit of its own, of the result of the one before. */
export function edited(bytes: Uint8Array, ...changes): Uint8Array {
  return changes.reduce((last, change) => elf.edit(last, change), bytes);
}
