import { useAsync } from "../ui/use-async.ts";
import { fromDrafts, fromRegistry } from "./definition-actions.ts";
import { draftNames } from "./drafts.ts";
import { knownFormats } from "./known-formats.ts";
import type { ChosenDefinition } from "./state.ts";

export const optionOf = (chosen: ChosenDefinition | undefined): string =>
  chosen ? `${chosen.origin} ${chosen.name}` : "";

export async function definitionOf(option: string): Promise<ChosenDefinition | undefined> {
  const name = option.slice(option.indexOf(" ") + 1);
  return option === "" ? undefined : option.startsWith("draft") ? fromDrafts(name) : fromRegistry(name);
}

/** For a `select`: the user's drafts, and the registry's formats. */
export function FormatOptions({ chosen }: { chosen?: ChosenDefinition }) {
  const published = useAsync(knownFormats, []).value?.map(({ name }) => name) ?? [];
  const including = (origin: string, names: string[]) =>
    [...new Set(chosen?.origin === origin ? [...names, chosen.name] : names)].sort().map((name) => (
      <option key={name} value={`${origin} ${name}`}>
        {origin === "draft" ? `${name} (draft)` : name}
      </option>
    ));
  const drafts = including("draft", draftNames.value);
  return (
    <>
      {drafts.length > 0 && <optgroup label="Your drafts">{drafts}</optgroup>}
      <optgroup label="Registry">{including("registry", published)}</optgroup>
    </>
  );
}
