exports.loadFflate = () => require("fflate/browser");
