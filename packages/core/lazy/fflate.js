import { deflateSync, Inflate } from "fflate/browser";

export const loadFflate = () => ({ deflateSync, Inflate });
