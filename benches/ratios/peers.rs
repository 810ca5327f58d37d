//! The other programs to measure, as far as they are installed.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::measure::Job;

const SORT_SCRIPT: &str = "
    const semver = require(process.argv[1]);
    const lines = require('fs').readFileSync(0, 'utf8').split('\\n');
    console.log(lines.map(line => semver.parse(line)).filter(Boolean).sort(semver.compare).join('\\n'));";

pub struct Peers {
    npm_package: Option<String>,
    has_sem_tool: bool,
}

impl Peers {
    pub fn find() -> Peers {
        let find_package =
            "path.dirname(require.resolve('semver/package.json', {paths: [process.argv[1]]}))";
        let global = output_of("npm", &["root", "--global"]).unwrap_or_default();
        let peers = Peers {
            npm_package: output_of("node", &["-p", find_package, &global]),
            has_sem_tool: output_of("sem-tool", &["-V"]).is_some(),
        };
        if peers.npm_package.is_none() {
            println!("Left out: npm's semver (npm install --global semver)");
        }
        if !peers.has_sem_tool {
            println!("Left out: sem-tool (cargo install sem-tool)");
        }
        peers
    }

    /// Returns each peer's command to print the `versions` that are in `range`.
    pub fn filtering(&self, range: &str, versions: &[&str]) -> Vec<Job> {
        let npm = self.npm_package.as_ref().map(|package| {
            let script = format!("{package}/bin/semver.js");
            Job::new(
                "npm's semver command",
                "node",
                &[&[&script, "-r", range], versions].concat(),
            )
        });
        npm.into_iter()
            .chain(self.sem_tool(&[&["-f", range], versions].concat()))
            .collect()
    }

    /// Returns each peer's command to sort `list`. It is too long for npm's command, so the library
    /// sorts it.
    pub fn sorting(&self, list: &Path) -> Vec<Job> {
        let npm = self.npm_package.as_ref().map(|package| {
            Job::new(
                "npm's semver library",
                "node",
                &["-e", SORT_SCRIPT, package],
            )
        });
        npm.into_iter()
            .chain(self.sem_tool(&[]))
            .map(|job| job.reading(list))
            .collect()
    }

    fn sem_tool(&self, more: &[&str]) -> Option<Job> {
        let arguments = [&["-o", "text", "sort", "--flatten"], more].concat();
        self.has_sem_tool
            .then(|| Job::new("sem-tool", "sem-tool", &arguments))
    }
}

/// Builds `fn main() {}` in `folder`, to measure the cost of a usual start.
pub fn empty_rust_program(folder: &Path) -> Result<PathBuf> {
    let source = folder.join("empty_rust.rs");
    compile("rustc", &["-O", "-Cstrip=symbols"], &source, "fn main() {}")
}

/// Builds the fastest possible program that has a C library.
pub fn empty_static_c_program(folder: &Path) -> Result<PathBuf> {
    let source = folder.join("empty_c.c");
    compile(
        "cc",
        &["-O2", "-static", "-s"],
        &source,
        "int main(void) {}",
    )
}

fn compile(compiler: &str, options: &[&str], source: &Path, code: &str) -> Result<PathBuf> {
    let program = source.with_extension("");
    std::fs::write(source, code)?;
    let status = Command::new(compiler)
        .args(options)
        .arg("-o")
        .args([&program, source])
        .status()?;
    ensure!(status.success(), "{compiler} failed");
    Ok(program)
}

fn output_of(program: &str, arguments: &[&str]) -> Option<String> {
    let output = Command::new(program).args(arguments).output().ok()?;
    output
        .status
        .success()
        .then(|| String::from_utf8_lossy(&output.stdout).trim().into())
}
