// Each `require` is spelled out for bundlers, and stands in the `try` so that they let it be missing.
exports.loadPackaged = (name) => {
  try {
    if (name === "md5") return require("@binfmt/codecs/md5");
    if (name === "sha1") return require("@binfmt/codecs/sha1");
    if (name === "sha256") return require("@binfmt/codecs/sha256");
  } catch (error) {
    // Node's errors and those of bundles have no code in common, but all name what is missing.
    if (!String(error?.message).includes("@binfmt/codecs")) throw error;
  }
};
