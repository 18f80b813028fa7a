import config from "./vitest.config.js";

export default { test: { ...config.test, include: ["packages/formats/*/test/*.tools.ts"] } };
