//! What `--latest` and `--next` say.

use super::voice::Voice;
use crate::diagnostics::tags::{Hint, NoTag, OpenChoice, Remedy};
use crate::tags::choice::ChoiceReason;
use crate::tags::series::Series;
use crate::text::{Echo, Quoted, ShellWord};

impl Voice<'_> {
    pub fn no_tag(&self, cause: &NoTag) -> String {
        match cause {
            NoTag::NoneAtAll { start } => {
                let demands = self.affixes(["starts", "ends", "contains"]);
                let that = if demands.is_empty() { "" } else { " that " };
                format!(
                    "no tag{that}{demands} has a version (a shallow CI checkout has no tags until it fetches them){}",
                    start.as_deref().map(starting_point).unwrap_or_default()
                )
            }
            NoTag::NoMajority(largest) => format!(
                "the tags are several series, and none has most of the versions; choose one, such as {}",
                prefixes(largest)
            ),
            NoTag::OpenChoice(OpenChoice { taken, others }) => format!(
                "the tags are several series, and --next does not guess; the likeliest is {}, or else {}",
                prefix(taken),
                prefixes(others)
            ),
            NoTag::OnlyPrereleases(remedy) => {
                let hint = match remedy {
                    None => String::new(),
                    Some(Remedy::Suffix(tail)) => format!(
                        "; --suffix {} would read them without their tail",
                        ShellWord(tail)
                    ),
                    Some(Remedy::IncludePrereleases) => "; -p would count them".into(),
                    Some(Remedy::Start(start)) => starting_point(start),
                };
                format!("the series has only prereleases{hint}")
            }
            NoTag::Exists(tag) => format!("the next version has a tag already: {}", Quoted(tag)),
            NoTag::Unreadable(text) => format!(
                "the next tag, {}, would be misread: it is past a limit, or looks like a commit hash",
                Quoted(text)
            ),
        }
    }
}

pub fn open_choice(OpenChoice { taken, others }: &OpenChoice) -> String {
    format!(
        "the tags are several series; took {}, but it could be {}",
        prefix(taken),
        prefixes(others)
    )
}

fn starting_point(start: &[u8]) -> String {
    format!(
        "; for a first release, give a starting point beside stdin: - {}",
        ShellWord(start)
    )
}

pub(super) fn prefix(name: &Hint) -> String {
    match name {
        Some(name) => format!("--prefix {}", ShellWord(name)),
        None => "one whose name cannot be shown".into(),
    }
}

fn prefixes(names: &[Hint]) -> String {
    Vec::from_iter(names.iter().map(prefix)).join(" or ")
}

pub(super) fn series(series: &Series) -> String {
    let size = match series.size() {
        1 => "1 version".into(),
        size => format!("{size} versions"),
    };
    let releases = series.releases().map_or("no release".into(), |releases| {
        format!(
            "releases from {} to {}",
            Echo(releases.lowest.text),
            Echo(releases.highest.text)
        )
    });
    let uncounted = series.uncounted().next().map(|first| {
        let count = series.uncounted().count();
        format!(
            "; aliases and stray stamps do not count ({count}, such as {})",
            Echo(first.text)
        )
    });
    format!(
        "series {} has {size}, with {releases}{}",
        Quoted(series.prefix),
        uncounted.unwrap_or_default()
    )
}

pub(super) fn took(name: &[u8], reason: ChoiceReason) -> String {
    let reason = match reason {
        ChoiceReason::Only => "it is the only one that was read".into(),
        ChoiceReason::Unprefixed => {
            "it is nameless and dotted, and no other is both larger and higher".into()
        }
        ChoiceReason::Majority => "it has more than half of the versions".into(),
        ChoiceReason::Continues(from) => format!(
            "it carries on from {}, which has more than half of the versions",
            Quoted(from)
        ),
    };
    format!("took series {}: {reason}", Quoted(name))
}
