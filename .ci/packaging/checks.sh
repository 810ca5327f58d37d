# shellcheck shell=bash
# What `test` asks of an installed package. It sets $version and $is_unix.
# shellcheck disable=SC2154

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# expect ANSWER COMMAND...: ANSWER is the words on its stdout, then its exit code.
expect() {
    local printed code=0
    printed=$("${@:2}") || code=$?
    printed=$(xargs <<<"$printed $code")
    [[ $printed == "$1" ]] || fail "${*:2}: expected '$1', got '$printed'"
}

passes_on_signals() {
    local code=0
    rm -f pipe && mkfifo pipe
    "$1" - <pipe &
    exec 3>pipe
    # More than a pipe holds, so the program is reading by the time this ends.
    seq -f %.0f.0.0 50000 >&3
    kill -TERM $!
    wait $! 2>/dev/null || code=$?
    [[ $code == 143 ]] || fail "$1: SIGTERM gave exit $code"
    ! (echo 1.0.0 >&3) 2>/dev/null || fail "$1: SIGTERM left the program running"
    exec 3>&-
}

does_the_main_job() {
    expect "semver $version 0" "$1" -V
    expect "1.2.3 1.3.0 0" "$1" -r '^1.2' 1.3.0 2.0.0 1.2.3
    expect "v1.10 0" "$1" --latest <<<"v1.9 v1.10"
    expect 1 "$1" -r 2 1.0.0
    expect 2 "$1" compare 2>/dev/null
    if $is_unix; then passes_on_signals "$1"; fi
    echo "ok: $1"
}

has_notices() {
    local notices=(crates.txt rust-library.html) notice
    [[ $OSTYPE != linux-gnu ]] || notices+=(glibc.txt)
    for notice in LICENSE "${notices[@]/#/notices/}"; do
        [[ -s $1/$notice ]] || fail "$1 lacks $notice"
    done
}
