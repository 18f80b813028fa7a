import { batch } from "@preact/signals";
import { fetchRelease, fetchSignatures } from "../api.ts";
import { draftNameOf, isDraftFile } from "../sources.ts";
import { shortlist } from "./detect.ts";
import { deleteDraft, freshDraftName, loadDraft, saveDraft } from "./drafts.ts";
import { gatherSources } from "./imports.ts";
import { refresh } from "./read.ts";
import { saveAs } from "./save-as.ts";
import {
  type ChosenDefinition,
  checked,
  definition,
  editorOpen,
  engine,
  halted,
  problem,
  selection,
  working,
  workingText,
} from "./state.ts";

const TYPING_PAUSE_MS = 200;
const MAX_CANDIDATES = 8;

const STARTER = `endian little

// The first struct is the whole file. Add fields, and watch them claim its bytes.
struct File {
  /// Three slashes make a doc comment, which shows on hover.
  magic: bytes(4)
}
`;

let latestChoice = 0;

/** Makes the definition that `find` comes up with the current one, unless another was chosen meanwhile. */
export async function choose(find: () => Promise<ChosenDefinition | undefined>): Promise<void> {
  const choice = ++latestChoice;
  const chosen = await find();
  if (choice !== latestChoice) return;
  batch(() => {
    definition.value = chosen;
    workingText.value = undefined;
    checked.value = undefined;
    selection.value = undefined;
    halted.value = false;
    if (!chosen) editorOpen.value = false;
    else if (chosen.origin === "draft") editorOpen.value = true;
  });
  await refresh();
}

export async function fromRegistry(name: string, version?: string): Promise<ChosenDefinition> {
  const release = await fetchRelease(name, version);
  return { origin: "registry", name, version: release.version, text: release.definition };
}

export async function fromDrafts(name: string): Promise<ChosenDefinition> {
  const text = loadDraft(name);
  if (text === undefined) throw new Error(`This browser has no draft named “${name}”.`);
  return { origin: "draft", name, text };
}

/** Signatures are matched here, and only the definitions that match are fetched. */
export function detected(blob: Blob, fileName: string): Promise<ChosenDefinition | undefined> {
  return working("Detecting", async () => {
    const likely = (await shortlist(blob, fileName, await fetchSignatures())).slice(0, MAX_CANDIDATES);
    const definitions = await Promise.all(likely.map(({ format }) => fromRegistry(format.name, format.version)));
    // A damaged file is still shown as what its signature says, with the place where it breaks.
    const fallback = likely[0]?.evidence === "extension" ? undefined : definitions[0];
    if (likely.length === 0 || (likely.length === 1 && fallback)) return fallback;
    const candidates = definitions.map(({ name, text }, i) => ({ name, source: text, evidence: likely[i].evidence }));
    const name = await engine.call("firstThatReads", blob, candidates);
    return definitions.find((candidate) => candidate.name === name) ?? fallback;
  });
}

function draftOf(name: string, text: string): ChosenDefinition {
  if (!saveDraft(name, text)) problem.value = "This browser will not store your draft. Download it before you leave.";
  return { origin: "draft", name, text };
}

export const startDraft = (): Promise<void> => choose(async () => draftOf(freshDraftName("untitled"), STARTER));

export const isDefinitionFile = ({ name }: File): boolean => /\.(binfmt|ksy|rules)$/i.test(name);

/** Makes drafts of the files, and opens the one that nothing imports. If all are imports, the current one stays. */
export async function openDefinitionFiles(picked: readonly File[]): Promise<void> {
  const current = definition.value;
  const files = await Promise.all(
    picked.map(async (each) => ({ name: draftNameOf(each.name), text: await engine.call("text", each) })),
  );
  const own = await Promise.all(files.map(({ text }) => engine.call("importsOf", text)));
  const links = current?.origin === "draft" ? (await gatherSources(engine, current.name, current.text)).links : [];
  const wanted = [...links].flatMap(([path, link]) => ("file" in link && !isDraftFile(link.file) ? [] : path));
  const imported = new Set([...wanted, ...own.flatMap(({ paths }) => paths)].map(draftNameOf));
  const main = files.find(({ name }) => !imported.has(name)) ?? (wanted.length ? undefined : files[0]);
  for (const { name, text } of files.filter((each) => each !== main)) keepUnderItsName(name, text);
  await choose(async () => {
    if (main) return draftOf(freshDraftName(main.name), main.text);
    return current && (files.some(({ name }) => name === current.name) ? fromDrafts(current.name) : current);
  });
}

/** An import finds a draft by its name, so an earlier draft of that name makes way. */
function keepUnderItsName(name: string, text: string): void {
  const earlier = loadDraft(name);
  if (earlier === text) return;
  const aside = freshDraftName(name);
  if ((earlier !== undefined && !saveDraft(aside, earlier)) || !saveDraft(name, text))
    throw new Error(`This browser will not store “${name}”, so it cannot be imported.`);
  if (earlier !== undefined) problem.value = `Your earlier draft “${name}” is now named “${aside}”.`;
}

let typing = 0;

/** The first change to a published definition makes a draft of it. */
export function typeDefinition(text: string): void {
  const current = definition.value;
  if (!current || text === current.text) return;
  definition.value = draftOf(current.origin === "draft" ? current.name : freshDraftName(current.name), text);
  clearTimeout(typing);
  typing = window.setTimeout(() => {
    halted.value = false;
    refresh();
  }, TYPING_PAUSE_MS);
}

export function downloadDefinition(): void {
  const current = definition.value;
  if (current) saveAs(new Blob([current.text]), `${current.name}.${checked.value?.notation ?? "binfmt"}`);
}

/** Whether the user agreed. */
export function discardDraft(name: string): boolean {
  if (!confirm(`Delete the draft “${name}”? This cannot be undone.`)) return false;
  deleteDraft(name);
  return true;
}
