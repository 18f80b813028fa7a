// Each `require` is spelled out for bundlers, and stands in the `try` so that they let it be missing.
exports.loadPackaged = (name) => {
  try {
    if (name === "brotli") return require("@binfmt/codecs/brotli");
    if (name === "bzip2") return require("@binfmt/codecs/bzip2");
    if (name === "lz4") return require("@binfmt/codecs/lz4");
    if (name === "lz4block") return require("@binfmt/codecs/lz4block");
    if (name === "lzma") return require("@binfmt/codecs/lzma");
    if (name === "md5") return require("@binfmt/codecs/md5");
    if (name === "sha1") return require("@binfmt/codecs/sha1");
    if (name === "sha256") return require("@binfmt/codecs/sha256");
    if (name === "snappy") return require("@binfmt/codecs/snappy");
    if (name === "unsync") return require("@binfmt/codecs/unsync");
    if (name === "xz") return require("@binfmt/codecs/xz");
    if (name === "zstd") return require("@binfmt/codecs/zstd");
  } catch (error) {
    // Node's errors and those of bundles have no code in common, but all name what is missing.
    if (!String(error?.message).includes("@binfmt/codecs")) throw error;
  }
};
