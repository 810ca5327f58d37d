//! Times whole processes, in turns, so that a busy machine slows each of them alike.

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

#[derive(Clone)]
pub struct Job {
    label: String,
    words: Vec<OsString>,
    input: Option<PathBuf>,
}

impl Job {
    pub fn new(label: &str, program: impl AsRef<OsStr>, arguments: &[&str]) -> Job {
        let words = std::iter::once(program.as_ref()).chain(arguments.iter().map(OsStr::new));
        Job {
            label: label.into(),
            words: words.map(Into::into).collect(),
            input: None,
        }
    }

    pub fn reading(self, input: &Path) -> Job {
        Job {
            input: Some(input.into()),
            ..self
        }
    }

    fn command(&self, words: &[OsString]) -> Result<Command> {
        let stdin = self.input.as_ref().map(File::open).transpose()?;
        let mut command = Command::new(&words[0]);
        command
            .args(&words[1..])
            .stdin(stdin.map_or_else(Stdio::null, Stdio::from))
            .stdout(Stdio::null());
        // Cargo's library path would slow the start of every program, and so hide the differences.
        command.env("LC_ALL", "C").env_remove("LD_LIBRARY_PATH");
        command.env_remove("SEMVER_WARNINGS");
        Ok(command)
    }

    fn time(&self) -> Result<Duration> {
        let mut command = self.command(&self.words)?;
        let start = Instant::now();
        let status = command
            .stderr(Stdio::null())
            .status()
            .with_context(|| format!("cannot run {}", self.label))?;
        let elapsed = start.elapsed();
        ensure!(status.success(), "{} failed: {status}", self.label);
        Ok(elapsed)
    }

    /// Returns `None` if GNU time is not installed.
    fn peak_mebibytes(&self) -> Option<f64> {
        let words = [&["time", "-f", "%M"].map(OsString::from)[..], &self.words].concat();
        let output = self.command(&words).ok()?.output().ok()?;
        let said = String::from_utf8(output.stderr).ok()?;
        let kibibytes: f64 = said.lines().last()?.parse().ok()?;
        Some(kibibytes / 1024.0)
    }
}

/// Prints the median time of each job, how it compares with the first, and its peak memory.
pub fn compare(title: &str, rounds: usize, jobs: &[Job]) -> Result<()> {
    println!("\n{title} (median of {rounds})");
    let mut times = vec![Vec::new(); jobs.len()];
    for _ in 0..rounds {
        for (job, times) in jobs.iter().zip(&mut times) {
            times.push(job.time()?);
        }
    }
    let mut first = None;
    for (job, mut times) in jobs.iter().zip(times) {
        times.sort();
        let median = times[rounds / 2].as_secs_f64() * 1000.0;
        let ratio = median / *first.get_or_insert(median);
        let speed = 1.0 / ratio;
        let memory = job.peak_mebibytes().map(|peak| format!("{peak:8.1} MiB"));
        println!(
            "  {:42}{median:10.2} ms{ratio:9.3}x the time{speed:7.2}x the speed{}",
            job.label,
            memory.unwrap_or_default()
        );
    }
    Ok(())
}
