const LIGHT = ["ascii", "latin1", "cp437", "mutf8", "utf16le", "utf16be", "utf16bom", "utf32le", "utf32be"] as const;

export type LightEncoding = (typeof LIGHT)[number];

export interface ResolvedEncoding {
  name: string;
  /** Bytes in a code unit, and so in a terminator. */
  unit: 1 | 2 | 4;
  /** Its constant in the runtime. The others, but for UTF-8, come from `codePage(name)` or `legacyEncoding(name)`. */
  light?: LightEncoding;
  /** A DOS or EBCDIC code page, in which even ASCII's characters may have other bytes. */
  codePage?: boolean;
  /** The single-byte encoding that reads what is not valid UTF-8, as in "utf-8 or cp437". */
  fallback?: ResolvedEncoding;
}

/** The DOS and EBCDIC code pages of lazy/code-page-tables.js, and their other labels. */
const CODE_PAGES: Record<string, string> = {
  cp037: "037 cp37 ibm037 csibm037 ebcdiccpus ebcdiccpca ebcdiccpnl ebcdiccpwt",
  cp273: "273 ibm273 csibm273",
  cp424: "424 ibm424 csibm424 ebcdiccphe",
  cp500: "500 ibm500 csibm500 ebcdiccpbe ebcdiccpch",
  cp720: "720 dos720",
  cp737: "737 ibm737",
  cp775: "775 ibm775 cspc775baltic",
  cp850: "850 ibm850 cspc850multilingual",
  cp852: "852 ibm852 cspcp852",
  cp855: "855 ibm855 csibm855",
  cp856: "856 ibm856",
  cp857: "857 ibm857 csibm857",
  cp858: "858 ibm858 ibm00858 csibm858",
  cp860: "860 ibm860 csibm860",
  cp861: "861 ibm861 csibm861 cpis",
  cp862: "862 ibm862 cspc862latinhebrew",
  cp863: "863 ibm863 csibm863",
  cp864: "864 ibm864 csibm864",
  cp865: "865 ibm865 csibm865",
  cp869: "869 ibm869 csibm869 cpgr",
  cp875: "875 ibm875",
  cp1026: "1026 ibm1026 csibm1026",
  cp1125: "1125 ibm1125 cp866u ruscii",
  cp1140: "1140 ibm1140 ibm01140",
};

/**
 * Each encoding's other labels, as `labelKey` leaves them. They are WHATWG's, except that ASCII and Latin-1 mean
 * themselves, and that "replacement", which reads no text, is left out.
 */
const LABELS: Record<string, string> = {
  "utf-8": "unicode11utf8 unicode20utf8 xunicode20utf8 cp65001",
  "mutf-8": "modifiedutf8",
  "utf-16le": "utf16 ucs2 ucs2le unicode unicodefeff csunicode iso10646ucs2",
  "utf-16be": "ucs2be unicodefffe",
  "utf-16-bom": "ucs2bom",
  "utf-32le": "ucs4le",
  "utf-32be": "ucs4be",
  ascii: "usascii ansix341968 iso646us",
  latin1: "iso88591 iso885911987 l1 cp819 ibm819 csisolatin1 isoir100",
  cp437: "437 ibm437 cspc8codepage437",
  ibm866: "866 cp866 csibm866",
  "iso-8859-2": "iso885921987 l2 latin2 csisolatin2 isoir101",
  "iso-8859-3": "iso885931988 l3 latin3 csisolatin3 isoir109",
  "iso-8859-4": "iso885941988 l4 latin4 csisolatin4 isoir110",
  "iso-8859-5": "iso885951988 cyrillic csisolatincyrillic isoir144",
  "iso-8859-6":
    "iso885961987 iso88596e iso88596i csiso88596e csiso88596i arabic csisolatinarabic asmo708 ecma114 isoir127",
  "iso-8859-7": "iso885971987 greek greek8 csisolatingreek suneugreek ecma118 elot928 isoir126",
  "iso-8859-8": "iso885981988 iso88598e csiso88598e hebrew csisolatinhebrew visual isoir138",
  "iso-8859-8-i": "csiso88598i logical",
  "iso-8859-10": "l6 latin6 csisolatin6 isoir157",
  "iso-8859-13": "latin7",
  "iso-8859-14": "latin8",
  "iso-8859-15": "l9 latin9 csisolatin9",
  "iso-8859-16": "latin10",
  "koi8-r": "koi koi8 cskoi8r",
  "koi8-u": "koi8ru",
  macintosh: "mac macroman xmacroman csmacintosh",
  "x-mac-cyrillic": "maccyrillic xmacukrainian",
  "windows-874": "cp874 dos874 iso885911 tis620",
  "windows-1250": "cp1250 xcp1250",
  "windows-1251": "cp1251 xcp1251",
  "windows-1252": "cp1252 xcp1252",
  "windows-1253": "cp1253 xcp1253",
  "windows-1254": "cp1254 xcp1254 iso88599 iso885991989 l5 latin5 csisolatin5 isoir148",
  "windows-1255": "cp1255 xcp1255",
  "windows-1256": "cp1256 xcp1256",
  "windows-1257": "cp1257 xcp1257",
  "windows-1258": "cp1258 xcp1258",
  gbk: "xgbk cp936 euccn chinese gb2312 gb231280 csgb2312 csiso58gb231280 isoir58",
  gb18030: "cp54936",
  big5: "cp950 big5hkscs cnbig5 csbig5 xxbig5",
  "euc-jp": "xeucjp cseucpkdfmtjapanese",
  "iso-2022-jp": "csiso2022jp",
  shift_jis: "sjis xsjis cp932 ms932 mskanji windows31j csshiftjis",
  "euc-kr": "cp949 windows949 korean ksc5601 ksc56011987 ksc56011989 csksc56011987 cseuckr isoir149",
  "x-user-defined": "userdefined",
  ...CODE_PAGES,
};

export const ENCODING_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(LABELS);

function labelKey(label: string): string {
  return label.toLowerCase().replace(/[-_.:\s]/g, "");
}

/** Letter case and punctuation do not matter. */
export function resolveEncoding(label: string): ResolvedEncoding | undefined {
  const key = labelKey(label);
  const fallback = /^utf8or(latin1|cp437|windows125\d|macintosh)$/.test(key) && resolveEncoding(key.slice(6));
  if (fallback) return { name: `utf-8 or ${fallback.name}`, unit: 1, fallback };
  const name = ENCODING_NAMES.find((known) => labelKey(known) === key || LABELS[known].split(" ").includes(key));
  if (name === undefined) return undefined;
  const unit = name.startsWith("utf-16") ? 2 : name.startsWith("utf-32") ? 4 : 1;
  if (Object.hasOwn(CODE_PAGES, name)) return { name, unit, codePage: true };
  const light = LIGHT.find((constant) => constant === labelKey(name));
  return light ? { name, unit, light } : { name, unit };
}
