/** Who made a definition, and on what terms: what conversion would otherwise lose. */
import { posix } from "node:path";
import { parseDocument } from "yaml";

export interface Credit {
  file: string;
  license?: string;
  /** Markdown. */
  doc: string;
  /** The comments above the file's first line of content, without their marks. */
  notice: string[];
  /** Its metadata, as written. */
  header: string;
}

const LAYOUT_KEYS = /^(seq|types|enums|instances|params|doc|to-string)\s*:/;

function linesOf(text: string): string[] {
  return text.replace(/^\ufeff/, "").split(/\r\n?|\n/);
}

function leadingComments(text: string, mark: RegExp): string[] {
  const lines = linesOf(text);
  const end = lines.findIndex((line) => line.trim() !== "" && line !== "---" && !mark.test(line));
  return lines.slice(0, end).flatMap((line) => (mark.test(line) ? line.replace(mark, "") : []));
}

export function kaitaiCredit(file: string, text: string): Credit {
  const document = parseDocument(text, { schema: "failsafe" });
  const textAt = (...path: string[]) => {
    const value = document.getIn(path);
    return typeof value === "string" ? value.trim() : "";
  };
  let inLayout = false;
  const header = linesOf(text).filter((line) => {
    if (/^(?:[\w"']|-\w)/.test(line)) inLayout = LAYOUT_KEYS.test(line);
    return !inLayout || line.startsWith("#");
  });
  return {
    file,
    license: textAt("meta", "license") || undefined,
    doc: textAt("doc"),
    notice: leadingComments(text, /^\s*# ?/),
    header: header.join("\n").trim(),
  };
}

export function binfmtCredit(file: string, text: string, license: string | undefined): Credit {
  const notice = leadingComments(text, /^\s*\/\/(?!\/) ?/);
  return { file, license, doc: "", notice, header: notice.join("\n") };
}

/** For the top of a definition, so that the credit goes wherever the definition is fetched. */
export function creditComments(credits: Credit[]): string {
  const lines = credits.flatMap(({ file, license, notice }) => [
    `From ${JSON.stringify(posix.basename(file))}, under the licence ${JSON.stringify(license)}.`,
    ...notice,
  ]);
  return lines.map((line) => `${`// ${line}`.trimEnd()}\n`).join("");
}

export function creditReadme(credits: Credit[]): string {
  const indented = (text: string) => text.replace(/^(?=.)/gm, "    ");
  const sections = credits.flatMap(({ file, license, header, doc }, index) => [
    `${index ? "It includes" : "This definition comes from"} \`${posix.basename(file)}\`, under the licence ${license}.`,
    indented(header),
    index ? doc : "",
  ]);
  return `${[credits[0].doc, "## Credit", ...sections].filter(Boolean).join("\n\n")}\n`;
}
