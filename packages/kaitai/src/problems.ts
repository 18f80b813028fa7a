import { DefinitionError, type DefinitionErrorCode, type Diagnostic, type Location } from "@binfmt/core/language";

const MAX_DIAGNOSTICS = 200;

/** Collects what is wrong with a .ksy, so that all of it is reported at once. */
export class Problems {
  private readonly diagnostics = new Map<string, Diagnostic>();

  add(code: DefinitionErrorCode, message: string, location: Location): undefined {
    const diagnostic = { code, message, ...location };
    if (this.diagnostics.size < MAX_DIAGNOSTICS) this.diagnostics.set(JSON.stringify(diagnostic), diagnostic);
    return undefined;
  }

  throwIfAny(): void {
    if (!this.diagnostics.size) return;
    const order = (a: Diagnostic, b: Diagnostic) => (a.file === b.file ? a.line - b.line || a.column - b.column : 0);
    throw new DefinitionError([...this.diagnostics.values()].sort(order));
  }
}

export function exceeded(message: string, location: Location): never {
  throw new DefinitionError([{ code: "limit", message, ...location }]);
}
