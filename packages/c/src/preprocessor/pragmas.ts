/** The pragmas that affect layout. */
import type { Abi } from "../abi.ts";
import { attempt, type Problem, problem } from "../problem.ts";
import { spell, type Token } from "./lexer.ts";
import type { Macros } from "./macros.ts";

type Packing = Token["packing"];

/** Those of GNU, Apple, IAR, Arm, TI, Renesas and IBM compilers. */
const UNSUPPORTED =
  /^(scalar_storage_order|ms_struct|options|align|enum(size)?|bit_order|(un)?pack(option)?|reverse_bitfields|bitfields?)$/;

export class Pragmas {
  private pack: Packing;
  private readonly stack: { label?: string; pack: Packing }[] = [];
  private readonly unsupported = new Map<string, Problem>();
  private readonly savedMacros = new Map<string, ReturnType<Macros["defined"]["get"]>[]>();

  constructor(
    private readonly macros: Macros,
    private readonly abi: Abi,
  ) {}

  /** A problem here spoils every struct that is defined under it. */
  get packing(): Packing {
    return this.unsupported.size ? [...this.unsupported.values()][0] : this.pack;
  }

  apply([name, ...rest]: Token[], at: Token): void {
    if (name?.text === "pack") this.pack = attempt(() => this.packAfter(rest, at));
    else if (name?.text === "push_macro" || name?.text === "pop_macro") this.moveMacro(name.text, rest[1]);
    else if (!UNSUPPORTED.test(name?.text)) return;
    else if (/^(default|off|reset)$/.test(rest.at(-1)?.text ?? "")) this.unsupported.delete(name.text);
    else this.unsupported.set(name.text, problem(`\`#pragma ${name.text}\` affects layout, and is not supported.`, at));
  }

  private moveMacro(action: string, quoted: Token | undefined): void {
    const name = quoted?.text.slice(1, -1) ?? "";
    const saved = this.savedMacros.get(name) ?? [];
    this.savedMacros.set(name, saved);
    if (action === "push_macro") saved.push(this.macros.defined.get(name));
    else if (saved.length) {
      const macro = saved.pop();
      if (macro) this.macros.defined.set(name, macro);
      else this.macros.defined.delete(name);
    }
  }

  private packAfter(written: Token[], at: Token): Packing {
    const words = this.macros.expand(written).map(({ text }) => text);
    const parts = /^\((?:(push|pop|show)(?:,([A-Za-z_]\w*))?(?:,(\d+))?|(\d+))?\)$/.exec(words.join(""));
    const [, action, label, pushed, alone] = parts ?? [];
    const number = pushed ?? alone;
    if (action === "push") this.stack.push({ label, pack: this.pack });
    if (!parts || !/^(0|1|2|4|8|16)$/.test(number ?? "0"))
      throw problem(`\`#pragma pack${spell(written)}\` is not understood. It packs to 1, 2, 4, 8 or 16.`, at);
    if (this.abi.system === "linux" || this.abi.system === "none") {
      if (words.join("") !== written.map(({ text }) => text).join(""))
        throw problem("gcc and clang disagree about a macro in `#pragma pack`. Write the number itself.", at);
    }
    let pack = action ? this.pack : undefined;
    if (action === "pop") {
      const index = this.stack.findLastIndex((entry) => label === undefined || entry.label === label);
      if (index < 0 && (label || number)) throw problem("This `#pragma pack(pop)` matches no `push`.", at);
      if (index >= 0) pack = this.stack.splice(index)[0].pack;
    }
    return number === undefined ? pack : Number(number) || undefined;
  }
}
