import { fail } from "./errors.ts";

/** A field that is evaluated on first use. When input arrives piece by piece, `compute` is a generator function. */
export class Lazy {
  state: "waiting" | "running" | "done" = "waiting";
  value: unknown;

  constructor(
    readonly compute: () => unknown,
    readonly name: string,
    /** The value that receives the field, unless it is hidden. */
    readonly owner?: Record<string, unknown>,
  ) {}

  start(): void {
    if (this.state === "running") fail("expression", `\`${this.name}\` depends on itself`);
    this.state = "running";
  }

  finish(value: unknown): void {
    this.state = "done";
    this.value = value;
    if (this.owner && value !== undefined) this.owner[this.name] = value;
  }
}

export function force(field: unknown): unknown {
  if (!(field instanceof Lazy)) return field;
  if (field.state === "done") return field.value;
  field.start();
  try {
    field.finish(field.compute());
  } finally {
    if (field.state === "running") field.state = "waiting";
  }
  return field.value;
}

export function* forcePulling(field: unknown): Generator<unknown, unknown> {
  if (!(field instanceof Lazy)) return field;
  if (field.state === "done") return field.value;
  field.start();
  try {
    field.finish(yield* field.compute() as Generator<unknown, unknown>);
  } finally {
    if (field.state === "running") field.state = "waiting";
  }
  return field.value;
}
