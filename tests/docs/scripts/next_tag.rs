//! `next-tag.sh`.

use super::{assert_notes, assert_prints, assert_stops};

/// Makes `v1.10.1` on a branch that `main` never merges.
const HOTFIX: &str =
    "git checkout -q -b hot; commit 'fix: a'; git tag v1.10.1; git checkout -q main";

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
fn a_breaking_change_has_several_spellings() {
    for (message, tag) in [
        ("'a11y!: a'", "v2.0.0"),
        ("'build-system(x)!: a'", "v2.0.0"),
        ("'fix: a' -m 'BREAKING CHANGES: b'", "v2.0.0"),
        ("'fix: a' -m 'BREAKING-CHANGE: b'", "v2.0.0"),
        ("'Merged PR 13: fix!: a'", "v2.0.0"),
        ("'Merged PR 13: feat: a'", "v1.11.0"),
        ("'Merged PR 13: about feat!: a'", "v1.10.1"),
    ] {
        assert_prints(&[(&format!("commit {message}; next-tag.sh"), tag)]);
    }
}

#[test]
fn a_person_can_overrule_the_commits() {
    for (level, tag) in [
        ("major", "v2.0.0"),
        ("minor", "v1.11.0"),
        ("patch", "v1.10.1"),
        ("auto", "v1.11.0"),
        ("", "v1.11.0"),
    ] {
        let script = format!("commit 'feat: a'; RELEASE_LEVEL={level} next-tag.sh");
        assert_prints(&[(&script, tag)]);
    }
    let unchanged = "change app a; git tag app-1.4.0; commit b";
    assert_prints(&[
        ("RELEASE_LEVEL=major next-tag.sh", "v1.10.0"),
        (
            &format!("{unchanged}; RELEASE_LEVEL=minor next-tag.sh app- app"),
            "app-1.5.0",
        ),
    ]);
    assert_stops(&[
        ("RELEASE_LEVEL=Major next-tag.sh", "'Major'; set it to auto"),
        ("commit a; RELEASE_LEVEL=release next-tag.sh", "'release'"),
    ]);
}

#[test]
fn only_a_person_or_a_candidate_leaves_0_x() {
    let breaking = "untag; git tag v0.4.2; commit 'feat!: a'";
    assert_prints(&[
        (&format!("{breaking}; next-tag.sh"), "v0.5.0"),
        (
            &format!("{breaking}; RELEASE_LEVEL=major next-tag.sh"),
            "v1.0.0",
        ),
    ]);
    assert_notes(&[
        ("untag; commit 'feat!: a'; next-tag.sh", "v0.1.0", "first"),
        (
            &format!("{breaking}; git tag v1.0.0-rc.1; next-tag.sh"),
            "v1.0.0",
            "v1.0.0-rc.1",
        ),
    ]);
}

#[test]
fn a_breaking_change_inside_a_squash_stops_the_job() {
    let squash = "git checkout -q -b topic; change app 'fix: a'; commit b -m 'BREAKING CHANGE: c'
        git checkout -q main; git merge -q --squash topic >/dev/null; git commit -q --no-edit";
    assert_stops(&[
        (
            &format!("{squash}; next-tag.sh"),
            "'    BREAKING CHANGE: c'; set RELEASE_LEVEL",
        ),
        (
            r"commit 'feat: a (#1)' -m '* feat!: \c $x'; next-tag.sh",
            r"'* feat!: \c $x'; set RELEASE_LEVEL",
        ),
        (
            "commit 'Merge pull request #1' -m 'fix(ui)!: a'; next-tag.sh",
            "'fix(ui)!: a'",
        ),
    ]);
    assert_prints(&[
        (
            &format!("{squash}; RELEASE_LEVEL=minor next-tag.sh"),
            "v1.11.0",
        ),
        (
            &format!("{squash}; commit 'fix!: d'; next-tag.sh"),
            "v2.0.0",
        ),
        ("commit 'fix: a' -m '* feat: b'; next-tag.sh", "v1.10.1"),
    ]);
}

#[test]
fn a_reverted_commit_still_counts() {
    assert_prints(&[(
        "change app 'feat!: a'; git revert --no-edit HEAD >/dev/null; next-tag.sh",
        "v2.0.0",
    )]);
}

#[test]
fn the_settings_of_git_change_nothing() {
    let settings = "git config i18n.logOutputEncoding UTF-16; git config column.ui always";
    assert_prints(&[(
        &format!("{settings}; commit 'feat: é'; next-tag.sh"),
        "v1.11.0",
    )]);
    assert_stops(&[(
        &format!("{settings}; git tag a; git tag api-v0.1.1; next-tag.sh api"),
        "'api-v0.1.1'",
    )]);
}

#[test]
fn an_old_job_that_runs_again_gets_no_tag() {
    let old = "commit 'fix: a'; commit 'feat: b'; git tag v1.11.0; git checkout -q HEAD^";
    assert_stops(&[
        (&format!("{old}; next-tag.sh"), "v1.11.0 contains HEAD"),
        (
            &format!("{old}; RELEASE_LEVEL=patch next-tag.sh"),
            "v1.11.0 contains HEAD",
        ),
    ]);
    assert_prints(&[(
        "commit a; commit b; git tag v1; git tag v1.11.0-rc.1; git tag app-v2.0.0; git checkout -q HEAD^; next-tag.sh",
        "v1.10.1",
    )]);
}

#[test]
fn the_merge_that_a_refusal_names_gets_past_it() {
    let follow_the_hint = r#"hint=$(next-tag.sh 2>&1 | sed 's/.*git merge/git merge/')
        eval "$hint -q --no-edit" >/dev/null; next-tag.sh"#;
    let rewritten = "git checkout -q --orphan new; commit 'fix: a'";
    assert_prints(&[
        (
            &format!("{HOTFIX}; commit 'fix: b'; {follow_the_hint}"),
            "v1.10.2",
        ),
        (&format!("{rewritten}; {follow_the_hint}"), "v1.10.1"),
    ]);
}

#[test]
fn another_semver_is_named() {
    let other = r"mkdir ../bin; printf '#!/bin/sh\n' >../bin/semver; chmod +x ../bin/semver; PATH=../bin:$PATH";
    assert_stops(&[
        (&format!("{other}; next-tag.sh"), "is another program"),
        (
            &format!("{other}; image-tags.sh v1.10.0"),
            "is another program",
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
        ("commit a; git tag v1.10.0+ent; next-tag.sh", "v1.10.0+ent"),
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
            &format!("{branch}; commit 'fix!: a'; RELEASE_LEVEL=patch next-tag.sh"),
            "v1.9.2",
        ),
        (
            &format!("{branch}; commit 'fix!: a'; RELEASE_LEVEL=major next-tag.sh"),
            "v2.0.0",
        ),
        (
            &format!("{HOTFIX}; commit 'feat: b'; next-tag.sh"),
            "v1.11.0",
        ),
        (
            &format!("{HOTFIX}; commit 'fix!: b'; next-tag.sh"),
            "v2.0.0",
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
        (
            &format!("{branch}; commit 'fix!: a'; next-tag.sh"),
            "lacks v1.10.0; set RELEASE_LEVEL",
        ),
        (
            &format!("{branch}; commit 'fix!: a'; clone --single-branch; next-tag.sh"),
            "lacks v1.10.0; set RELEASE_LEVEL",
        ),
    ]);
}

#[test]
fn a_candidate_on_this_branch_is_released() {
    let candidate = "commit 'fix: a'; git tag v1.11.0-rc.1";
    assert_prints(&[
        (
            &format!("{candidate}; commit 'feat: b'; next-tag.sh"),
            "v1.11.0",
        ),
        (
            &format!("{candidate}; commit 'feat!: b'; next-tag.sh"),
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
        (
            "untag; git tag v1.0.0-rc.1; next-tag.sh 2>/dev/null",
            "v1.0.0",
        ),
    ]);
    assert_notes(&[
        (
            &format!("{candidate}; next-tag.sh"),
            "v1.11.0",
            "the pending candidate v1.11.0-rc.1 raises v1.10.1 to v1.11.0",
        ),
        (
            &format!("{candidate}; RELEASE_LEVEL=patch next-tag.sh"),
            "v1.11.0",
            "v1.11.0-rc.1",
        ),
        (
            &format!("{candidate}; git tag v1.11.0-slim; next-tag.sh"),
            "v1.11.0",
            "v1.11.0-rc.1",
        ),
        (
            &format!("{candidate}; commit b; git tag v2.0.0-rc.1; next-tag.sh"),
            "v2.0.0",
            "v2.0.0-rc.1",
        ),
        (
            "commit a; git tag v2.0.0.1-rc1; git tag v2.0.0.2-rc1; next-tag.sh",
            "v2.0.0.2",
            "v2.0.0.2-rc1",
        ),
        (
            "git tag c-8_9_1; commit a; git tag c-8_10_0-rc1; next-tag.sh c-",
            "c-8_10_0",
            "c-8_10_0-rc1",
        ),
    ]);
}

#[test]
fn the_highest_candidate_is_found_among_many_prereleases() {
    for (numbered, others, tag) in [
        ("v1.11.0-rc.%g", "nightly", "v1.11.0"),
        ("v1.11.%g-rc.1", "v3.0.0-alpine", "v1.11.30"),
        ("v3.0.%g-pr7.1", "v1.11.0-rc.1 v2.0.0-rc.1", "v2.0.0"),
        ("v3.0.%g-pr7.1", "v2234 20260805-nightly", "v1.10.1"),
    ] {
        let script = format!(
            r"commit a
            printf 'create refs/tags/%s HEAD\n' $(seq -f {numbered} 30) {others} | git update-ref --stdin
            next-tag.sh 2>/dev/null"
        );
        assert_prints(&[(&script, tag)]);
    }
}

#[test]
fn the_first_release_counts_from_zero() {
    assert_prints(&[(
        "untag; git tag v0.0.0; commit 'fix: a'; next-tag.sh",
        "v0.0.1",
    )]);
    assert_notes(&[
        ("untag; git tag nightly; next-tag.sh", "v0.1.0", "the first"),
        (
            "next-tag.sh lib-",
            "lib-v0.1.0",
            "no release has the prefix 'lib-' yet, so lib-v0.1.0 is the first",
        ),
        ("next-tag.sh lib/v", "lib/v0.1.0", "the first"),
        ("next-tag.sh @a/lib@", "@a/lib@0.1.0", "the first"),
    ]);
}

#[test]
fn a_release_with_one_number_gets_a_refusal_that_helps() {
    let follow_the_hint =
        r#"eval "$(next-tag.sh 2>&1 | sed 's/.*: git tag/git tag/')"; next-tag.sh"#;
    let v7 = "untag; git tag v6 HEAD^; git tag -m seven v7; commit 'feat: a'";
    assert_stops(&[(
        &format!("{v7}; next-tag.sh"),
        "the last release, v7, has no minor",
    )]);
    assert_prints(&[(&format!("{v7}; {follow_the_hint}"), "v7.1.0")]);
    let as_an_alias =
        "git checkout -q -b dist; commit b; git tag v7.2.0; git checkout -q main; commit c";
    assert_stops(&[(
        &format!("{v7}; {as_an_alias}; next-tag.sh"),
        "v7.2.0 exists, but no release",
    )]);
}

#[test]
fn a_refusal_advises_a_patch_release_only_where_that_helps() {
    let taken = "git checkout -q -b other; commit a; git tag v1.10.1; git tag v1.11.0
        git checkout -q main; commit 'feat: b'";
    assert_stops(&[
        (
            &format!("{taken}; next-tag.sh"),
            "branch; set RELEASE_LEVEL, to patch",
        ),
        (
            &format!("{taken}; RELEASE_LEVEL=patch next-tag.sh"),
            "branch; if this branch has",
        ),
        (
            &format!("{taken}; git tag v1.11.0-rc.1; RELEASE_LEVEL=patch next-tag.sh"),
            "branch; if this branch has",
        ),
    ]);
}

#[test]
fn a_prefix_may_start_with_a_digit_but_not_with_a_hyphen() {
    for prefix in ["2fa-", "2024-", "2."] {
        let script = format!(
            "git tag {prefix}1.0.0; git checkout -q -b hot; commit a; git tag {prefix}1.0.1
            git checkout -q main; commit b; next-tag.sh {prefix}"
        );
        assert_stops(&[(&script, &format!("{prefix}1.0.1 exists outside"))]);
    }
    assert_stops(&[("next-tag.sh --help", "usage: next-tag.sh [PREFIX")]);
}

#[test]
fn a_mistake_about_tags_stops_the_job_and_has_a_way_out() {
    let stray = "git tag v1.0.0; git tag v1.1.0; git tag v1.2.0; git tag 19.0614; commit 'fix: a'";
    let december = "untag; git tag 2025.12.31; commit 'feat: a'";
    assert_stops(&[
        (&format!("{stray}; next-tag.sh"), "far above all the other"),
        (&format!("{december}; next-tag.sh"), "knows no calendar"),
    ]);
    assert_prints(&[
        (
            &format!("{stray}; git tag -d 19.0614 >/dev/null; next-tag.sh"),
            "v1.10.1",
        ),
        (
            &format!("{december}; git tag 2026.1.0; next-tag.sh"),
            "2026.1.0",
        ),
    ]);
    let overruled = format!("{stray}; SEMVER_WARNINGS=warn next-tag.sh");
    assert_notes(&[(&overruled, "19.0614.1", "far above")]);
}

#[test]
fn the_starting_point_is_no_remark_on_the_last_tag() {
    let script = "untag; git tag v0.1.0-rc.1; git tag work; commit 'feat: a'; next-tag.sh";
    assert_notes(&[(script, "v0.1.0", "is the first")]);
}

#[test]
fn the_callers_warning_level_changes_nothing() {
    for level in ["deny", "allow", "fatal"] {
        let state =
            format!("export SEMVER_WARNINGS={level}; git tag v1.2.x; commit 'feat: a'; clone");
        assert_prints(&[
            (&format!("{state}; next-tag.sh"), "v1.11.0"),
            (&format!("{state}; image-tags.sh v1.9.2"), "1.9.2 1.9"),
        ]);
    }
}

#[test]
fn a_prefix_with_the_wrong_separator_starts_no_series() {
    for (tag, prefix) in [
        ("api-v0.1.1", "api"),
        ("api-v0.1.1", "api@"),
        ("api-0.1.1", "api-v"),
        ("api@1.0.0-rc.1", "api/"),
        ("c++/v1.0.0", "c++-"),
        ("build-77", "build"),
    ] {
        let script = format!("git tag {tag}; commit a; next-tag.sh {prefix}");
        assert_stops(&[(&script, &format!("'{tag}' exists"))]);
    }
    assert_notes(&[
        (
            "git tag api-client-v1.0.0; next-tag.sh api-",
            "api-v0.1.0",
            "first",
        ),
        ("git tag a-b@1.0.0; next-tag.sh a.b@", "a.b@0.1.0", "first"),
    ]);
    assert_prints(&[(
        "git tag api-v0.1.1; git tag api@0.1.1; commit a; next-tag.sh api@",
        "api@0.1.2",
    )]);
}

#[test]
fn a_merge_counts_for_the_package_that_it_changes() {
    let merges = r#"change app a; git tag app-1.4.0; git tag lib-1.4.0
        merge() { git checkout -q -b "$1" app-1.4.0; change "$1" wip; git checkout -q main; git merge -q --no-ff -m "$2" "$1"; }
        merge app 'feat: b'; merge lib 'feat!: c'"#;
    assert_prints(&[
        (&format!("{merges}; next-tag.sh app- app"), "app-1.5.0"),
        (&format!("{merges}; next-tag.sh lib- lib"), "lib-2.0.0"),
        (
            &format!("{merges}; git config log.follow true; next-tag.sh lib- lib"),
            "lib-2.0.0",
        ),
        // This merge brings only what is released already.
        (
            &format!("{merges}; git tag app-1.5.0 app; next-tag.sh app- app"),
            "app-1.5.0",
        ),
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
        (&format!("{app}; next-tag.sh app- app lib"), "app-2.0.0"),
        (&format!("{app}; next-tag.sh app- ''"), "app-2.0.0"),
        (
            &format!("{app}; change 'a b' 'feat: c'; next-tag.sh app- app 'a b'"),
            "app-1.5.0",
        ),
        (&format!("{app}; next-tag.sh"), "v2.0.0"),
    ]);
    assert_stops(&[
        (
            &format!("{app}; next-tag.sh app- app ap"),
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
