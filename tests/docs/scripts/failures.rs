//! If a program that a script calls fails, the script fails too.

use super::{assert_prints, assert_stops, lines, run};
use crate::support::is_installed;

/// Puts stand-ins for the programs first on `PATH`. Together they fail call number `$BROKEN`, before
/// or after doing its work. Each call learns its number by claiming the next free file.
const STAND_INS: &str = r#"
bin=$HOME/bin calls=$HOME/calls
mkdir "$bin"
for name in git semver sed grep tail uniq; do
    cat >"$bin/$name" <<END
#!/bin/sh
set -C
count=1
until true 2>/dev/null >"$calls/\$count"; do count=\$((count + 1)); done
[ "\$count" = "\$BROKEN" ] || exec "$(command -v "$name")" "\$@"
[ \$((count % 2)) = 1 ] || "$(command -v "$name")" "\$@"
exit 2
END
    chmod +x "$bin/$name"
done
"#;

/// Breaks the first call of `$call`, then the second, and so on, until a run has no broken call.
/// It prints the answer of that run. Any other must exit 1 with a message and no answer, or is
/// reported on stderr.
const BREAK_EACH_CALL: &str = r#"
broken=0
while broken=$((broken + 1)); rm -rf "$calls"; mkdir "$calls"; do
    code=0
    answer=$(PATH=$bin:$PATH BROKEN=$broken $call 2>"$HOME/errors") || code=$?
    [ -e "$calls/$broken" ] || break
    if [ "$code" != 1 ] || [ -n "$answer" ] || ! grep -q '^[a-z-]*\.sh: ' "$HOME/errors"; then
        echo "call $broken: exit $code: $answer" >&2
    fi
done
[ "$broken" -gt 3 ]
echo "${answer:-refused}"
"#;

/// `sourced SCRIPT ARGUMENT...` calls a script as `answer=$(. SCRIPT)`, in a context where bash ignores
/// `set -e`. It prints the answer, and exits with the status that the caller saw.
const SOURCED: &str = r#"sourced() {
    name=$1 && shift
    bash -c 'answer=$(. "$0") || exit; echo "$answer"' "$EXAMPLES/$name" "$@"
}"#;

/// Each row has the commands that make a state, a call, and its answer.
const CALLS: &[(&str, &str, &str)] = &[
    ("commit 'feat!: a'; clone", "next-tag.sh", "v2.0.0"),
    ("git tag v1", "next-tag.sh", "v1.10.0"),
    (
        "commit a; git tag v1.11.0-rc.1; git tag v3.0.0-slim",
        "next-tag.sh",
        "v1.11.0",
    ),
    ("change lib 'feat: a'", "next-tag.sh lib- lib", "lib-v0.1.0"),
    ("git tag api-v0.1.1", "next-tag.sh api", "refused"),
    (
        "commit a; commit b; git tag v1.11.0; git checkout -q HEAD^",
        "next-tag.sh",
        "refused",
    ),
    (
        "git checkout -q -b 1.9 v1.9.1; commit 'feat: a'; clone --single-branch",
        "next-tag.sh",
        "refused",
    ),
    (
        "git checkout -q -b 1.9 v1.9.1; commit 'fix!: a'",
        "next-tag.sh",
        "refused",
    ),
    ("commit 'fix: a' -m '* feat!: b'", "next-tag.sh", "refused"),
    ("clone", "image-tags.sh v1.9.2", "1.9.2 1.9"),
    ("clone", "image-tags.sh v2.0.0-rc.1", "2.0.0-rc.1"),
    ("clone", "image-tags.sh v2.0.0+dirty", "2.0.0-dirty"),
    ("clone", "image-tags.sh v1.10.0+ent", "refused"),
];

#[test]
fn no_broken_call_gives_another_answer_for_a_usual_release() {
    let image = ("clone", "image-tags.sh v1.9.2", "1.9.2 1.9");
    break_each_call(&[CALLS[0], image], ":", "");
}

#[test]
#[ignore = "slow, so .ci/run runs it"]
fn no_broken_call_gives_another_answer() {
    break_each_call(CALLS, ":", "");
}

#[test]
#[ignore = "slow, so .ci/run runs it"]
fn no_broken_call_gives_another_answer_to_a_caller_that_sources_the_script() {
    break_each_call(CALLS, SOURCED, "sourced ");
}

/// `caller` prepares the calling shell, and `wrapper` goes before each call.
fn break_each_call(calls: &[(&str, &str, &str)], caller: &str, wrapper: &str) {
    for (state, call, answer) in calls {
        for result in run(&format!(
            "{state}; {caller}; call='{wrapper}{call}'{STAND_INS}{BREAK_EACH_CALL}"
        )) {
            result.stdout(lines(answer)).stderr("").success();
        }
    }
}

#[test]
fn a_failure_of_git_log_is_no_patch_release() {
    assert_stops(&[(
        "commit 'feat!: a'; git config log.date soon; next-tag.sh",
        "failed with exit 128",
    )]);
}

#[test]
fn a_refusal_does_not_end_a_caller_that_sources_the_script() {
    for name in ["next-tag.sh", "image-tags.sh"] {
        let script =
            format!(r#"RELEASE_LEVEL=soon; answer=$(. "$EXAMPLES/{name}" 2>/dev/null) || echo $?"#);
        assert_prints(&[(&script, "1")]);
    }
}

#[test]
fn a_closed_stderr_changes_no_answer() {
    assert_prints(&[
        ("commit 'feat: a'; clone; next-tag.sh 2>&-", "v1.11.0"),
        ("next-tag.sh lib- 2>&-", "lib-v0.1.0"),
        (
            "commit a; git tag v1.11.0-rc.1; next-tag.sh 2>&-",
            "v1.11.0",
        ),
        ("clone; image-tags.sh v1.9.2 2>&-", "1.9.2 1.9"),
        ("next-tag.sh --help 2>&- || echo $?", "1"),
        ("image-tags.sh main 2>&- || echo $?", "1"),
    ]);
}

/// In mksh, `printf` is a program, and Linux refuses an argument of more than 128 KiB.
#[test]
fn long_text_gives_the_right_answer_under_mksh() {
    if !is_installed("mksh") {
        return;
    }
    assert_prints(&[
        (
            r#"{ echo 'fix: a'; seq 50000; echo 'BREAKING CHANGE: b'; } | git commit -q --allow-empty -F -
            mksh "$EXAMPLES/next-tag.sh""#,
            "v2.0.0",
        ),
        (
            r#"seq -f 'create refs/tags/nightly-%g HEAD' 3000 | git update-ref --stdin; clone
            mksh "$EXAMPLES/image-tags.sh" v1.9.2"#,
            "1.9.2 1.9",
        ),
    ]);
}
