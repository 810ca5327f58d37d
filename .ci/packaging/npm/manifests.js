// @ts-check
// manifests.js MAIN PLATFORM: writes package.json in those two folders, from Cargo.toml.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const PLATFORMS = ["linux-x64", "linux-arm64", "darwin-x64", "darwin-arm64", "win32-x64"];

const platform = `${process.platform}-${process.arch}`;
if (!PLATFORMS.includes(platform)) throw new Error(`add ${platform} to PLATFORMS`);

const metadata = execFileSync("cargo", ["metadata", "--no-deps", "--format-version=1"]);
/** @type {{name: string, version: string, description: string, license: string, keywords: string[]}} */
const { name, version, description, license, keywords } = JSON.parse(metadata.toString()).packages[0];

/**
 * @param {string} folder
 * @param {object} fields
 */
function write(folder, fields) {
  const manifest = { name, version, description, license, ...fields };
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify(manifest, null, 2) + "\n");
}

write(process.argv[2], {
  keywords,
  // npm's own semver is in nearly every node_modules, and takes the first name there.
  bin: { semver: "bin/semver", [name]: "bin/semver" },
  scripts: { postinstall: "node skip-launcher.js" },
  engines: { node: ">=16" },
  optionalDependencies: Object.fromEntries(PLATFORMS.map((each) => [`${name}-${each}`, version])),
});
write(process.argv[3], {
  name: `${name}-${platform}`,
  description: `The ${platform} program of ${name}`,
  os: [process.platform],
  cpu: [process.arch],
  preferUnplugged: true,
});
