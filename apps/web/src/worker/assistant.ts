/** The language service, over the texts that come with each question. */
import { LanguageService } from "@binfmt/language-service";
import { follow, isDraftFile, type Sources } from "../sources.ts";

let latest: Sources;

const service = new LanguageService({
  read: (file) => latest.texts.get(file) ?? "",
  resolve: (path) => follow(latest, path),
  files: () => [...latest.texts.keys()].filter(isDraftFile),
  isReadOnly: (file) => !isDraftFile(file),
  importable: () => latest.importable ?? [],
});

export type Question = keyof LanguageService;
/** What a question takes after the file. */
export type Details<Q extends Question> = LanguageService[Q] extends (file: string, ...rest: infer Rest) => unknown
  ? Rest
  : never;
export type Answer<Q extends Question> = ReturnType<LanguageService[Q]>;

export function assist<Q extends Question>(sources: Sources, question: Q, ...details: Details<Q>): Answer<Q> {
  latest = sources;
  return Reflect.apply(service[question], service, [sources.root, ...details]);
}
