// Preloaded into the CLI on Linux, so that `rename` fails as it does on Windows.
const fs = require("node:fs");
const { resolve } = require("node:path");

Object.defineProperty(process, "platform", { value: "win32" });
/** Renames onto a file of this name fail that many times, as while a virus scanner reads it. */
const [heldName, heldTimes] = (process.env.HELD ?? "").split(":");
let refusals = Number(heldTimes ?? 0);

function isOpen(path) {
  const links = fs.readdirSync("/proc/self/fd").map((fd) => `/proc/self/fd/${fd}`);
  return links.some((link) => fs.existsSync(link) && fs.readlinkSync(link) === resolve(path));
}

function refuse(target) {
  if (isOpen(target) || (heldName && target.endsWith(heldName) && refusals-- > 0)) {
    throw Object.assign(new Error("operation not permitted"), { code: "EPERM", syscall: "rename" });
  }
}

const [rename, renameSync] = [fs.promises.rename, fs.renameSync];
fs.promises.rename = async (from, to) => refuse(to) ?? rename(from, to);
fs.renameSync = (from, to) => refuse(to) ?? renameSync(from, to);
