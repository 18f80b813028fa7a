export { compileFile } from "./compile-file.ts";
export { type FileContent, replaceFile } from "./replace-file.ts";
export { readValue, writeValue } from "./values.ts";
