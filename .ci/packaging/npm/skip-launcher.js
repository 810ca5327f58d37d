// @ts-check
// Puts the native program in the launcher's place, so that a call does not start node.
const fs = require("node:fs");
const path = require("node:path");
const { locate } = require("./locate.js");

// Only npm on Unix links straight to the file. The shims of the others would hand it to node.
const isLinked = process.platform !== "win32" && process.env.npm_config_user_agent?.startsWith("npm/");
const program = locate();
if (isLinked && program) {
  const launcher = path.join(__dirname, "bin", "semver");
  fs.copyFileSync(program, `${launcher}.new`);
  fs.chmodSync(`${launcher}.new`, 0o755);
  fs.renameSync(`${launcher}.new`, launcher);
}
