exports.loadCodePages = () => require("./code-page-tables.js").CODE_PAGES;
