/** What each ABI says of C's types. */
import { didYouMean } from "@binfmt/core/language";

export interface Abi {
  name: string;
  system: "linux" | "windows" | "apple" | "none";
  processor: "x86-64" | "i386" | "arm" | "aarch64";
  endian: "little" | "big";
  pointerSize: 4 | 8;
  longSize: 4 | 8;
  /** Of `long long` and `double`. */
  eightByteAlignment: 4 | 8;
  longDouble: { size: number; alignment: number; format?: "x87" | "quad" };
  signedChar: boolean;
  wchar: "int" | "unsigned int" | "unsigned short";
  /** What `aligned` means without a number. */
  biggestAlignment: number;
  /** Whether the type of a bit field without a name counts towards its struct's alignment. */
  unnamedBitFieldsAlign?: boolean;
  /** Whether an enum is only as large as its values need. */
  shortEnums?: boolean;
}

const X86_64: Abi = {
  name: "x86-64",
  system: "linux",
  processor: "x86-64",
  endian: "little",
  pointerSize: 8,
  longSize: 8,
  eightByteAlignment: 8,
  longDouble: { size: 16, alignment: 16, format: "x87" },
  signedChar: true,
  wchar: "int",
  biggestAlignment: 16,
};
const ILP32 = { pointerSize: 4, longSize: 4 } as const;
const DOUBLE = { longDouble: { size: 8, alignment: 8 } };
const AAPCS = { signedChar: false, wchar: "unsigned int", unnamedBitFieldsAlign: true } as const;
const I386: Abi = {
  ...X86_64,
  ...ILP32,
  name: "i386",
  processor: "i386",
  eightByteAlignment: 4,
  longDouble: { size: 12, alignment: 4, format: "x87" },
};
const ARM: Abi = { ...X86_64, ...ILP32, ...DOUBLE, ...AAPCS, name: "arm", processor: "arm", biggestAlignment: 8 };
const AARCH64: Abi = {
  ...X86_64,
  ...AAPCS,
  name: "aarch64",
  processor: "aarch64",
  longDouble: { size: 16, alignment: 16, format: "quad" },
};
const WINDOWS: Abi = { ...X86_64, ...DOUBLE, name: "windows", system: "windows", longSize: 4, wchar: "unsigned short" };

/** Each ABI, and its other spellings, which are matched against a name in lower case with `-` for `_` and spaces. */
const ABIS: [Abi, RegExp][] = [
  [X86_64, /^(linux-)?(x86-?64|amd64|x64)((-pc|-unknown)?-linux(-gnu|-musl)?|-sysv|-system-?v)?$|^(sysv|system-?v)$/],
  [I386, /^(linux-)?(i[3-6]86|x86(-32)?|ia-?32)((-pc|-unknown)?-linux(-gnu|-musl)?|-sysv)?$/],
  [ARM, /^(linux-)?(arm(-?32|hf|el|v[5-7][al]?)?|aarch32)((-unknown)?-linux(-(gnu|musl)eabi(hf)?)?)?$|^32-bit-arm$/],
  [
    { ...ARM, name: "arm-none-eabi", system: "none", shortEnums: true },
    /^(arm|thumb)(v\de?m)?-(none-)?eabi(hf)?$|^cortex-?m(\d+\+?)?$/,
  ],
  [{ ...ARM, name: "armeb", endian: "big" }, /^arm-?(eb|be)((-unknown)?-linux(-gnueabi(hf)?)?)?$/],
  [AARCH64, /^(linux-)?(aarch64|arm-?64)((-unknown)?-linux(-gnu|-musl)?)?$/],
  [{ ...AARCH64, name: "aarch64-be", endian: "big" }, /^(aarch64|arm64)-?be((-unknown)?-linux(-gnu)?)?$/],
  [
    { ...X86_64, ...DOUBLE, name: "apple-arm64", system: "apple", processor: "aarch64" },
    /^(apple|macos|darwin)-(arm64|aarch64|silicon)$|^(arm64|aarch64)-(apple(-darwin|-macosx?|-ios)?|macos|darwin)$/,
  ],
  [WINDOWS, /^(win(dows)?|msvc)(-?(64|x64|x86-64|amd64))?$|^(x86-64|x64|amd64)(-pc)?-(windows(-msvc)?|msvc)$/],
  [
    { ...WINDOWS, ...ILP32, name: "windows-x86", processor: "i386" },
    /^(win(dows)?|msvc)-?(32|x86|i[3-6]86)$|^(x86|i[3-6]86)(-pc)?-(windows(-msvc)?|msvc)$/,
  ],
];

export function abiNamed(spelling = "x86-64"): Abi {
  const plain = spelling.trim().toLowerCase().replace(/[_ ]/g, "-");
  const found = ABIS.find(([, spellings]) => spellings.test(plain));
  if (found) return found[0];
  const names = ABIS.map(([{ name }]) => name);
  throw new RangeError(
    `There is no ABI named ${spelling}.${didYouMean(plain, names)} The choices are ${names.join(", ")}.`,
  );
}

/** The usual name of an ABI, such as `x86-64` for `amd64`. Throws a `RangeError` that lists the choices. */
export function abiName(spelling?: string): string {
  return abiNamed(spelling).name;
}
