//! The warnings: one line for each finding.

use super::stderr::warning;
use super::voice::Voice;

use crate::pipeline::notices::advice::Advice;
use crate::pipeline::notices::finding::{Finding, Misread, UnknownOption};
use crate::text::{Echo, Quoted};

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
            Finding::SplitPatch(Misread { text, version }) => format!(
                "-l reads {} as {version}: a fourth number splits the patch{}",
                Quoted(text),
                self.hint(Some(&Advice::Natural), "it")
            ),
            Finding::ListAsOneLine(Misread { text, version }) => format!(
                "-c reads the whole line {} as {version}: a list must start the input",
                Quoted(text)
            ),
            Finding::LoneNumber(Misread { text, version }) => format!(
                "-c takes {version} from a lone number in {}{}",
                Quoted(text),
                self.hint(Some(&Advice::Banner), "a program's version")
            ),
            Finding::CutShort {
                text,
                ignored,
                advice,
            } => format!(
                "-c ignores {} in {}, so the choice may be wrong{}",
                Quoted(ignored),
                Quoted(text),
                self.hint(Some(advice), "all of it")
            ),
            Finding::RemoteLines(advice) => format!(
                "in the lines of git ls-remote, -c can take digits from the commit hash{}",
                self.hint(Some(advice), "the tags")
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
                format!("the version found is {version}, which is outside the range")
            }
            Finding::NotAbove { from, to } => {
                format!(
                    "the increment {} is not above its input {}",
                    Echo(to),
                    Echo(from)
                )
            }
            Finding::NoLevel => "the versions differ, but not in their first three numbers or \
                 a prerelease, so there is no level; compare orders them"
                .into(),
        }
    }

    pub(super) fn leaves_out(&self) -> &'static str {
        match self.dialect.way {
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
