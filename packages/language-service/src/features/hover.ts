import type { Project } from "../project.ts";
import type { Hover, Position } from "../types.ts";
import { type Explanation, explainCodec, explainFunction, explainWord } from "../words/explain.ts";
import { targetsAt } from "./navigation.ts";
import { layoutOf } from "./sizes.ts";
import { signatureOf } from "./spelling.ts";

const MAX_SHOWN = 5;

export function hoverAt(project: Project, position: Position): Hover | undefined {
  const token = project.root.wordAt(position);
  if (!token) return undefined;
  const range = project.root.rangeAt(token.location);
  const targets = targetsAt(project, token);
  if (targets.length > 1) {
    const lines = targets.slice(0, MAX_SHOWN).map((named) => {
      const signature = signatureOf(named, project.sourceOf(named.at));
      return named.owner ? `${signature}  // in ${named.owner.named.name}` : signature;
    });
    if (targets.length > MAX_SHOWN) lines.push(`// and ${targets.length - MAX_SHOWN} more`);
    return { range, code: lines.join("\n") };
  }
  const [named] = targets;
  if (named) {
    // A field that says nothing of itself is described by its type, as in the inspector.
    const [shape, other] = named.kind === "field" ? project.names.values.propertyOf(named).shapes() : [];
    const doc = named.doc ?? (shape && !other && "declared" in shape ? shape.declared.named.doc : undefined);
    return { range, code: signatureOf(named, project.sourceOf(named.at)), layout: layoutOf(named, project), doc };
  }
  const [mention] = project.names.mentionsAt(token.location);
  let explained: Explanation | undefined;
  if (mention?.kind === "function") explained = explainFunction(token.text);
  else if (mention?.kind === "codec") explained = explainCodec(token.text);
  else if (token.kind === "context" || (token.kind === "name" && (!mention || token.text === "bool")))
    explained = explainWord(token.text);
  return explained && { range, ...explained };
}
