import { compile } from "@binfmt/core";
import { expect, test } from "vitest";
import { importHeader } from "../src/index.ts";

/** `^` marks the place of the error. */
function expectError(marked, message, type = "s") {
  const lines = marked.split("^")[0].split("\n");
  const place = `a.h:${lines.length}:${lines.at(-1).length + 1}: `;
  const load = () => importHeader(marked.replace("^", ""), { file: "a.h", type });
  expect(load).toThrow(place);
  expect(load).toThrow(message);
}

test.each([
  ["struct s { ^pid_t a; };", "no type `pid_t`"],
  ["struct s { char a[^N]; };", "no constant `N`"],
  ["static const int ^N = 2; struct s { char a[N]; };", "is a variable"],
  ["struct s { char a[^2.5]; };", "not an integer"],
  ["struct s { char a[^-1]; };", "-1 items"],
  ["struct s { char a[1 ^/ 0]; };", "divides by zero"],
  ["struct s { char ^a[1ull << 40][1ull << 40]; };", "too large"],
  ["struct t; struct s { struct t ^a; };", "not defined"],
  ["struct s { struct s ^a; };", "not defined"],
  ["struct s { char ^a : 9; };", "from 1 to 8"],
  ["struct s { float ^a : 2; };", "integer type"],
  ["struct s { int ^a : 2 __attribute__((aligned(8))); };", "alignment of its own"],
  ["struct s { char ^a[]; int b; };", "last member"],
  ["struct s { int a; union { int ^a; }; };", "twice"],
  ["struct s { int a; }; struct ^s { char a; };", "twice"],
  ["typedef int v __attribute__((^vector_size(16))); struct s { v a; };", "vector_size"],
  ['struct __attribute__((^scalar_storage_order("big-endian"))) s { int a; };', "scalar_storage_order"],
  ["struct s { int a : 1; } __attribute__((^ms_struct));", "ms_struct"],
  ["struct [[gnu::^packed]] s { int a; };", "in this form"],
  ["struct s { int a __attribute__((^aligned(3))); };", "power of two"],
  ["struct t { char a[3]; }; struct s { ^_Atomic struct t a; };", "_Atomic"],
  ["struct s { ^_BitInt(7) a; };", "_BitInt"],
  [
    "#^pragma scalar_storage_order big-endian\nstruct s { int a; };\n#pragma scalar_storage_order default",
    "affects layout",
  ],
  ["#^pragma pack(3)\nstruct s { int a; };\n#pragma pack()", "1, 2, 4, 8 or 16"],
  ["#define N 1\n#^pragma pack(push, N)\nstruct s { int a; };\n#pragma pack(pop)", "disagree"],
  ["struct ^s {\n#pragma pack(1)\nint a; };", "within a struct"],
  ["struct s { char a; int b; } ^__packed;", "looks like a macro"],
  ["typedef struct { char a; int b; } ^PACKED s;", "looks like a macro"],
  ["typedef ^__packed struct { char a; int b; } s;", "`__packed`"],
  ["struct PACKED s ^{ char a; int b; };", "Expected `;`"],
  ["struct s { char a; int b ^ALIGNED(8); };", "Is it a macro?"],
  ["struct s { ^__IO uint32_t a; };", "`__IO`"],
  ["enum e { A = ^f(1), B }; struct s { char a[B]; };", "`f`"],
  ['struct s { long a; };\n^_Static_assert(sizeof(struct s) == 4, "");', "false for x86-64"],
  ["struct s { int a; ^const static int b; };", "C++"],
  ["struct s { struct { char a; int b; } ^PACKED; };", "looks like a macro"],
  ["struct s { int a; ^public: int b; };", "`public`"],
])("%s stops only the types that use it", (marked, message) => {
  expectError(marked, message);
  const source = `${marked.replace("^", "")}\nstruct other { struct s *pointer; };`;
  expect(compile(importHeader(source, { type: "other" })).encode({ pointer: 0n })).toHaveLength(8);
});

test.each([
  ['#include ^"missing.h"', "not found"],
  ["#include ^<missing.h>", "not found"],
  ["#^error no", "#error no"],
  ["#^if 1", "no `#endif`"],
  ["#^endif", "no `#if`"],
  ["#if ^F(1)\n#endif", "not a macro"],
  ["#if ^BYTE_ORDER == BIG_ENDIAN\n#endif", "<endian.h>"],
  ["#define F(a) a\n^F(1, 2)", "takes 1 argument"],
  ["^/* open", "no end"],
  ["^PACK_BEGIN\nstruct t { int a; };", "`PACK_BEGIN`"],
])("%s stops every type", (marked, message) => expectError(`${marked}\nstruct s { int a; };`, message));

test("functions, variables and C++ are skipped", () => {
  const source = `extern "C" {
    API int f(struct s *p, ...) __asm__("g") __attribute__((nonnull(1)));
    static inline int g(void) { struct s { long a; } b = { 1 }; return b.a; }
    EXPORT(int) h(void) { return '}'; }
    static const char *const names[] = { "a", "};" }, *last;
    template <typename T> class box { T a; };
    struct s { char a; };
  }`;
  expect(compile(importHeader(source, { type: "s" })).encode({ a: 1 })).toEqual(Uint8Array.of(1));
});

test.each([
  [undefined, "Choose the type to use (--type): entry, tail."],
  ["entri", "Did you mean `entry`?"],
  ["x", "It has entry, tail."],
  ["union entry", "was declared as `struct`"],
  ["entry x", "`entry[]`"],
  ["tail[]", "flexible array"],
])("the choice of %s", (type, message) => {
  expect(() => importHeader("struct entry { int a; }; struct tail { int n, a[]; };", { type })).toThrow(message);
});

test("runaway headers end in an error", { timeout: 60_000 }, () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n} M${n + 1} M${n + 1}`).join("\n");
  const self = '#include "a.h"';
  for (const source of [`${doubling}\nM0`, self, `char a[${"(".repeat(50_000)}];`])
    expect(() => importHeader(source, { readFile: () => self })).toThrow(expect.objectContaining({ code: "limit" }));
});
