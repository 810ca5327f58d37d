//! The scripts in docs/examples, in real git repositories.

use assert_cmd::assert::Assert;
use predicates::str::contains;

use crate::in_new_folder;
use crate::support::is_installed;

/// Makes `v1.9.1` and then `v1.10.0` on `main`. `clone OPTION...` moves to a clone of it.
const TWO_RELEASES: &str = r#"
commit() { git commit -q --allow-empty -m "$@"; }
change() { mkdir -p "$1" && echo "$2" >>"$1/file" && git add . && commit "$2"; }
clone() { git clone -q "$@" "file://$PWD" ../clone && cd ../clone; }
untag() { git tag -d v1.9.1 v1.10.0 >/dev/null; }
git init -q -b main origin && cd origin
commit 'feat: start' && git tag -m annotated v1.9.1
commit 'feat: more' && git tag v1.10.0
"#;

/// Each script, after `TWO_RELEASES`, prints its words and nothing on stderr.
fn assert_prints(table: &[(&str, &str)]) {
    for (script, words) in table.iter().filter(|_| is_installed("git")) {
        let lines = String::from_iter(words.split(' ').map(|word| format!("{word}\n")));
        run(script).stdout(lines).stderr("").success();
    }
}

/// Each script prints nothing, names its cause on stderr, and exits 1.
fn assert_stops(table: &[(&str, &str)]) {
    for (script, cause) in table.iter().filter(|_| is_installed("git")) {
        run(script).stdout("").stderr(contains(*cause)).code(1);
    }
}

fn run(script: &str) -> Assert {
    in_new_folder(&format!("set -e\n{TWO_RELEASES}\n{script}"))
}

#[test]
fn the_commits_decide_the_level() {
    assert_prints(&[
        ("commit 'fix: a'; next-tag.sh", "v1.10.1"),
        ("commit 'features, at last!: a'; next-tag.sh", "v1.10.1"),
        ("commit 'fix: a' -m 'feat: quoted'; next-tag.sh", "v1.10.1"),
        ("commit 'fix(a): use f(x)!: b'; next-tag.sh", "v1.10.1"),
        (
            "commit 'Feat(ui): a'; commit 'fix: b'; next-tag.sh",
            "v1.11.0",
        ),
        (
            "commit 'fix(ui)!: a'; commit 'feat: b'; next-tag.sh",
            "v2.0.0",
        ),
        (
            "commit 'fix: a' -m 'BREAKING CHANGE: b'; next-tag.sh",
            "v2.0.0",
        ),
        (
            r"commit 'feat: b'; commit 'fix: \c'; next-tag.sh",
            "v1.11.0",
        ),
        (
            "commit 'feat: a'; SEMVER_DIALECT=npm7 next-tag.sh",
            "v1.11.0",
        ),
    ]);
}

#[test]
fn a_second_run_gives_the_same_tag() {
    assert_prints(&[
        ("next-tag.sh", "v1.10.0"),
        (
            r#"commit 'feat: a'; git tag "$(next-tag.sh)"; next-tag.sh"#,
            "v1.11.0",
        ),
        ("git checkout -q v1.9.1; next-tag.sh", "v1.9.1"),
    ]);
}

#[test]
fn an_alias_is_not_a_release() {
    assert_prints(&[
        ("git tag v1; git tag v1.10; next-tag.sh", "v1.10.0"),
        (
            "git tag v1; git tag v1.10; commit 'fix: a'; next-tag.sh",
            "v1.10.1",
        ),
        (
            "commit 'feat: a'; git tag v1; git tag nightly; next-tag.sh",
            "v1.11.0",
        ),
        ("commit 'fix: a'; git tag v1.10; next-tag.sh", "v1.10.1"),
    ]);
}

#[test]
fn a_maintenance_branch_stays_in_its_release_line() {
    let branch = "git checkout -q -b 1.9 v1.9.1";
    assert_prints(&[
        (&format!("{branch}; commit 'fix: a'; next-tag.sh"), "v1.9.2"),
        (
            "git checkout -q -b hot; commit 'fix: a'; git tag v1.10.1; git checkout -q main; commit 'feat: b'; next-tag.sh",
            "v1.11.0",
        ),
    ]);
    assert_stops(&[
        (
            &format!("{branch}; commit 'feat: a'; next-tag.sh"),
            "v1.10.0 exists",
        ),
        (
            &format!("{branch}; commit 'feat: a'; clone --single-branch; next-tag.sh"),
            "v1.10.0 exists",
        ),
    ]);
}

#[test]
fn a_candidate_on_this_branch_is_released() {
    let candidate = "commit 'fix: a'; git tag v1.11.0-rc.1";
    assert_prints(&[
        (&format!("{candidate}; next-tag.sh"), "v1.11.0"),
        (
            &format!("{candidate}; commit 'feat: b'; next-tag.sh"),
            "v1.11.0",
        ),
        (
            &format!("{candidate}; commit 'feat!: b'; next-tag.sh"),
            "v2.0.0",
        ),
        (
            &format!("{candidate}; commit b; git tag v2.0.0-rc.1; next-tag.sh"),
            "v2.0.0",
        ),
        (
            &format!(
                "git checkout -q -b next; {candidate}; git checkout -q main; commit b; next-tag.sh"
            ),
            "v1.10.1",
        ),
        (
            "commit a; git tag v3.0.0-fix-test.1; git tag v3.0.0-alpine; next-tag.sh",
            "v1.10.1",
        ),
        ("untag; git tag v1.0.0-rc.1; next-tag.sh", "v1.0.0"),
    ]);
}

#[test]
fn the_first_release_counts_from_zero() {
    assert_prints(&[
        ("untag; git tag nightly; next-tag.sh", "v0.1.0"),
        (
            "untag; git tag v0.0.0; commit 'fix: a'; next-tag.sh",
            "v0.0.1",
        ),
        ("next-tag.sh lib-", "lib-v0.1.0"),
        ("next-tag.sh lib/v", "lib/v0.1.0"),
    ]);
}

#[test]
fn a_package_has_its_own_tags_and_commits() {
    let app = "change app 'feat: a'; git tag app-1.4.0; change lib 'feat!: b'";
    assert_prints(&[
        (
            &format!("{app}; change app 'fix: c'; next-tag.sh app- app"),
            "app-1.4.1",
        ),
        (&format!("{app}; next-tag.sh app- app"), "app-1.4.0"),
        (&format!("{app}; next-tag.sh"), "v2.0.0"),
    ]);
    assert_stops(&[
        (
            &format!("{app}; next-tag.sh app- ap"),
            "'ap' does not exist",
        ),
        (
            &format!("untag; {app}; git tag lib-2.0.0; next-tag.sh"),
            "PREFIX",
        ),
    ]);
}

#[test]
fn a_checkout_that_hides_tags_stops_the_job() {
    let gone = "git remote set-url origin ../gone";
    assert_stops(&[
        (
            "commit 'feat!: a'; commit b; clone --depth 1; next-tag.sh",
            "fetch-depth: 0",
        ),
        ("commit a; clone --no-tags; next-tag.sh", "git fetch --tags"),
        (
            &format!("commit a; clone --no-tags; {gone}; next-tag.sh"),
            "origin cannot be asked",
        ),
    ]);
    assert_prints(&[(
        &format!("commit a; clone; {gone}; next-tag.sh 2>/dev/null"),
        "v1.10.1",
    )]);
}

#[test]
fn an_image_takes_only_the_names_that_no_higher_release_has() {
    let shallow = "git tag v1; git tag v2.0.0-rc.1; git tag app-v3.0.0; commit a; clone --depth 1";
    for (tag, names) in [
        ("v1.10.0", "1.10.0 1.10 1 latest"),
        ("1.11.0+b", "1.11.0 1.11 1 latest"),
        ("v1.9.2", "1.9.2 1.9"),
        ("refs/tags/v1.9.2", "1.9.2 1.9"),
        ("v1.9.0", "1.9.0"),
        ("v0.9.9", "0.9.9 0.9 0"),
        ("v2.0.0-rc.1", "2.0.0-rc.1"),
        ("v2.0.0rc2", "2.0.0rc2"),
        ("app-v2.5.0", "2.5.0 2.5 2"),
    ] {
        assert_prints(&[(&format!("{shallow}; image-tags.sh {tag}"), names)]);
    }
    assert_stops(&[
        (
            "clone; rm -rf ../origin; image-tags.sh v1.9.2",
            "cannot get the tags",
        ),
        ("clone; image-tags.sh v1", "'v1' is not"),
        ("clone; image-tags.sh main", "'main' is not"),
        ("clone; image-tags.sh", "'' is not"),
    ]);
}
