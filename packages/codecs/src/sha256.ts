import { sha256 as portable } from "@noble/hashes/sha2.js";
import { type Digest, digestOf } from "./shared/digest.ts";

export const sha256: Digest = (parts) => digestOf("sha256", portable, parts);
