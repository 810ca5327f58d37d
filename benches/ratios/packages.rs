//! The programs that users install, as `.ci/package` last left them.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

pub struct Packages {
    /// The native program, which is static on Linux.
    pub program: PathBuf,
    /// The command of the npm package, which node runs.
    pub launcher: PathBuf,
}

impl Packages {
    /// Installs the npm tarballs in `folder`. Returns `None` if none have been built.
    pub fn install(folder: &Path) -> Result<Option<Packages>> {
        let target = Path::new(env!("CARGO_MANIFEST_DIR")).join("target");
        let tarballs: Vec<PathBuf> = (target.join("dist").read_dir().into_iter().flatten())
            .filter_map(|file| Some(file.ok()?.path()))
            .filter(|path| path.extension().is_some_and(|kind| kind == "tgz"))
            .collect();
        if tarballs.is_empty() {
            println!("\nLeft out: the packages (.ci/package)");
            return Ok(None);
        }
        let status = Command::new("npm")
            .args(["install", "--silent", "--offline"])
            .arg("--prefix")
            .arg(folder)
            .args(tarballs)
            .status()
            .context("cannot run npm")?;
        ensure!(status.success(), "npm could not install the tarballs");
        Ok(Some(Packages {
            program: target.join("package/semver"),
            launcher: folder.join("node_modules/.bin/semver-sieve"),
        }))
    }
}
