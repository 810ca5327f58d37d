//! The checks that the main form and the tag command make before they read any input.

use anyhow::{Result, bail};

use super::Refusal;
use crate::cli::Arguments;
use crate::config::{Config, Selection, TagQuery};
use crate::diagnostics::{self, Findings, explain, increments, ranges};
use crate::dialect::ArgumentStyle;
use crate::filter::Filter;

/// Checks the arguments and the ranges. Returns the filter, unless the call cannot go on.
pub fn check<'a>(
    config: &'a Config,
    query: Option<&TagQuery>,
    arguments: &Arguments,
    findings: &mut Findings,
) -> Result<Filter<'a>> {
    for mut finding in diagnostics::arguments::unknown_options(config, arguments) {
        if config.dialect.argument_style == ArgumentStyle::Getopts {
            bail!(Refusal(finding.message));
        }
        finding.message += "; it counts as an invalid version";
        findings.add([finding]);
    }
    findings.add(diagnostics::arguments::check(config, query, arguments));

    if arguments.lacks_range {
        let message = "invalid range: -r is the last argument, with no range after it";
        bail!(Refusal(message.into()));
    }
    if config.sources.is_empty() && config.dialect.reads_stdin {
        let message = "no version given; name one, pipe in a list, or see 'semver -h'";
        bail!(Refusal(message.into()));
    }
    if config.selection == Selection::Single && !config.criteria.ranges.is_empty() {
        bail!(Refusal(increments::several_versions()));
    }

    let filter = Filter::new(&config.criteria);
    // With `--keep-invalid`, an invalid range can still name an invalid entry.
    if !config.criteria.keeps_invalid {
        if let Some(message) = ranges::first_invalid(config, &filter) {
            let hint = query.and_then(|query| ranges::missing_prefix(config, &query.pattern));
            bail!(Refusal(message + &hint.unwrap_or_default()));
        }
    }
    findings.add(ranges::check(config, &filter));
    if config.explains {
        explain::ranges(&filter, config.dialect);
    }
    Ok(filter)
}
