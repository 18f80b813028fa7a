import config from "./vitest.config.js";

export default { test: { ...config.test, include: ["packages/{c,cli,codecs,formats/*}/test/*.tools.ts"] } };
