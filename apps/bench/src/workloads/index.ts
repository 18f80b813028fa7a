import type { Workload } from "../workload.ts";
import { gifFile, midiFile, peFile, pngFile } from "./formats.ts";
import { ipv4 } from "./ipv4.ts";
import { points } from "./points.ts";
import { records, unicode } from "./records.ts";
import { samples } from "./samples.ts";
import { unions } from "./unions.ts";
import { varints } from "./varints.ts";

const all = {
  points,
  ipv4,
  records,
  samples,
  unions,
  varints,
  unicode,
  gif: gifFile,
  png: pngFile,
  pe: peFile,
  midi: midiFile,
};

export const workloads = all as Record<string, Workload>;
