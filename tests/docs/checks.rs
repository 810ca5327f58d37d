//! Each gate of docs/checks.md stops a script when it should, and only then.

use std::process::Output;

use crate::support::is_installed;
use crate::{NPM_FIRST, in_shell};

const PAGE: &str = include_str!("../../docs/checks.md");
const README: &str = include_str!("../../README.md");
const PACKAGE_PAGE: &str = include_str!("../../.ci/packaging/page.md");

/// The line after the gate prints this.
const WENT_ON: &str = "the next line runs";

/// The shells that a gate is pasted into, each with the commands that come first. A gate may neither
/// depend on `deny` nor be failed by it.
const PLACES: [(&str, &str); 5] = [
    ("sh", "export SEMVER_WARNINGS=deny"),
    ("bash -e", ""),
    ("bash -eo pipefail", "export SEMVER_WARNINGS=deny"),
    ("sh -eu", ""),
    ("zsh", ""),
];

/// `enter` goes from the root of a project to `$folder`. A gate that read the root's files there would
/// pass bad states.
const HELPERS: &str = r#"
folder=.
manifest() { printf '{"version": "%s", "engines": {"node": "%s"}}' "$1" "${2:-*}" >package.json; }
enter() { [ "$folder" = . ] || { manifest 0.0.1; echo 22 >.nvmrc; mkdir -p "$folder"; cd "$folder"; }; }
commit() { git add -A && git commit -qm change; }
on_base() { (cd ~/origin/"$folder" && "$@" && commit); }
"#;

/// Each of these leaves package.json without a usable `version` or `engines.node`. Stderr must then
/// have one of the texts.
const BROKEN_MANIFESTS: &[(&str, &[&str])] = &[
    ("rm package.json", &["package.json"]),
    (": >package.json", &["has no engines.node", "it is empty"]),
    (
        "echo '{}' >package.json",
        &["has no engines.node", "'null'"],
    ),
    ("echo '<<<<<<< HEAD' >package.json", &["parse error"]),
    ("manifest '' lts", &["invalid range", "it is empty"]),
];

struct Gate {
    title: &'static str,
    /// The commands that make a good state. Those of the other states run after them.
    setup: &'static str,
    also_good: &'static [&'static str],
    /// The bad states, each with a text that stderr must then have. A tool that fails gives its own
    /// reason, so the text is empty for a stand-in that has none.
    bad: &'static [(&'static str, &'static str)],
}

const GATES: [Gate; 11] = [
    Gate {
        title: "Is this the right semver?",
        setup: "",
        also_good: &[],
        bad: &[
            (NPM_FIRST, "not semver-sieve"),
            ("PATH=/missing", "not semver-sieve"),
        ],
    },
    Gate {
        title: "Is a tool new enough?",
        setup: "git() { echo git version 2.39.5; }",
        also_good: &["git() { echo git version 2.45.1.windows.1; }"],
        bad: &[
            (
                "git() { echo 2.9.5; }",
                "2.9.5 is not in the range '>=2.20'",
            ),
            ("git() { echo needs libc 2.38; false; }", ""),
            (
                "git() { echo a 9.9 >&2; echo git 2.9; }",
                "a 9.9\nsemver: error: 2.9, found in",
            ),
            ("git() { :; }", "empty"),
        ],
    },
    Gate {
        title: "Does the running node",
        setup: "node() { echo v20.18.1; }; manifest 1.0.0 ^20",
        also_good: &["node() { echo v27.0.0-alpha.1; }; manifest 1.0.0 '>=20'"],
        bad: &[
            (
                "node() { echo v18.0.0; }",
                "v18.0.0 is not in the range '^20'",
            ),
            ("node() { echo v20.18.1; false; }", ""),
            ("node() { :; }", "empty"),
        ],
    },
    Gate {
        title: "Does the release line in .nvmrc",
        setup: "echo 22 >.nvmrc; manifest 1.0.0 ^22.13",
        also_good: &[
            r"printf '# LTS 20\r\nv22\r\n' >.nvmrc",
            "echo ' 22 # LTS' >.nvmrc",
            "echo 22.13 >.nvmrc; manifest 1.0.0 '~22.13'",
            "echo 22.13.1 >.nvmrc; manifest 1.0.0 22.13.1",
        ],
        bad: &[
            ("echo 20 >.nvmrc", "20.999.999 is not in the range '^22.13'"),
            ("echo 22.12.0 >.nvmrc", "22.12.0, found in"),
            ("manifest 1.0.0 '>=20 <22.5'", "22.999.999 is not"),
            ("manifest 1.0.0 '~22.13'", "22.999.999 is not"),
            (
                "echo 22.x >.nvmrc; manifest 1.0.0 22.0",
                "22.999.999 is not",
            ),
            (
                "echo 'lts/*' >.nvmrc; manifest 1.0.0 '>=18'",
                "no version in .nvmrc",
            ),
            (
                "echo ./node >.nvmrc; manifest 1.0.0 '>=18'",
                "no version in .nvmrc",
            ),
            (": >.nvmrc", "no version in .nvmrc"),
            ("rm .nvmrc", "no version in .nvmrc"),
        ],
    },
    Gate {
        title: "Did this pull request raise the version?",
        setup: r#"git init -q -b trunk ~/origin; cd ~/origin; enter; manifest 1.9.0; commit; base=trunk
            git checkout -qb feature; manifest 1.10.0; commit; git checkout -q trunk
            git clone -q --depth 1 -b feature "file://$HOME/origin" ~/clone; cd ~/clone/"$folder""#,
        also_good: &["git -C ~/origin tag trunk feature", "manifest 1.10.0-rc.1"],
        bad: &[
            ("manifest 1.9.0", "1.9.0 is not in the range '>1.9.0'"),
            ("on_base manifest 1.11.0", "'>1.11.0'"),
            (
                "git -C ~/origin tag trunk; on_base manifest 1.11.0",
                "'>1.11.0'",
            ),
            ("on_base rm package.json", "package.json"),
            ("on_base manifest none", ">none"),
            ("on_base manifest ''", "has no version"),
            ("base=missing", "missing"),
            ("base=", "base: "),
        ],
    },
    Gate {
        title: "Does the tag agree with the manifest?",
        setup: "tag=v1.9.0; manifest 1.9.0",
        also_good: &["tag=1.9.0"],
        bad: &[
            ("tag=v1.10.0", "need a tag for 1.9.0, found 'v1.10.0'"),
            ("tag=v1.9.0-rc.1", "found 'v1.9.0-rc.1'"),
            ("tag=v1.9.0+2", "found 'v1.9.0+2'"),
            ("tag=main", "found 'main'"),
            ("tag=main; manifest main", "no valid version"),
            ("tag=", "found ''"),
            ("tag=--help", "found '--help'"),
        ],
    },
    Gate {
        title: "Is this change compatible?",
        setup: "old=1.4.2 new=1.5.0",
        also_good: &["new=v1.4.2", "new=1.5.0-0", "old=v0.4.2 new=0.4.3"],
        bad: &[
            ("new=2.0.0", "2.0.0 is not in the range '^1.4.2'"),
            ("new=2.0.0-rc.1", "2.0.0-rc.1 is not"),
            ("new=1.4.1", "1.4.1 is not"),
            ("old=0.4.2 new=0.5.0", "0.5.0 is not"),
            ("old=", "old: "),
            ("old=null", "invalid range"),
            ("new=", "empty"),
            ("new=--help", "'--help' cannot be tested"),
        ],
    },
    Gate {
        title: "Is this version not yet published?",
        setup: r#"published='["1.4.2", "1.5.0-rc.1"]' version=1.5.0"#,
        also_good: &["version=1.5.0-rc.2", r#"published='"1.5.0-0"'"#],
        bad: &[
            ("version=1.4.2", "1.4.2 is in the range '=1.4.2'"),
            ("version=v1.4.2+b", "'=v1.4.2+b'"),
            ("version=1.5.0-rc.1", "1.5.0-rc.1 is in"),
            ("version=", "invalid range"),
            ("version=null", "invalid range"),
            ("published=", "no entries"),
            ("published='npm 10.8.2: E503'", "not a version"),
        ],
    },
    Gate {
        title: "Is every pinned version supported?",
        setup: "pinned='20.18.1 v22.13.0'",
        also_good: &[],
        bad: &[
            (
                "pinned='20.18.1 16.20.2'",
                "16.20.2 is not in the range '>=18'",
            ),
            ("pinned='20.18.1 16'", "'16' cannot be tested"),
            ("pinned=", "no entries"),
            ("pinned=--help", "not a version"),
        ],
    },
    Gate {
        title: "Are these versions safe from an advisory",
        setup: "installed='13.5.0 v14.0.0-canary.1' affected='<13.5.0'",
        also_good: &[],
        bad: &[
            ("installed=13.4.19", "13.4.19 is in the range '<13.5.0'"),
            ("installed=13.5.0-canary.1", "13.5.0-canary.1 is in"),
            ("installed='14.0.0 ^14.0.0'", "not a version"),
            ("installed=", "no entries"),
            ("installed=--help", "not a version"),
            ("affected='>= 13.0.0, < 13.5.0'", "invalid range"),
            ("affected=", "empty range"),
            ("affected='<13.5.0 >=14.0.0-0'", "contradicts itself"),
        ],
    },
    Gate {
        title: "Is this untrusted text a version?",
        setup: "text=1.2.3-rc.1+b",
        also_good: &[],
        bad: &[
            ("text=--help", "no valid version: '--help'"),
            ("text=-", "no valid version: '-'"),
            ("text=", "empty"),
            ("text='1.2.3; id'", "no valid version"),
            ("text='*1.2.3'", "no valid version"),
            ("text='id;a=1.2.3'", "no valid version"),
        ],
    },
];

impl Gate {
    fn block(&self) -> &'static str {
        let (_, section) = PAGE.split_once(self.title).unwrap();
        let (_, block) = section.split_once("```sh\n").unwrap();
        block.split_once("```").unwrap().0
    }

    /// Runs the gate in `state`, in the middle of a script.
    fn run(&self, (shell, first): (&str, &str), state: &str) -> Output {
        let (setup, block) = (self.setup, self.block());
        let script = format!("{HELPERS}{first}\nenter\n{setup}\n{state}\n{block}echo {WENT_ON}");
        in_shell(shell, &script).get_output().clone()
    }

    fn bad_states(&self) -> Vec<(&'static str, &[&'static str])> {
        let own = self.bad.iter();
        let mut states =
            Vec::from_iter(own.map(|(state, cause)| (*state, std::slice::from_ref(cause))));
        if self.block().contains("package.json") {
            states.extend(BROKEN_MANIFESTS);
        }
        states
    }

    /// Describes the runs in which the gate does not do its job.
    fn faults(&self, place: (&str, &str)) -> Vec<String> {
        let (title, mut faults) = (self.title, Vec::new());
        for state in [""].iter().chain(self.also_good) {
            let run = self.run(place, state);
            let goes_on = run.stdout == format!("{WENT_ON}\n").as_bytes();
            if !(goes_on && run.status.success() && run.stderr.is_empty()) {
                faults.push(format!("{title} should pass {place:?} [{state}]: {run:?}"));
            }
        }
        for (state, causes) in self.bad_states() {
            let run = self.run(place, state);
            let said = String::from_utf8_lossy(&run.stderr);
            let says_why = causes.iter().any(|cause| said.contains(cause));
            if !(run.stdout.is_empty() && !run.status.success() && says_why) {
                faults.push(format!("{title} should stop {place:?} [{state}]: {run:?}"));
            }
        }
        faults
    }
}

#[test]
fn a_gate_stops_the_script_in_a_bad_state_and_is_silent_in_a_good_one() {
    assert_gates_work(&[("sh", "folder=packages/app")]);
}

#[test]
#[ignore = "slow, so .ci/run runs it"]
fn a_gate_works_in_every_shell() {
    assert_gates_work(&PLACES);
}

fn assert_gates_work(places: &[(&str, &str)]) {
    if !["git", "jq"].into_iter().all(is_installed) {
        return;
    }
    let mut faults = Vec::new();
    for &place @ (shell, _) in places {
        if is_installed(shell.split(' ').next().unwrap()) {
            faults.extend(GATES.iter().flat_map(|gate| gate.faults(place)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn no_bad_state_passes_if_npms_semver_is_first_on_the_path() {
    if !["git", "jq"].into_iter().all(is_installed) {
        return;
    }
    let mut passed = Vec::new();
    for gate in &GATES {
        for (state, _) in gate.bad_states() {
            let run = gate.run(("sh", NPM_FIRST), state);
            if run.status.success() {
                passed.push(format!("{} [{state}]", gate.title));
            }
        }
    }
    assert!(passed.is_empty(), "{}", passed.join("\n"));
}

#[test]
fn every_gate_of_the_page_has_its_states() {
    let sections = PAGE.split("\n## ").filter(|text| text.starts_with("Gates"));
    let examples = sections.flat_map(|text| text.matches("```sh"));
    assert_eq!(examples.count(), GATES.len());
}

#[test]
fn each_line_of_a_gate_is_short_and_stops_the_script() {
    for line in GATES.iter().flat_map(|gate| gate.block().lines()) {
        let stops = line.ends_with(" || exit 1") || line.ends_with(" >&2; exit 1; }");
        assert!(stops && line.len() <= 100, "{line}");
    }
}

#[test]
fn the_other_pages_show_the_gate_for_a_tool_as_it_is_tested() {
    let gate = GATES.iter().find(|gate| gate.title.contains("tool"));
    for page in [README, PACKAGE_PAGE] {
        assert!(page.contains(gate.unwrap().block()));
    }
}
