import type { deflateSync, Inflate } from "fflate/browser";

export function loadFflate(): { deflateSync: typeof deflateSync; Inflate: typeof Inflate };
