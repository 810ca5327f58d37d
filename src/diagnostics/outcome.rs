//! What the main form has made of its input. A warning asks this whether an entry affects the answer.

use crate::config::Config;
use crate::filter::Filter;
use crate::input::{Entry, EntryParser, Origin, RawEntry};
use crate::output::Framing;
use crate::select::Extreme;
use crate::version::Version;

pub struct Outcome<'a> {
    pub config: &'a Config,
    pub filter: &'a Filter<'a>,
    pub succeeds: bool,
    /// The entry that `--max` or `--min` chose.
    pub chosen: Option<&'a RawEntry<'a>>,
}

impl Outcome<'_> {
    pub fn is_quiet(&self) -> bool {
        self.config.framing == Framing::Silent
    }

    /// True if the filter would keep `version`. The call's own parse mode reads it again, because a
    /// dialect holds its versions in another form.
    pub fn would_keep(&self, version: Version) -> bool {
        let raw = RawEntry::new(version.to_string().into_bytes(), Origin::Stdin);
        let parser = EntryParser::new(self.config.parser.mode);
        parser.inspect(&raw, |entry| Some(self.filter.accepts(entry))) == Some(true)
    }

    /// True unless the chosen entry is at least as good as `rival`. Only the natural order can rank
    /// a rival such as `4.1.0.1`.
    pub fn would_prefer(&self, rival: &Entry, extreme: Extreme) -> bool {
        let key = |entry: &Entry| Some(entry.natural()?.key());
        let best = self
            .chosen
            .and_then(|raw| self.config.parser.inspect(raw, key));
        best.zip(key(rival))
            .is_none_or(|(best, rival)| rival.cmp(&best) == extreme.better())
    }
}
