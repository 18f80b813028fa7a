import { infoOf } from "../analysis/describe.ts";
import type { Member, Node, Program } from "../program/program.ts";
import { contains } from "../program/typed.ts";
import { expressionsOf, someNode, startsSpace, structsWithin } from "../program/walk.ts";
import type { Facts } from "../runtime/create-format.ts";
import type { Plan } from "./unit.ts";

export function factsOf({ program, measures }: Plan): Facts {
  const bits = program.uses.has("pointers") ? undefined : measures.wholeBits(program.root);
  return {
    generation: 2,
    info: infoOf(program, measures),
    size: bits === undefined ? undefined : Math.ceil(bits / 8),
    hasLazies: program.uses.has("lazy"),
    streamObstacle: streamObstacle(program),
    hasRequirements: program.uses.has("requirements") || undefined,
    hasReferences: program.uses.has("references") || undefined,
  };
}

/** Why the format needs random access. Inside a space of its own anything goes, since that is read whole. */
function streamObstacle({ root, entry }: Program): string | undefined {
  for (const struct of [entry, ...structsWithin(root, startsSpace)]) {
    for (const member of struct.members) {
      const reason = obstacleIn(member);
      if (reason) return `\`${struct.name}${"name" in member ? `.${member.name}` : ""}\` ${reason}`;
    }
  }
  return undefined;
}

function obstacleIn(member: Member): string | undefined {
  if (member.kind === "seek") return "has a `seek`";
  if ((member.kind !== "field" && member.kind !== "let") || (member.lazy && member.hidden && !member.referenced))
    return undefined;
  const has = (test: (node: Node) => boolean) => member.kind === "field" && someNode(member.node, test, startsSpace);
  if (has((node) => node.kind === "pointer" && !node.here)) return "is read at an offset";
  if (has((node) => node.kind === "unclaimed")) return "needs the whole input";
  const searches = (typed: Parameters<typeof contains>[0]) =>
    contains(typed, (part) => part.kind === "call" && (part.name === "lastOffsetOf" || part.name === "bytesAt"));
  const looks =
    member.kind === "let" ? searches(member.value.value) : has((node) => expressionsOf(node).some(searches));
  return looks ? "looks at other parts of the input" : undefined;
}
