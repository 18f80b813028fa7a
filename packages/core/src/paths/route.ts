/** A path, taken apart one format at a time: only a schema can tell which `/` is part of a name. */
import { DecodeError } from "../runtime/errors.ts";
import type { Step } from "../runtime/path.ts";
import { shapesAt } from "../runtime/read/select.ts";
import type { Schema } from "../runtime/schema.ts";
import { Place } from "../runtime/values/locate.ts";
import { compileFilter, type Filter } from "./filter.ts";
import { type PathPart, partAt } from "./syntax.ts";

export type Move = Extract<PathPart, { kind: "step" | "fromEnd" }> | { kind: "choose"; filter?: Filter };

/** The part of a path that lies within one format. */
export interface Leg {
  moves: Move[];
  chooses: boolean;
  /** Set if the path goes on in the file that lies at its end. */
  onward?: { format?: string; route: Route };
  /** Set if no value of the format has such a path. */
  mistake?: DecodeError;
}

export class Route {
  private readonly legs = new Map<Schema, Leg>();

  constructor(
    readonly path: string,
    private readonly start = 0,
  ) {}

  legIn(schema: Schema): Leg {
    const leg = this.legs.get(schema) ?? this.parse(schema);
    this.legs.set(schema, leg);
    return leg;
  }

  private parse(schema: Schema): Leg {
    const leg: Leg = { moves: [], chooses: false };
    // As if every choice were of the first item.
    const steps: Step[] = [];
    let place = Place.root(schema, undefined);
    try {
      for (let at = this.start; at < this.path.length && !leg.onward; ) {
        const { part, end } = partAt(this.path, at, at === this.start, (name) => place.names.includes(name));
        at = end;
        if (part.kind === "enter") leg.onward = { format: part.format, route: new Route(this.path, end) };
        else {
          steps.push(part.kind === "step" ? part.step : 0);
          place = place.child(steps[steps.length - 1]);
          leg.chooses ||= part.kind === "choose";
          if (part.kind === "choose") shapesAt(schema, steps);
          leg.moves.push(part.kind === "choose" ? choice(part.filter, place) : part);
        }
      }
      shapesAt(schema, steps);
    } catch (error) {
      if (error instanceof SyntaxError) leg.mistake = new DecodeError("no-such-path", error.message, "", 0);
      else if (error instanceof DecodeError) leg.mistake = asTyped(error, leg.moves);
      else throw error;
    }
    return leg;
  }
}

function choice(filter: string | undefined, { schema, declared }: Place): Move {
  return { kind: "choose", filter: filter === undefined ? undefined : compileFilter(filter, schema, declared.shape) };
}

/** With `[*]` where the path chooses. */
function asTyped(error: DecodeError, moves: Move[]): DecodeError {
  const indexes = moves.filter((move) => move.kind !== "step" || typeof move.step === "number");
  const path = error.path.replace(/\["(?:[^"\\]|\\.)*"\]|\[\d+\]/g, (text) => {
    const move = text[1] === '"' ? undefined : indexes.shift();
    return move?.kind === "choose" ? "[*]" : move?.kind === "fromEnd" ? `[-${move.count}]` : text;
  });
  return new DecodeError(error.code, error.reason, path, 0);
}
