// Answers one JSON request a line with npm's semver: `["command", words]` runs its real
// command-line script without a new process, and `[name, arguments]` calls a library function.
'use strict'

const fs = require('node:fs')
const { createRequire } = require('node:module')
const readline = require('node:readline')

const scriptPath = require.resolve('semver/bin/semver.js', { paths: [process.argv[2]] })
const load = createRequire(scriptPath)
const library = load('..')
const script = new Function('require', 'process', 'console',
  fs.readFileSync(scriptPath, 'utf8').replace(/^#!.*/, ''))

function command (words) {
  let printed = ''
  const quiet = () => {}
  const exit = () => { throw new Error('exit') }
  try {
    script(load, { argv: ['node', 'semver', ...words], exit },
      { log: line => { printed += `${line}\n` }, warn: quiet, error: quiet })
    return printed
  } catch {
    // The script's only other exit code is 1, which is node's for an exception too.
    return null
  }
}

function call (name, parameters) {
  try {
    return library[name](...parameters)
  } catch {
    return 'throws'
  }
}

readline.createInterface({ input: process.stdin }).on('line', line => {
  const [name, parameters] = JSON.parse(line)
  console.log(JSON.stringify(name === 'command' ? command(parameters) : call(name, parameters)))
})
