/** The worker's entry. Whatever runs a definition, or may take long over a stranger's text, happens here. */
import { decodeText } from "@binfmt/core/language";
import type { Candidate } from "../protocol.ts";
import { messageOf } from "../text.ts";
import { assist } from "./assistant.ts";
import { loadCodecsFor } from "./codecs.ts";
import { diagnose, importsOf, layoutOf, reads } from "./definitions.ts";
import { bytesOf } from "./levels.ts";
import { renderMarkdown } from "./markdown.ts";
import { Session } from "./session.ts";

class Service extends Session {
  layout = layoutOf;
  markdown = renderMarkdown;
  diagnose = diagnose;
  importsOf = importsOf;
  assist = assist;

  async text(file: Blob): Promise<string> {
    return decodeText(await bytesOf(file));
  }

  /** The name of the first candidate that reads the file. */
  async firstThatReads(file: Blob, candidates: Candidate[]): Promise<string | undefined> {
    const bytes = await bytesOf(file);
    for (const candidate of candidates) {
      await loadCodecsFor(candidate.source);
      if (reads(candidate, bytes)) return candidate.name;
    }
    return undefined;
  }
}

export type { Service };
export type Call = { id: number; method: keyof Service; args: unknown[] };
export type Reply = { id: number; value: unknown } | { id: number; error: string };

const service = new Service();
let turn = Promise.resolve();

// Calls run one after another, so none sees a file that is half read.
addEventListener("message", ({ data: { id, method, args } }: MessageEvent<Call>) => {
  turn = turn.then(async () => {
    try {
      postMessage({ id, value: await Reflect.apply(service[method], service, args) } satisfies Reply);
    } catch (error) {
      postMessage({ id, error: messageOf(error) } satisfies Reply);
    }
  });
});
