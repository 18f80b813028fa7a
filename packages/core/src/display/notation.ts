/** A way to write a value for people. `print` gives `undefined` for a value that it has no form for. */
export interface Notation<Value> {
  /** For errors: "a date such as 2024-03-01". */
  expected: string;
  print(value: Value): string | undefined;
  /** `undefined` if the text has another form. Throws a `Fault` if it has this form, but names no such value. */
  parse(text: string): Value | undefined;
}

export interface BytesNotation extends Notation<Uint8Array> {
  /** The widths in bytes, narrowest first, in which an integer can hold it: its most significant byte comes first. */
  integerWidths: readonly number[];
}
