import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bundle, DECODE_ONLY } from "../src/bundle-size.ts";
import { checkResults } from "../src/check.ts";
import { load } from "../src/peers.ts";
import { workloads } from "../src/workloads/index.ts";

test.each(Object.keys(workloads))("every contender of %s gives the same result", { timeout: 60_000 }, async (name) => {
  const { value, bytes } = workloads[name].make(1);
  for (const make of Object.values(workloads[name].contenders)) {
    const contender = await make();
    expect(() => checkResults(contender, value, bytes)).not.toThrow();
  }
});

test("a browser bundle that only decodes GIF works, within 8 KB", { timeout: 60_000 }, async () => {
  const { code, gzipped } = await bundle(DECODE_ONLY);
  const { decode } = await import(`data:text/javascript;base64,${btoa(code)}`);
  expect(decode(readFileSync(load.resolve("@formats/gif/samples/still.gif"))).width).toBe(48);
  expect(gzipped).toBeLessThanOrEqual(8000);
});
