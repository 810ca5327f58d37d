//! Completion scripts.

use clap::Command;
use clap_complete::Shell;

pub fn render(shell: Shell, mut command: Command, out: &mut Vec<u8>) {
    clap_complete::generate(shell, &mut command, "semver", out);
}
