#!/usr/bin/env node
// @ts-check
// Runs the native program, with this process's streams, signals and exit code.
const { accessSync, constants } = require("node:fs");
const { optionalDependencies } = require("../package.json");

/** @type {NodeJS.Signals[]} */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
const isWindows = process.platform === "win32";

/**
 * Exit 1 would read as "no match".
 * @param {string} cause
 * @returns {never}
 */
function fail(cause) {
  console.error(`semver: error: ${cause}`);
  process.exit(2);
}

/** @returns {string} The path of the native program. */
function locate() {
  const platform = `${process.platform}-${process.arch}`;
  const name =
    Object.keys(optionalDependencies).find((name) => name.endsWith(`-${platform}`)) ??
    fail(`there is no package for ${platform}`);
  try {
    return require.resolve(`${name}/semver${isWindows ? ".exe" : ""}`);
  } catch {
    return fail(`${name} is not installed: optional dependencies were left out`);
  }
}

/**
 * Where node can, the program takes the place of this process, which saves starting another.
 * @param {string} program
 */
function tryToBecome(program) {
  if (isWindows || !process.execve) return;
  try {
    // A failed execve aborts node without a usable message.
    accessSync(program, constants.X_OK);
    process.execve(program, process.argv.slice(1), process.env);
  } catch {
    // Starting it as a child reports the cause.
  }
}

/** @param {string} program */
function runAsChild(program) {
  const { spawn } = require("node:child_process");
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
}

const program = locate();
tryToBecome(program);
runAsChild(program);
