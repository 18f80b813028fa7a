/** A definition with all that it imports, as the page hands it to a worker. */
export interface Sources {
  /** A key of `texts`. */
  root: string;
  /** By file: `name.binfmt` for a draft, and `name@version` for a published format. */
  texts: Map<string, string>;
  /** What each import's path leads to. There are no folders, so it does not matter who imports it. */
  links: Map<string, { file: string } | { problem: string }>;
  /** What completion offers after `import`. */
  importable?: string[];
}

export const fileOfDraft = (name: string): string => `${name}.binfmt`;

export const isDraftFile = (file: string): boolean => file.endsWith(".binfmt");

/** `riff`, of `./common/riff.binfmt`. */
export const draftNameOf = (path: string): string => path.replace(/^.*[/\\]/, "").replace(/\.(binfmt|ksy|rules)$/i, "");

/** The file that an import leads to. Throws the reason if there is none. */
export function follow({ links }: Sources, path: string): string {
  const link = links.get(path) ?? { problem: "it was not looked for" };
  if ("problem" in link) throw new Error(link.problem);
  return link.file;
}
