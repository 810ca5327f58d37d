#!/usr/bin/env node
// @ts-check
// Runs the native program, and passes on its streams, signals and exit code.
const { spawn } = require("node:child_process");
const { locate, platformPackage } = require("../locate.js");

/** @type {NodeJS.Signals[]} */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

/**
 * Exit 1 would read as "no match".
 * @param {string} cause
 * @returns {never}
 */
function fail(cause) {
  console.error(`semver: error: ${cause}`);
  process.exit(2);
}

const program =
  locate() ??
  fail(`${platformPackage} is not installed: optional dependencies were left out, or it does not exist`);

// These come first, so that no signal can end this process and leave the program running.
for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
// The name that it was called by can choose a dialect.
const child = spawn(program, process.argv.slice(2), { stdio: "inherit", argv0: process.argv[1] });
child.on("error", (error) => fail(`cannot run ${program}: ${error.message}`));
child.on("exit", (code, signal) => {
  process.exitCode = code ?? 2;
  if (signal) {
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }
});
