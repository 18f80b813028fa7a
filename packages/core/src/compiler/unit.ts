import { Measures } from "../analysis/measure.ts";
import { Outlining } from "../analysis/outlining.ts";
import { Shapes } from "../analysis/schema-of.ts";
import { Timing } from "../analysis/timing.ts";
import { DefinitionError, diagnostic } from "../model/definition-error.ts";
import type { Feature, Program } from "../program/program.ts";
import type { Codec } from "../runtime/codecs/codecs.ts";
import type { CustomFunction } from "../runtime/codecs/functions.ts";
import { Body } from "./body.ts";
import { type Code, identifier, join, js } from "./code.ts";
import type { Emitters } from "./emitters.ts";

/** A program with the analyses that every mode shares. */
export class Plan {
  readonly measures: Measures;
  readonly timing: Timing;
  private knownOutlining: Outlining | undefined;
  private knownShapes: Shapes | undefined;

  constructor(
    readonly program: Program,
    readonly codecs: Record<string, Codec> = {},
    readonly functions: Record<string, CustomFunction> = {},
  ) {
    this.measures = new Measures(program);
    this.timing = new Timing(program);
  }

  get outlining(): Outlining {
    this.knownOutlining ??= new Outlining(this.program, this.measures, this.timing);
    return this.knownOutlining;
  }

  get shapes(): Shapes {
    this.knownShapes ??= new Shapes(this.program);
    return this.knownShapes;
  }
}

/** Runtime modules that are loaded only for the formats that need them. "package" is @binfmt/codecs. */
export type OptionalModule = "compression" | "encodings" | "package";

/** Generated source that shares one set of top-level names: a module, or the body of a `new Function`. */
export class Unit {
  readonly hostValues: unknown[] = [];
  readonly optional = new Map<string, OptionalModule>();
  /** Whether the code so far needs its `c`, and whether a writer needs more than one pass. */
  needsContext = false;
  needsLayout = false;
  /** Whether a writer may be unsure of its result. */
  needsReadBack = false;
  private readonly declarations: Code[] = [];
  private readonly known = new Map<unknown, Map<string, Code>>();
  private readonly counts = new Map<string, number>();
  private readonly pending: (() => void)[] = [];
  private readonly functionsByText = new Map<string, Code>();
  private lastSite = 0;

  constructor(
    readonly plan: Plan,
    readonly emitters: Emitters,
    /** A module can hold only text, so it cannot refer to the caller's functions. */
    readonly standalone: boolean,
  ) {}

  uses(feature: Feature): boolean {
    return this.plan.program.uses.has(feature);
  }

  /** The state of the call. */
  get context(): Code {
    this.needsContext = true;
    return js`c`;
  }

  /** An id for a cell that belongs to no member. */
  newSite(): number {
    return --this.lastSite;
  }

  /** Declares something once for each `subject` and `variant`. */
  private declare(role: string, hint: string, subject: unknown, variant: string, make: (name: Code) => void): Code {
    const variants = this.known.get(subject) ?? new Map<string, Code>();
    const found = variants.get(role + variant);
    if (found) return found;
    const stem = identifier(hint, identifier(role, js``, js`$`));
    const count = (this.counts.get(stem.text) ?? 0) + 1;
    const name = count > 1 ? js`${stem}$${count}` : stem;
    this.counts.set(stem.text, count);
    this.known.set(subject, variants.set(role + variant, name));
    make(name);
    return name;
  }

  /** `value` must have no side effects, so that a bundler may drop it. */
  constant(role: string, hint: string, subject: unknown, value: () => Code): Code {
    return this.declare(role, hint, subject, "", (name) => {
      const code = value();
      const called = /^(new |[\w$.]+\()/.test(code.text);
      this.declarations.push(js`const ${name} = ${called ? js`/* @__PURE__ */ ` : js``}${code};`);
    });
  }

  /** A variable through which a function returns a second result. */
  register(role: string): Code {
    return this.declare(role, "", role, "", (name) => this.declarations.push(js`var ${name};`));
  }

  /** The body is emitted later, so that recursion and long chains of structs need no stack. */
  function(
    role: string,
    hint: string,
    subject: unknown,
    variant: string,
    emit: (body: Body, name: Code) => void,
  ): Code {
    return this.declare(role, hint, subject, variant, (name) => {
      this.pending.push(() => {
        // In a module, only the plain readers are laid out to be read.
        const body = new Body(this.standalone && role !== "read");
        emit(body, name);
        // Several types may come to the same function.
        const { code } = body;
        const text = code.text.replace(name.text, "");
        const same = this.functionsByText.get(text);
        if (!same) this.functionsByText.set(text, name);
        this.declarations.push(same ? js`const ${name} = ${same};` : js`\n${code}`);
      });
    });
  }

  bytes(bytes: Uint8Array): Code {
    const numbers = [...bytes];
    return this.constant("bytes", "", numbers.join(), () => js`new Uint8Array([${numbers}])`);
  }

  host(value: unknown): Code {
    if (this.standalone) {
      const message = "A format that holds functions, classes or its own codecs cannot be compiled to a module.";
      throw new DefinitionError([diagnostic("not-printable", message)]);
    }
    return this.constant("host", "", value, () => js`$$host[${this.hostValues.push(value) - 1}]`);
  }

  optionalHelper(module: OptionalModule, name: string): Code {
    this.optional.set(name, module);
    return identifier(name, js`$`);
  }

  add(code: Code): void {
    this.declarations.push(code);
  }

  /** Emits every function that has been asked for. */
  drain(): void {
    for (let index = 0; index < this.pending.length; index++) this.pending[index]();
    this.pending.length = 0;
  }

  get code(): Code {
    this.drain();
    return join(this.declarations, js`\n`);
  }
}
