exports.loadSingleByte = () => require("@exodus/bytes/single-byte.js");
exports.loadMultiByte = () => require("@exodus/bytes/multi-byte.js");
