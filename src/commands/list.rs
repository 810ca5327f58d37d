//! `semver [OPTIONS] [VERSION...]`: runs the pipeline, and prints or reports how it ended.

use anyhow::Result;

use super::answer::Answer;
use crate::cli::MainForm;
use crate::config::{Plan, Source};
use crate::diagnostics::finding::Mistake;
use crate::diagnostics::range_hint;
use crate::diagnostics::ranges;
use crate::filter::{Filter, Invalid};
use crate::output::Framing;
use crate::parallel::Threads;
use crate::pipeline::{self, Ending};
use crate::report::{self, Voice};
use crate::stdio::{self, Stdin};

pub fn run(form: &MainForm) -> Result<Answer> {
    let plan = &form.plan;
    let voice = Voice::new(&plan.reader, plan.dialect);
    voice.warn_of(&form.findings);
    if let Some(mistake) = &form.mistake {
        report::mistake(mistake);
        return Ok(Answer::No);
    }
    let filter = plan.filter_by(&plan.grammar);
    if plan.keeps.invalid == Invalid::Drop && report_invalid_range(&filter, plan) {
        stdio::with_printer(plan.framing, |_| Ok(()))?;
        return Ok(Answer::No);
    }
    voice.warn_of(&ranges::of_filter(&filter, plan));
    if plan.explains {
        voice.explain_ranges(&filter);
    }

    let mut stdin = Stdin::with_notice(form.lacks_versions.then_some(report::waiting));
    let mut threads = Threads::default();
    let explain = |explanation: crate::diagnostics::judge::Explanation| voice.explain(explanation);
    let outcome = pipeline::run(plan, &filter, &mut stdin, &mut threads, &explain)?;
    voice.warn_of(&outcome.findings);

    let answer = match outcome.ending {
        Ending::Matched(listing) => {
            stdio::with_printer(plan.framing, |printer| listing.print(printer, &threads))?;
            Answer::Yes
        }
        Ending::NoMatch => nothing_left(&filter, plan)?,
        Ending::NoVersion(cause) => {
            report::error(voice.no_version(&cause));
            nothing_left(&filter, plan)?
        }
        Ending::NoTag(cause) => {
            report::error(voice.no_tag(&cause));
            nothing_left(&filter, plan)?
        }
        Ending::Offenders(offenders) => {
            voice.offenders(&offenders);
            Answer::No
        }
        Ending::SecondVersion => {
            report::mistake(&Mistake::NothingChosen);
            Answer::No
        }
        Ending::CannotIncrement(cause) => {
            report::cannot_increment(&cause);
            Answer::No
        }
    };
    if is_a_test(plan) && plan.sources.contains(&Source::Stdin) {
        stdin.drain();
    }
    Ok(answer)
}

/// With `-q` or `--require-all` the exit code is the very thing that was asked for.
fn is_a_test(plan: &Plan) -> bool {
    plan.framing == Framing::Silent || plan.requires_all
}

fn nothing_left(filter: &Filter, plan: &Plan) -> Result<Answer> {
    report_invalid_range(filter, plan);
    stdio::with_printer(plan.framing, |_| Ok(()))?;
    Ok((plan.dialect.succeeds_without_match && !is_a_test(plan)).into())
}

/// Says whether there was one.
fn report_invalid_range(filter: &Filter, plan: &Plan) -> bool {
    let Some((text, error)) = filter.mistake() else {
        return false;
    };
    let fix = range_hint::fix(text, &plan.grammar);
    report::error(report::range::invalid(text, error, fix));
    true
}
