const CODES = { bold: 1, dim: 2, inverse: 7, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 };

export type Colour = keyof typeof CODES;
export type Style = Record<Colour, (text: string) => string> & { enabled: boolean };

/** Colours for a terminal, unless NO_COLOR is set. FORCE_COLOR turns them on for a pipe. */
export function styleFor(stream: { isTTY?: boolean }): Style {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : stream.isTTY === true && TERM !== "dumb";
  const enabled = wanted && !NO_COLOR;
  const painters = Object.entries(CODES).map(([name, code]) => [
    name,
    (text: string) => (enabled && text ? `\x1b[${code}m${text}\x1b[0m` : text),
  ]);
  return { ...Object.fromEntries(painters), enabled };
}
