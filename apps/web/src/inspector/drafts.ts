/** Definitions that the user has typed or opened, kept in this browser. */
import { signal } from "@preact/signals";

const PREFIX = "binfmt.draft.v1.";

/** A browser may refuse storage altogether. */
function stored(): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length))
      .sort();
  } catch {
    return [];
  }
}

export const draftNames = signal(stored());

export const loadDraft = (name: string): string | undefined =>
  stored().includes(name) ? (localStorage.getItem(PREFIX + name) ?? undefined) : undefined;

/** Whether the browser kept it. */
export function saveDraft(name: string, source: string): boolean {
  try {
    localStorage.setItem(PREFIX + name, source);
  } catch {
    return false;
  }
  if (!draftNames.value.includes(name)) draftNames.value = stored();
  return true;
}

export function deleteDraft(name: string): void {
  if (stored().includes(name)) localStorage.removeItem(PREFIX + name);
  draftNames.value = stored();
}

/** A new draft never takes the place of an earlier one. */
export function freshDraftName(base: string): string {
  const taken = stored();
  let name = base;
  for (let n = 2; taken.includes(name); n++) name = `${base}-${n}`;
  return name;
}
