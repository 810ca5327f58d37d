//! `semver [OPTIONS] [VERSION...]`: runs the pipeline, and prints or reports how it ended.

use anyhow::Result;

use super::answer::Status;
use crate::cli::MainForm;
use crate::config::{Config, Source};
use crate::diagnostics::finding::Mistake;
use crate::diagnostics::range_hint;
use crate::diagnostics::ranges;
use crate::filter::{Filter, Invalid};
use crate::output::Framing;
use crate::parallel::Threads;
use crate::pipeline::{self, Ending};
use crate::report::{self, Voice};
use crate::stdio::{self, Stdin};

pub fn run(form: &MainForm) -> Result<Status> {
    let config = &form.config;
    let voice = Voice::new(&config.parser, config.dialect);
    voice.warn_of(&form.findings);
    if let Some(mistake) = &form.mistake {
        report::mistake(mistake);
        return Ok(Status::No);
    }
    let filter = config.filter_by(&config.grammar);
    if config.keeps.invalid == Invalid::Drop && report_invalid_range(&filter, config) {
        stdio::with_printer(config.framing, |_| Ok(()))?;
        return Ok(Status::No);
    }
    voice.warn_of(&ranges::of_filter(&filter, config));
    if config.explains {
        voice.explain_ranges(&filter);
    }

    let mut stdin = Stdin::with_notice(form.lacks_versions.then_some(report::waiting));
    let mut threads = Threads::default();
    let explain = |explanation: crate::diagnostics::judge::Explanation| voice.explain(explanation);
    let outcome = pipeline::run(config, &filter, &mut stdin, &mut threads, &explain)?;
    voice.warn_of(&outcome.findings);

    let answer = match outcome.ending {
        Ending::Matched(listing) => {
            stdio::with_printer(config.framing, |printer| listing.print(printer, &threads))?;
            Status::Yes
        }
        Ending::NoMatch => nothing_left(&filter, config)?,
        Ending::NoVersion(cause) => {
            report::error(voice.no_version(&cause));
            nothing_left(&filter, config)?
        }
        Ending::NoTag(cause) => {
            report::error(voice.no_tag(&cause));
            nothing_left(&filter, config)?
        }
        Ending::Offenders(offenders) => {
            voice.offenders(&offenders);
            Status::No
        }
        Ending::SecondVersion => {
            report::mistake(&Mistake::NothingChosen);
            Status::No
        }
        Ending::CannotIncrement(cause) => {
            report::cannot_increment(&cause);
            Status::No
        }
    };
    if is_a_test(config) && config.sources.contains(&Source::Stdin) {
        stdin.drain();
    }
    Ok(answer)
}

/// With `-q` or `--require-all` the exit code is the very thing that was asked for.
fn is_a_test(config: &Config) -> bool {
    config.framing == Framing::Silent || config.requires_all
}

fn nothing_left(filter: &Filter, config: &Config) -> Result<Status> {
    report_invalid_range(filter, config);
    stdio::with_printer(config.framing, |_| Ok(()))?;
    Ok((config.dialect.succeeds_without_match && !is_a_test(config)).into())
}

/// Says whether there was one.
fn report_invalid_range(filter: &Filter, config: &Config) -> bool {
    let Some((text, error)) = filter.mistake() else {
        return false;
    };
    let fix = range_hint::fix(text, &config.grammar);
    report::error(report::range::invalid(text, error, fix));
    true
}
