//! The warnings: one line for each finding.

use super::stderr::warning;
use super::voice::Voice;

use super::hint::{hint, range_hint};
use crate::diagnostics::finding::{Finding, Misread, UnknownOption};
use crate::text::{Echo, Quoted, is_shown_as_it_is};

impl Voice<'_> {
    pub fn warn_of(&self, findings: &[Finding]) {
        findings
            .iter()
            .map(|finding| self.word(finding))
            .for_each(warning);
    }

    fn word(&self, finding: &Finding) -> String {
        match finding {
            Finding::UnknownOption(option) => {
                format!(
                    "{}; it counts as an invalid version",
                    unknown_option(option)
                )
            }
            Finding::NonLevel(word) => {
                format!(
                    "{} is neither a level nor a version, so -i means patch",
                    Quoted(word)
                )
            }
            Finding::ToolSyntax(word) => format!(
                "{} is semver-tool's syntax, and only an invalid version here; \
                 switch with SEMVER_DIALECT=semver-tool or --dialect semver-tool",
                Quoted(word)
            ),
            Finding::Verb { word, instead } => {
                format!("'{word}' is no command here, only an invalid version; use {instead}")
            }
            Finding::Operator(word) => format!(
                "{} is only an invalid version here, so nothing is compared; use semver compare A OP B",
                Quoted(word)
            ),
            Finding::RangeAsArgument { word, is_valid } => {
                let advice = match *is_valid && is_shown_as_it_is(word) {
                    true => format!("-r {} would apply it", Quoted(word)),
                    false => "a range goes behind -r".into(),
                };
                format!(
                    "the argument {} is not used as a range; {advice}",
                    Quoted(word)
                )
            }
            Finding::LostPrefix(word) => format!(
                "the argument {} is split at '=', and so loses its --prefix; pipe it in, or put -v before it",
                Quoted(word)
            ),
            Finding::NoEffect(option) => {
                format!("{option} has no effect, as there is nothing to increment")
            }
            Finding::Pessimistic {
                term,
                here,
                elsewhere,
            } => format!(
                "{} means '{here}' here, as in npm, but Terraform, RubyGems and pip let the minor number rise{}",
                Quoted(term),
                range_hint(elsewhere.as_deref())
            ),
            Finding::LeftOut { word, meaning } => format!(
                "{} {}, which is no comparator; the range now means {}",
                self.leaves_out(),
                Quoted(word),
                Quoted(meaning.as_bytes())
            ),
            Finding::SplitPatchInRange(text) => format!(
                "in a range, -l splits the patch of {} to make its fourth number a prerelease",
                Quoted(text)
            ),
            Finding::Skipped { count: 1, example } => {
                format!(
                    "skipped 1 entry that looks like a version, {}",
                    self.unread(example)
                )
            }
            Finding::Skipped { count, example } => format!(
                "skipped {count} entries that look like versions, such as {}",
                self.unread(example)
            ),
            Finding::SkippedDebian { count, text } => format!(
                "skipped {} with an epoch or a tilde, such as {}; dpkg --compare-versions orders those",
                if *count == 1 {
                    "1 entry".into()
                } else {
                    format!("{count} entries")
                },
                Quoted(text)
            ),
            Finding::VendorLabel {
                text,
                label,
                advice,
            } => format!(
                "{} fails the range only because the label {} makes it a prerelease{}",
                Quoted(text),
                Quoted(label),
                hint(advice, "it as stable")
            ),
            Finding::BackToItsTag { text, advice } => format!(
                "{} looks like the output of git describe, and -i takes it back to its tag{}",
                Quoted(text),
                hint(advice, "it as above that tag")
            ),
            Finding::SplitPatch(Misread {
                example,
                version,
                advice,
            }) => format!(
                "-l reads {} as {version}: a fourth number splits the patch{}",
                Quoted(&example.text),
                hint(advice, "it")
            ),
            Finding::ListAsOneLine(Misread {
                example, version, ..
            }) => format!(
                "-c reads the whole line {} as {version}: a list must start the input",
                Quoted(&example.text)
            ),
            Finding::LoneNumber(Misread {
                example,
                version,
                advice,
            }) => format!(
                "-c takes {version} from a lone number in {}{}",
                Quoted(&example.text),
                hint(advice, "the version")
            ),
            Finding::CutShort {
                text,
                ignored,
                advice,
            } => format!(
                "-c ignores {} in {}, so the choice may be wrong{}",
                Quoted(ignored),
                Quoted(text),
                hint(advice, "it")
            ),
            Finding::RemoteLines(advice) => format!(
                "in the lines of git ls-remote, -c can take digits from the commit hash{}",
                hint(advice, "the tags")
            ),
            Finding::JsonObject => "in a JSON object every field counts, dependencies too; \
                 pick one first, as with jq -r .version, or jq -r '.[].name' for an array"
                .into(),
            Finding::BareNumbers => {
                "the input starts with '[', so -c skipped the numbers outside quotes".into()
            }
            Finding::Utf16 => "part of the input looks like UTF-16: an entry has digits and \
                 NUL bytes; write all of it in one encoding"
                .into(),
            Finding::Rejected(version) => {
                format!(
                    "the version found is {}, which is outside the range",
                    Echo(version)
                )
            }
            Finding::NotAbove { from, to } => {
                format!(
                    "the increment {} is not above its input {}",
                    Echo(to),
                    Echo(from)
                )
            }
            Finding::NothingIsUnstable(mode) => format!("--stable has no effect, as {mode} reads only the numbers; --natural reads a label too"),
            Finding::OpenChoice(choice) => super::tags::open_choice(choice),
            Finding::HigherPrerelease(tag) => format!("the new prerelease is below {}, which exists", Quoted(tag)),
            Finding::NextOfADate => "the latest tag is a date, and --next knows no calendar; such a tag comes from date +%F".into(),
            Finding::NextLeavesItsSeries(name) => format!("later calls will take the new tag for another series, unless they name this one: {}", super::tags::prefix(name)),
            Finding::NextWillNotCount => "later calls will not count the new tag: beside dotted versions, this lone number is an alias or a stray; give it a .0".into(),
            Finding::NoLevel => "the versions differ, but not in their first three numbers or \
                 a prerelease, so there is no level; compare orders them"
                .into(),
        }
    }

    pub(super) fn leaves_out(&self) -> &'static str {
        match self.dialect.mode {
            Some(_) => "the rule leaves out",
            None => "-l leaves out",
        }
    }
}

pub fn unknown_option(UnknownOption { word, similar }: &UnknownOption) -> String {
    let hint = similar
        .as_ref()
        .map(|long| format!(" (did you mean --{long}?)"));
    format!(
        "unknown option {}{}",
        Quoted(word),
        hint.unwrap_or_default()
    )
}
