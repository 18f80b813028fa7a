import type { Binding, Struct } from "../../program/program.ts";
import { INT, merge, type ValueType, withoutNothing } from "../../program/value-type.ts";

/** A rule sees a struct as a plain object, so that nothing in it makes readers or writers keep more. */
export class DraftTypes {
  private readonly known = new Map<Struct | ValueType, ValueType>();

  constructor(private readonly typeOf: (binding: Binding) => ValueType) {}

  of(type: ValueType): ValueType {
    switch (type.kind) {
      // A draft may hold a number that its field cannot.
      case "int":
        return INT;
      case "array":
        return { kind: "array", item: this.of(type.item) };
      case "union":
        return merge(type.options.map((option) => this.of(option)));
      case "record":
        return this.record(type, [...type.members]);
      case "struct": {
        const shown = [...type.struct.bindings.values()].filter(isInDraft);
        return this.record(
          type.struct,
          shown.map((binding) => [binding.name, this.typeOf(binding)]),
        );
      }
      default:
        return type;
    }
  }

  private record(key: Struct | ValueType, given: [string, ValueType][]): ValueType {
    const known = this.known.get(key);
    if (known) return known;
    const members = new Map<string, ValueType>();
    const record: ValueType = { kind: "record", members };
    this.known.set(key, record);
    for (const [name, type] of given) members.set(name, withoutNothing(this.of(type)));
    return record;
  }
}

export function isInDraft(binding: Binding): boolean {
  return binding.kind !== "parameter" && (!binding.hidden || binding.settable === true);
}
