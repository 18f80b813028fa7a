// Built packages run in Node as they ship. Passing them through Vite is slower, and is not what users get.
export default {
  test: { pool: "threads", testTimeout: 60_000, server: { deps: { external: [/\/dist\//] } } },
};
