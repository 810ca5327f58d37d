//! If a program that a script calls fails, the script fails too.

use super::{assert_stops, lines, run};

/// Puts stand-ins for the programs first on `PATH`. Together they fail call number `$BROKEN`, before
/// or after doing its work. Each call claims the next free file, as those of a pipe run at once.
const STAND_INS: &str = r#"
bin=$HOME/bin calls=$HOME/calls
mkdir "$bin"
for name in git semver sed grep uniq; do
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

#[test]
fn no_broken_call_gives_another_answer() {
    for (state, call, answer) in [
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
        ("clone", "image-tags.sh v1.10.0+ent", "refused"),
    ] {
        for result in run(&format!(
            "{state}; call='{call}'{STAND_INS}{BREAK_EACH_CALL}"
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
