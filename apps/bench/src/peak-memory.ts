import { readFileSync } from "node:fs";

/** Of this process. On Linux, `maxRSS` would start at what its parent held. */
export function peakMebibytes(): number {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS / 1024;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1]) / 1024;
}
