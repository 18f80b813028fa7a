/** What a compiler for the ABI knows before it reads a header. */
import type { Abi } from "../abi.ts";

export function defines(macros: Record<string, string | number | false>): string {
  return Object.entries(macros)
    .map(([name, value]) => (value === false ? "" : `#define ${name} ${value}\n`))
    .join("");
}

function ones(names: string): string {
  return names.replace(/(\w+) ?/g, "#define $1 1\n");
}

function ofGnuProcessor({ processor, endian, system }: Abi): string {
  const order = endian === "big" ? "EB" : "EL";
  if (processor === "x86-64") return ones("__x86_64__ __x86_64 __amd64__ __amd64");
  if (processor === "i386") return ones("__i386__ __i386 __ILP32__");
  const arm = defines({ __ARM_BIG_ENDIAN: endian === "big" && 1, __ARM_ARCH: processor === "arm" ? 7 : 8 });
  if (processor === "arm") return arm + ones(`__arm__ __ARM_EABI__ __ARM${order}__`);
  return arm + ones(`__aarch64__ __AARCH64${order}__ ${system === "apple" ? "__arm64__" : ""}`);
}

function ofCompiler(abi: Abi): string {
  const wide = abi.pointerSize === 8;
  if (abi.system === "windows") {
    const keywords = { __int8: "char", __int16: "short", __int32: "int", __int64: "long long" };
    const processor = { _WIN64: wide && 1, _M_X64: wide && 100, _M_AMD64: wide && 100, _M_IX86: !wide && 600 };
    return defines({ _WIN32: 1, _MSC_VER: 1930, _MSC_EXTENSIONS: 1, ...processor, ...keywords });
  }
  const system = {
    linux: "__linux__ __linux __gnu_linux__ __unix__ __unix __ELF__",
    apple: "__APPLE__ __MACH__",
    none: "__ELF__",
  };
  return [
    defines({ __GNUC__: 12, __GNUC_MINOR__: 2, __GNUC_PATCHLEVEL__: 0, __USER_LABEL_PREFIX__: "" }),
    defines({ __LP64__: wide && 1, _LP64: wide && 1, __SIZEOF_INT128__: wide && 16 }),
    ofGnuProcessor(abi),
    ones(system[abi.system]),
  ].join("");
}

/** The signed type of that many bits. */
export function typeOfWidth({ longSize, system }: Abi, bits: number): string {
  const widest = longSize === 8 && system !== "apple" ? "long" : "long long";
  return { 8: "char", 16: "short", 32: "int" }[bits] ?? widest;
}

export function predefined(abi: Abi): string {
  const { pointerSize, longSize, endian } = abi;
  const address = typeOfWidth(abi, pointerSize * 8);
  const order = `__ORDER_${endian.toUpperCase()}_ENDIAN__`;
  const sizes = {
    ...{ SHORT: 2, INT: 4, LONG: longSize, LONG_LONG: 8, FLOAT: 4, DOUBLE: 8, LONG_DOUBLE: abi.longDouble.size },
    ...{ POINTER: pointerSize, SIZE_T: pointerSize, PTRDIFF_T: pointerSize, WCHAR_T: abi.system === "windows" ? 2 : 4 },
  };
  const macros = defines({
    __STDC__: abi.system !== "windows" && 1,
    __STDC_HOSTED__: 1,
    __STDC_VERSION__: "201710L",
    __CHAR_BIT__: 8,
    __CHAR_UNSIGNED__: !abi.signedChar && 1,
    __BIGGEST_ALIGNMENT__: abi.biggestAlignment,
    __ORDER_LITTLE_ENDIAN__: 1234,
    __ORDER_BIG_ENDIAN__: 4321,
    __ORDER_PDP_ENDIAN__: 3412,
    __BYTE_ORDER__: order,
    __FLOAT_WORD_ORDER__: order,
    __LITTLE_ENDIAN__: abi.system === "apple" && 1,
    __SCHAR_MAX__: 127,
    __SHRT_MAX__: 32767,
    __INT_MAX__: 2147483647,
    __LONG_MAX__: `${2n ** BigInt(longSize * 8 - 1) - 1n}L`,
    __LONG_LONG_MAX__: "9223372036854775807LL",
    __SIZE_TYPE__: `unsigned ${address}`,
    __PTRDIFF_TYPE__: address,
    __INTPTR_TYPE__: address,
    __UINTPTR_TYPE__: `unsigned ${address}`,
    __WCHAR_TYPE__: abi.wchar,
    __WINT_TYPE__: abi.system === "windows" ? "unsigned short" : "unsigned int",
    ...Object.fromEntries(Object.entries(sizes).map(([name, size]) => [`__SIZEOF_${name}__`, size])),
  });
  // Headers often count on the file that includes them for these.
  const exact = [8, 16, 32, 64].map((bits) => {
    const type = typeOfWidth(abi, bits);
    return `#define __INT${bits}_TYPE__ signed ${type}
      #define __UINT${bits}_TYPE__ unsigned ${type}
      typedef signed ${type} int${bits}_t; typedef unsigned ${type} uint${bits}_t;\n`;
  });
  return `${macros}${ofCompiler(abi)}${exact.join("")}
    typedef __SIZE_TYPE__ size_t, uintptr_t; typedef __PTRDIFF_TYPE__ ptrdiff_t, intptr_t;
    typedef __WCHAR_TYPE__ wchar_t; typedef _Bool bool;
    #if __SIZEOF_INT128__
    typedef __int128 __int128_t; typedef unsigned __int128 __uint128_t;
    #endif`;
}
