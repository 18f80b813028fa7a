import { sha1 as portable } from "@noble/hashes/legacy.js";
import { type Digest, digestOf } from "./shared/digest.ts";

export const sha1: Digest = (parts) => digestOf("sha1", portable, parts);
