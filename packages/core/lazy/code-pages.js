import { CODE_PAGES } from "./code-page-tables.js";

export const loadCodePages = () => CODE_PAGES;
