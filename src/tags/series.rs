//! Groups tags into series. A series is the tags that share a prefix.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use super::list::TagList;
use super::tag::{Form, Tag};
use crate::text::trim_start;
use crate::version::identifier::is_zero;

pub struct Series<'a> {
    pub prefix: &'a [u8],
    list: &'a TagList,
    /// The list indices of the tags that count, in input order. There is at least one.
    indices: Vec<usize>,
    /// The list indices of the tags that [`CountingRule`] leaves out.
    uncounted: Vec<usize>,
}

/// The lowest and the highest release of a series.
#[derive(Clone, Copy)]
pub struct ReleaseSpan<'a> {
    pub lowest: Tag<'a>,
    pub highest: Tag<'a>,
    pub count: usize,
}

/// Returns all series, the largest first. Those of equal size keep their input order.
pub fn all_of(list: &TagList) -> Vec<Series<'_>> {
    let mut all = by_prefix(list);
    for series in &mut all {
        series.set_aside_uncounted();
    }
    all.sort_unstable_by_key(|series| (Reverse(series.size()), series.indices[0]));
    all
}

fn by_prefix(list: &TagList) -> Vec<Series<'_>> {
    let (mut all, mut positions, mut position) = (Vec::<Series>::new(), HashMap::new(), 0);
    for index in 0..list.count() {
        let prefix = list.get(index).prefix();
        // Most tags have the same prefix as the tag before them, which saves a hash lookup.
        if all
            .get(position)
            .is_none_or(|last| !last.prefix.iter().eq(prefix))
        {
            position = *positions.entry(prefix).or_insert(all.len());
        }
        if position == all.len() {
            all.push(Series {
                prefix,
                list,
                indices: Vec::new(),
                uncounted: Vec::new(),
            });
        }
        all[position].indices.push(index);
    }
    all
}

impl<'a> Series<'a> {
    pub fn size(&self) -> usize {
        self.indices.len()
    }

    /// Returns the tags that count.
    pub fn tags(&self) -> impl Iterator<Item = Tag<'a>> + Clone {
        self.indices.iter().map(|&index| self.list.get(index))
    }

    pub fn uncounted(&self) -> impl Iterator<Item = Tag<'a>> + Clone {
        self.uncounted.iter().map(|&index| self.list.get(index))
    }

    pub fn is_dotted(&self) -> bool {
        self.tags()
            .any(|tag| tag.facts.is_release && tag.facts.form == Form::Dotted)
    }

    pub fn releases(&self) -> Option<ReleaseSpan<'a>> {
        let releases = self.tags().filter(|tag| tag.facts.is_release);
        Some(ReleaseSpan {
            lowest: releases.clone().min_by(|a, b| a.compare(*b))?,
            highest: releases.clone().max_by(|a, b| a.compare(*b))?,
            count: releases.count(),
        })
    }

    /// True if `new` would count after it is added to the series.
    pub fn would_count(&self, new: Tag<'a>) -> bool {
        if new.facts.form == Form::Dotted {
            return true;
        }
        let rule = CountingRule::of(self.tags().chain(self.uncounted()).chain([new]));
        rule.is_none_or(|rule| rule.counts(new))
    }

    fn set_aside_uncounted(&mut self) {
        let Some(rule) = CountingRule::of(self.tags()) else {
            return;
        };
        for index in std::mem::take(&mut self.indices) {
            if rule.counts(self.list.get(index)) {
                self.indices.push(index);
            } else {
                self.uncounted.push(index);
            }
        }
    }
}

/// Decides which single numbers and dates count beside dotted versions. Beside `v4.3.1`, these do
/// not: the alias `v4`, the build number `v2234`, and `5`, which lacks the `v`. But a project that
/// has mostly single numbers (`v579 v580 v581.2 v590`) numbers its releases so, and the highest is
/// just the newest. Aliases have no part in that count, so adding one changes nothing.
#[derive(Default)]
struct CountingRule {
    /// The single numbers that are aliases.
    aliases: HashSet<u64>,
    /// A single number or a date above this does not count.
    highest_major: u64,
    /// True if a single number needs a `v`, because all dotted versions have one. The `1` that a
    /// comma splits off the mistyped `v0.5,1` is then no release.
    needs_v: bool,
}

impl CountingRule {
    /// Returns `None` if the tags are all dotted or none is, in which case they all count.
    fn of<'a>(tags: impl Iterator<Item = Tag<'a>> + Clone) -> Option<CountingRule> {
        let dotted = tags.clone().filter(|tag| tag.facts.form == Form::Dotted);
        let undotted = tags.filter(|tag| tag.facts.form != Form::Dotted);
        if undotted.clone().next().is_none() || dotted.clone().next().is_none() {
            return None;
        }
        let mut rule = CountingRule::default();
        for tag in dotted.clone() {
            let major = tag.facts.core.major;
            if can_have_an_alias(tag) {
                rule.aliases.insert(major);
            }
            rule.highest_major = rule.highest_major.max(major + 1);
        }
        let dotted_count = dotted.clone().count();
        let non_alias_count = undotted.clone().filter(|&tag| !rule.is_alias(tag)).count();
        if undotted.clone().filter(|&tag| rule.counts(tag)).count() > dotted_count {
            rule.highest_major = u64::MAX;
        }
        rule.needs_v = non_alias_count <= dotted_count && dotted.clone().all(has_v);
        Some(rule)
    }

    fn is_alias(&self, tag: Tag) -> bool {
        tag.facts.form == Form::SingleNumber && self.aliases.contains(&tag.facts.core.major)
    }

    fn counts(&self, tag: Tag) -> bool {
        let lacks_v = self.needs_v && tag.facts.form == Form::SingleNumber && !has_v(tag);
        !(self.is_alias(tag) || lacks_v) && tag.facts.core.major <= self.highest_major
    }
}

fn has_v(tag: Tag) -> bool {
    matches!(trim_start(tag.version()), [b'v' | b'V', ..])
}

/// `v2` can be an alias of the release `v2.1.0`, or of its own prerelease `v2.0.0-beta.1`. But
/// beside `v2.1.0-beta.1` alone, `v2` is the release that came before.
fn can_have_an_alias(dotted: Tag) -> bool {
    dotted.facts.is_release || dotted.natural().each_number().skip(1).all(is_zero)
}
