/** The system headers that need no file. They give types and limits, as functions do not matter here. */
import type { Abi } from "../abi.ts";
import { defines, typeOfWidth } from "./predefined.ts";

/** Where glibc is installed, its versions of these headers bring more, which others count on. */
function fromGlibc(...names: string[]): string {
  return `#if __linux__ && __has_include(<bits/wordsize.h>)\n${names.map((name) => `#include <${name}>\n`).join("")}#endif\n`;
}

function stdint(abi: Abi): string {
  const family = (name: string, bits: number) => {
    const [type, macro] = [typeOfWidth(abi, bits), name.toUpperCase()];
    const [long, unsigned] = [bits === 64 ? "LL" : "", bits >= 32 ? "U" : ""];
    return `typedef signed ${type} ${name}_t; typedef unsigned ${type} u${name}_t;\n${defines({
      [`${macro}_MAX`]: `${2n ** BigInt(bits - 1) - 1n}${long}`,
      [`${macro}_MIN`]: `(-${macro}_MAX - 1)`,
      [`U${macro}_MAX`]: `${2n ** BigInt(bits) - 1n}${unsigned}${long}`,
      [`${macro}_C(n)`]: long ? "n##LL" : "n",
      [`U${macro}_C(n)`]: unsigned ? `n##U${long}` : "n",
    })}`;
  };
  // The C library chooses these: glibc, Microsoft's, Apple's and newlib.
  const fast = (bits: number) =>
    ({
      linux: bits === 8 ? 8 : Math.max(bits, abi.pointerSize * 8),
      windows: bits === 16 ? 32 : bits,
      apple: bits,
      none: Math.max(bits, 32),
    })[abi.system];
  return [
    ...[8, 16, 32, 64].flatMap((bits) => [
      family(`int${bits}`, bits),
      family(`int_least${bits}`, bits),
      family(`int_fast${bits}`, fast(bits)),
    ]),
    family("intptr", abi.pointerSize * 8),
    family("intmax", 64),
    defines({ SIZE_MAX: "UINTPTR_MAX", PTRDIFF_MAX: "INTPTR_MAX", PTRDIFF_MIN: "INTPTR_MIN" }),
    defines({
      WCHAR_MAX: { int: "INT32_MAX", "unsigned int": "UINT32_MAX", "unsigned short": "UINT16_MAX" }[abi.wchar],
    }),
    abi.system === "linux" ? defines({ __WORDSIZE: abi.pointerSize * 8 }) : "",
  ].join("");
}

function limits({ signedChar }: Abi): string {
  const family = (name: string, max: string, unsigned: string) =>
    defines({
      [`${name}_MAX`]: max,
      [`${name}_MIN`]: `(-${max} - 1)`,
      [`U${name.replace("SCHAR", "CHAR")}_MAX`]: `(${max} * 2${unsigned} + 1)`,
    });
  return [
    fromGlibc("features.h", "bits/posix1_lim.h"),
    family("SCHAR", "__SCHAR_MAX__", ""),
    family("SHRT", "__SHRT_MAX__", ""),
    family("INT", "__INT_MAX__", "U"),
    family("LONG", "__LONG_MAX__", "UL"),
    family("LLONG", "__LONG_LONG_MAX__", "ULL"),
    defines({ CHAR_BIT: 8, CHAR_MIN: signedChar ? "SCHAR_MIN" : 0, CHAR_MAX: signedChar ? 127 : 255 }),
  ].join("");
}

/** A compiler brings these itself, so they come before any file of their name. */
export function compilerHeader(name: string, abi: Abi): string | undefined {
  const pack = /^pshpack(1|2|4|8|16)\.h$/.exec(name)?.[1];
  if (pack) return `#pragma pack(push, ${pack})`;
  switch (name) {
    case "poppack.h":
      return "#pragma pack(pop)";
    case "stdint.h":
    case "inttypes.h":
      return `#pragma once\n${fromGlibc("features.h")}${stdint(abi)}`;
    case "limits.h":
      return limits(abi);
    case "stddef.h":
      return defines({ NULL: "((void *)0)", "offsetof(type, member)": "__builtin_offsetof(type, member)" });
    case "stdbool.h":
      return defines({ bool: "_Bool", true: 1, false: 0, __bool_true_false_are_defined: 1 });
    case "stdalign.h":
      return defines({ alignas: "_Alignas", alignof: "_Alignof" });
    case "uchar.h":
      return "typedef unsigned short char16_t; typedef unsigned int char32_t;";
    case "stdarg.h":
    case "stdnoreturn.h":
    case "stdatomic.h":
      return "";
    case "float.h":
      return defines({
        FLT_RADIX: 2,
        FLT_MANT_DIG: 24,
        DBL_MANT_DIG: 53,
        LDBL_MANT_DIG: { x87: 64, quad: 113, double: 53 }[abi.longDouble.format ?? "double"],
      });
  }
}

const LIBRARY =
  /^(assert|ctype|errno|fcntl|locale|malloc|math|memory|signal|stdio|stdlib|string|strings|time|unistd|wchar|wctype)\.h$/;

const WINDOWS_TYPES = `
  typedef char CHAR; typedef wchar_t WCHAR; typedef void *HANDLE, *PVOID, *LPVOID; typedef float FLOAT;
  typedef uint8_t BYTE, UCHAR, BOOLEAN, UINT8; typedef int8_t INT8;
  typedef uint16_t WORD, USHORT, UINT16; typedef int16_t SHORT, INT16;
  typedef uint32_t DWORD, UINT, ULONG, UINT32, DWORD32; typedef int32_t BOOL, INT, LONG, INT32, HRESULT;
  typedef uint64_t ULONGLONG, DWORDLONG, DWORD64, ULONG64, UINT64; typedef int64_t LONGLONG, LONG64, INT64;
  typedef uintptr_t SIZE_T, UINT_PTR, ULONG_PTR, DWORD_PTR; typedef intptr_t INT_PTR, LONG_PTR;
  typedef struct { DWORD Data1; WORD Data2, Data3; BYTE Data4[8]; } GUID;
  typedef struct { DWORD dwLowDateTime, dwHighDateTime; } FILETIME;
  #define MAX_PATH 260`;

/** These stand in where the C library of the ABI is not installed. What they lack is an error where it is used. */
export function standInHeader(name: string, abi: Abi): string | undefined {
  const once = "#pragma once\n#include <stddef.h>\n";
  const windows = abi.system === "windows";
  if (name === "stdlib.h" && !windows) return `${once}#include <sys/types.h>`;
  if (name === "time.h" && (windows || abi.system === "apple")) return `${once}typedef int64_t time_t;`;
  if (LIBRARY.test(name)) return once;
  // glibc's list of missing functions, which is installed for only some of the ABIs that its headers serve.
  if (/^gnu\/stubs-\w+\.h$/.test(name)) return "";
  if (/^(windows|windef|minwindef|winnt|basetsd)\.h$/i.test(name)) return windows ? once + WINDOWS_TYPES : undefined;
  switch (name) {
    // What elf.h includes. It serves for any ABI, and bits/auxv.h only numbers the kernel's notes.
    case "bits/auxv.h":
    case "features.h":
    case "sys/cdefs.h":
      return defines({ __BEGIN_DECLS: "", __END_DECLS: "" });
    case "sys/types.h":
      if (windows) return once;
      return `${once}#include <endian.h>\ntypedef ptrdiff_t ssize_t;
        typedef uint8_t u_char, u_int8_t; typedef uint16_t u_short, u_int16_t; typedef uint32_t u_int, u_int32_t;
        typedef unsigned long u_long; typedef uint64_t u_int64_t;`;
    case "endian.h":
    case "sys/endian.h":
    case "machine/endian.h":
      return ["", "_", "__"]
        .map((prefix) => ({
          [`${prefix}LITTLE_ENDIAN`]: 1234,
          [`${prefix}BIG_ENDIAN`]: 4321,
          [`${prefix}BYTE_ORDER`]: "__BYTE_ORDER__",
        }))
        .map(defines)
        .join("");
    case "linux/types.h":
      return [8, 16, 32, 64]
        .map((n) => `typedef int${n}_t __s${n}; typedef uint${n}_t __u${n}${n > 8 ? `, __le${n}, __be${n}` : ""};`)
        .join("");
  }
}
