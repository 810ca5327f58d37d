// @ts-check
// manifests.js MAIN PLATFORM LICENCE [URL]: writes package.json in those two folders, from Cargo.toml.
// LICENCE is that of the program as it is linked, and URL that of the repository.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const PLATFORMS = ["linux-x64", "linux-arm64", "darwin-x64", "darwin-arm64", "win32-x64"];

const [mainFolder, platformFolder, programLicence, url] = process.argv.slice(2);
// npm's spam filter often refuses a new name with "win32" in it, unless that has a scope.
const scope = process.env.NPM_SCOPE ? `@${process.env.NPM_SCOPE.replace(/^@/, "")}/` : "";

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
  // Trusted publishing checks this against the repository that it runs in.
  const repository = url ? { type: "git", url: `git+${url}.git` } : undefined;
  const manifest = { name, version, description, license, repository, ...fields };
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify(manifest, null, 2) + "\n");
}

write(mainFolder, {
  keywords,
  // npm's own semver is in nearly every node_modules, and takes the first name there.
  bin: { semver: "bin/semver", [name]: "bin/semver" },
  engines: { node: ">=16" },
  optionalDependencies: Object.fromEntries(PLATFORMS.map((each) => [`${scope}${name}-${each}`, version])),
});
write(platformFolder, {
  name: `${scope}${name}-${platform}`,
  license: programLicence,
  description: `The ${platform} program of ${name}`,
  os: [process.platform],
  cpu: [process.arch],
  preferUnplugged: true,
});
