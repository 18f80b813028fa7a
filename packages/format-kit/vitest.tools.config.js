import config from "./vitest.config.js";

export default { test: { ...config.test, include: ["packages/{cli,codecs,formats/*}/test/*.tools.ts"] } };
