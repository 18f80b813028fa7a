import config from "./vitest.config.js";

export default { test: { ...config.test, include: ["packages/{codecs,formats/*}/test/*.tools.ts"] } };
