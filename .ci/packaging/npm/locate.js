// @ts-check
const platformPackage = `semver-sieve-${process.platform}-${process.arch}`;

/** @returns {string | undefined} The path of the native program, if its package is installed. */
function locate() {
  try {
    return require.resolve(`${platformPackage}/semver${process.platform === "win32" ? ".exe" : ""}`);
  } catch {
    return undefined;
  }
}

module.exports = { locate, platformPackage };
