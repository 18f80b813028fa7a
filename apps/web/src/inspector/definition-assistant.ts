import type { Position } from "@binfmt/language-service";
import { fetchSignatures } from "../api.ts";
import { Engine } from "../engine.ts";
import { draftNameOf, fileOfDraft, isDraftFile } from "../sources.ts";
import type { Answer, Details, Question } from "../worker/assistant.ts";
import type { Assistant } from "./assistance.ts";
import { choose, fromDrafts, fromRegistry } from "./definition-actions.ts";
import { draftNames } from "./drafts.ts";
import { gatherSources, ownName } from "./imports.ts";
import { report } from "./state.ts";

let formatNames: Promise<string[]> | undefined;

/** Answers the editor in a worker of its own, so that it never waits for a file to be read. */
export class DefinitionAssistant implements Assistant {
  readonly report = report;
  private readonly engine = new Engine();

  /** `moveTo` is called once another definition is the current one. */
  constructor(private readonly moveTo: (position: Position) => void) {}

  async ask<Q extends Question>(text: string, question: Q, ...details: Details<Q>) {
    const name = ownName();
    const others = draftNames.value.filter((each) => each !== name);
    const sources = await gatherSources(this.engine, name, text, /rename/i.test(question) ? others : []);
    const line = question === "completions" ? text.split("\n")[(details[0] as Position).line] : "";
    if (/\b(import|holds)\s*"/.test(line)) {
      formatNames ??= fetchSignatures().then((formats) => formats.map((format) => format.name));
      sources.importable = [...others.map((each) => `./${fileOfDraft(each)}`), ...(await formatNames.catch(() => []))];
    }
    const answer = await this.engine.call("assist", sources, question, ...(details as Details<Question>));
    return { file: sources.root, answer: answer as Answer<Q> };
  }

  async show(file: string, position: Position): Promise<void> {
    const [name, version] = file.split("@");
    await choose(() => (isDraftFile(file) ? fromDrafts(draftNameOf(file)) : fromRegistry(name, version)));
    this.moveTo(position);
  }

  stop(): void {
    this.engine.stop();
  }
}
