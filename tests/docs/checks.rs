//! Each gate of docs/checks.md stops a script when it should, and only then.

use std::process::Output;

use crate::support::is_installed;
use crate::{example_after, in_shell};

const PAGE: &str = include_str!("../../docs/checks.md");

/// The line after the gate prints this.
const WENT_ON: &str = "the next line runs";

/// The shells that a gate is pasted into, each with a value of `SEMVER_WARNINGS`. A gate may neither
/// depend on `deny` nor be failed by it.
const SHELLS: [(&str, &str); 4] = [
    ("sh", "warn"),
    ("bash -e", "deny"),
    ("bash -eo pipefail", "warn"),
    ("sh -eu", "deny"),
];

const HELPERS: &str = r#"
manifest() { printf '{"version": "%s", "engines": {"node": "%s"}}' "$1" "${2:-*}" >package.json; }
commit() { git add -A && git commit -qm change; }
on_base() { (cd ../origin && "$@" && commit); }
"#;

/// Each of these leaves package.json without a usable `version` or `engines.node`.
const BROKEN_MANIFESTS: &[(&str, &str)] = &[
    ("rm package.json", "package.json"),
    (": >package.json", "need"),
    ("echo '{}' >package.json", "null"),
    ("echo '<<<<<<< HEAD' >package.json", "parse error"),
    ("manifest '' lts", "semver: error: invalid"),
];

struct Gate {
    title: &'static str,
    /// The commands that make a good state. Those of the other states run after them.
    setup: &'static str,
    also_good: &'static [&'static str],
    /// The bad states, each with a text that stderr must then have.
    bad: &'static [(&'static str, &'static str)],
}

const GATES: [Gate; 10] = [
    Gate {
        title: "Is a tool new enough?",
        setup: "git() { echo git version 2.39.5; }",
        also_good: &["git() { echo git version 2.45.1.windows.1; }"],
        bad: &[
            ("git() { echo 2.9.5; }", "need git >=2.20, found: 2.9.5"),
            ("git() { echo needs libc 2.38; false; }", "libc"),
            ("git() { :; }", "empty"),
        ],
    },
    Gate {
        title: "Does the running node",
        setup: "node() { echo v20.18.1; }; manifest 1.0.0 ^20",
        also_good: &[],
        bad: &[
            ("node() { echo v18.0.0; }", "'^20', found: v18.0.0"),
            ("node() { echo v20.18.1; false; }", "need a node"),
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
            ("echo 20 >.nvmrc", "'^22.13', found: 20"),
            ("echo 22.12.0 >.nvmrc", "found: 22.12.0"),
            ("manifest 1.0.0 '>=20 <22.5'", "found: 22"),
            ("manifest 1.0.0 '~22.13'", "found: 22"),
            ("echo 'lts/*' >.nvmrc; manifest 1.0.0 '>=18'", "lts/*"),
            (": >.nvmrc", "need a .nvmrc"),
            ("rm .nvmrc", "need a .nvmrc"),
        ],
    },
    Gate {
        title: "Did this pull request raise the version?",
        setup: r#"git init -q -b trunk origin; cd origin; manifest 1.9.0; commit; base=trunk
            git checkout -qb feature; manifest 1.10.0; commit; git checkout -q trunk
            git clone -q --depth 1 -b feature "file://$PWD" ../clone; cd ../clone"#,
        also_good: &["git -C ../origin tag trunk feature"],
        bad: &[
            ("manifest 1.9.0", "found: 1.9.0"),
            ("on_base manifest 1.11.0", "above '1.11.0'"),
            (
                "git -C ../origin tag trunk; on_base manifest 1.11.0",
                "above '1.11.0'",
            ),
            ("on_base rm package.json", "package.json"),
            ("on_base manifest none", "'none'"),
            ("base=missing", "missing"),
            ("base=", "branch ''"),
        ],
    },
    Gate {
        title: "Does the tag agree with the manifest?",
        setup: "tag=v1.9.0; manifest 1.9.0",
        also_good: &["tag=1.9.0"],
        bad: &[
            ("tag=v1.10.0", "'1.9.0' of package.json, found: v1.10.0"),
            ("tag=v1.9.0-rc.1", "found: v1.9.0-rc.1"),
            ("tag=v1.9.0+2", "found: v1.9.0+2"),
            ("tag=main", "found: main"),
            ("tag=", "empty"),
            ("tag=--help", "found: --help"),
        ],
    },
    Gate {
        title: "Is this change compatible?",
        setup: "old=1.4.2 new=1.5.0",
        also_good: &["new=v1.4.2", "new=1.5.0-0", "old=v0.4.2 new=0.4.3"],
        bad: &[
            ("new=2.0.0", "with 1.4.2, found: 2.0.0"),
            ("new=2.0.0-rc.1", "found: 2.0.0-rc.1"),
            ("new=1.4.1", "found: 1.4.1"),
            ("old=0.4.2 new=0.5.0", "found: 0.5.0"),
            ("old=", "invalid range"),
            ("old=null", "invalid range"),
            ("new=", "empty"),
            ("new=--help", "found: --help"),
        ],
    },
    Gate {
        title: "Is this version not yet published?",
        setup: r#"published='["1.4.2", "1.5.0-rc.1"]' version=1.5.0"#,
        also_good: &["version=1.5.0-rc.2", r#"published='"1.5.0-0"'"#],
        bad: &[
            ("version=1.4.2", "not yet published, found: 1.4.2"),
            ("version=v1.4.2+b", "found: v1.4.2+b"),
            ("version=1.5.0-rc.1", "found: 1.5.0-rc.1"),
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
            ("pinned='20.18.1 16.20.2'", "16.20.2: it fails >=18.0.0"),
            ("pinned='20.18.1 16'", "'16': it is not a version"),
            ("pinned=", "no entries"),
            ("pinned=--help", "not a version"),
        ],
    },
    Gate {
        title: "Are these versions safe from an advisory",
        setup: "installed='13.5.0 v14.0.0-canary.1' affected='<13.5.0'",
        also_good: &[],
        bad: &[
            ("installed=13.4.19", "outside '<13.5.0', found: 13.4.19"),
            ("installed=13.5.0-canary.1", "found: 13.5.0-canary.1"),
            ("installed='14.0.0 ^14.0.0'", "not a version"),
            ("installed=", "no entries"),
            ("installed=--help", "not a version"),
            ("affected='>= 13.0.0, < 13.5.0'", "invalid range"),
            ("affected=", "empty range"),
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
        ],
    },
];

impl Gate {
    /// Returns the last command of the example.
    fn line(&self) -> String {
        let script = example_after(PAGE, self.title);
        script.lines().last().unwrap().into()
    }

    /// Runs the gate in `state`, in the middle of a script, under each shell.
    fn runs(&self, state: &str) -> [Output; SHELLS.len()] {
        let (setup, line) = (self.setup, self.line());
        SHELLS.map(|(shell, level)| {
            let script =
                format!("SEMVER_WARNINGS={level}{HELPERS}{setup}\n{state}\n{line}\necho {WENT_ON}");
            in_shell(shell, &script).get_output().clone()
        })
    }

    /// Describes the runs in which the gate does not do its job.
    fn faults(&self) -> Vec<String> {
        let mut faults = Vec::new();
        for state in [""].iter().chain(self.also_good) {
            for run in self.runs(state) {
                let goes_on = run.stdout == format!("{WENT_ON}\n").as_bytes();
                if !(goes_on && run.status.success() && run.stderr.is_empty()) {
                    faults.push(format!("{} should pass [{state}]: {run:?}", self.title));
                }
            }
        }
        let mut bad = self.bad.to_vec();
        if self.line().contains("package.json") {
            bad.extend(BROKEN_MANIFESTS);
        }
        for (state, cause) in bad {
            for run in self.runs(state) {
                let says_why = String::from_utf8_lossy(&run.stderr).contains(cause);
                if !(run.stdout.is_empty() && !run.status.success() && says_why) {
                    faults.push(format!("{} should stop [{state}]: {run:?}", self.title));
                }
            }
        }
        faults
    }
}

#[test]
fn a_gate_stops_the_script_in_a_bad_state_and_is_silent_in_a_good_one() {
    if !["bash", "git", "jq"].into_iter().all(is_installed) {
        return;
    }
    let faults = Vec::from_iter(GATES.iter().flat_map(Gate::faults));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_gate_of_the_page_has_its_states() {
    let sections = PAGE.split("\n## ").filter(|text| text.starts_with("Gates"));
    let examples = sections.flat_map(|text| text.matches("```console"));
    assert_eq!(examples.count(), GATES.len());
}
