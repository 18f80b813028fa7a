import type { Binding } from "./program.ts";
import type { TypedOf } from "./typed.ts";
import { mayBeNothing } from "./value-type.ts";

export function isLazy(binding: Binding): boolean {
  return binding.kind !== "parameter" && binding.lazy;
}

export function isOptional(binding: Binding): boolean {
  if (binding.kind === "parameter") return binding.type.kind === "struct" || binding.type.kind === "any";
  const computed = binding.kind === "let" && binding.value.value.optional === true;
  return computed || binding.source.if !== undefined || mayBeNothing(binding.type);
}

/** Whether a reader must go to the struct's scope for this member, because its value may not hold it. */
export function needsScope({ bindings }: TypedOf<"member">): boolean {
  return bindings.some(
    (binding) => binding.kind === "parameter" || binding.hidden || binding.lazy || binding.owner.escapes,
  );
}
