export { LanguageService } from "./service.ts";
export * from "./types.ts";
