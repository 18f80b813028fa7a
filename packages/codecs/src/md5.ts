import { md5 as portable } from "@noble/hashes/legacy.js";
import { type Digest, digestOf } from "./shared/digest.ts";

export const md5: Digest = (parts) => digestOf("md5", portable, parts);
