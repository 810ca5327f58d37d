#!/bin/sh
# next-tag.sh [PREFIX [PATH...]]
#
# Prints the tag that HEAD should get, by Conventional Commits. It creates no tag.
# PREFIX and PATH choose one package of a monorepo, such as app- and packages/app.
# RELEASE_LEVEL=major, minor or patch overrules the commits.
#
# Each program runs last in an assignment, because a pipe or a condition would hide its failure. The
# assignment ends in `|| exit 1`, because bash ignores set -e in `tag=$(. ./next-tag.sh) || ...`.
set -eu
# A mistake that semver finds stops this script, unless a person overrules it with `warn`.
[ "${SEMVER_WARNINGS:-}" = warn ] || unset SEMVER_WARNINGS
export LC_ALL=C SEMVER_DIALECT=npm
prefix=${1:-} level=${RELEASE_LEVEL:-auto}
[ $# = 0 ] || shift
newline='
'

note() { printf 'next-tag.sh: %s\n' "$*" >&2 || true; }
fail() { note "$@"; exit 1; }

# Both run a program, and name it if it fails. For or_none, exit 1 is no failure, but an empty answer.
run() { "$@" || fail "'$*' failed with exit $?"; }
or_none() { "$@" 2>/dev/null || { code=$?; [ "$code" = 1 ] || fail "'$*' failed with exit $code"; }; }

# Runs a command with the text $1 on stdin. That text may be too long for printf, which need not be built in.
feed() {
    text=$1 && shift
    "$@" <<END
$text
END
}

# Both run semver on a list of tags, as in: pick "$tags" --latest. With try, there may be no answer,
# and the list may be a part of the tags, in which a right one can look like a mistake.
pick() { list=$1 && shift && feed "$list" run semver --prefix "$prefix" "$@"; }
try() { list=$1 && shift && feed "$list" or_none env SEMVER_WARNINGS=allow semver --prefix "$prefix" "$@"; }

# Prints the highest release among the tags $1, unless the tags $2 show that it is an alias, such as v1.
release_in() {
    found=$(try "$1" --latest) || exit 1
    [ -n "$found" ] || return 0
    exact=$(try "$2" --latest -r "<=${found#"$prefix"}") || exit 1
    if [ "$exact" = "$found" ] || [ "$exact" = "${found%+*}" ]; then echo "$found"; fi
}

# Prints git's log, without the words that Azure DevOps puts before a subject.
log() {
    entries=$(run git log --encoding=UTF-8 --no-follow --show-pulls "$@") || exit 1
    feed "$entries" run sed -E 's/^Merged PR [0-9]+: //'
}

# Step 1: check the call and the checkout. This leaves the PATHs that are not empty in "$@".
case $prefix in -*) fail 'usage: next-tag.sh [PREFIX [PATH...]]; it has no options' ;; esac
case $level in
auto | major | minor | patch) ;;
*) fail "RELEASE_LEVEL is '$level'; set it to auto, major, minor or patch" ;;
esac
probe=$(semver --latest v1.9 v1.10 2>/dev/null) || probe=
[ "$probe" = v1.10 ] || fail 'the semver on PATH is another program, or is missing; install semver-sieve, and put it first on PATH'
is_shallow=$(run git rev-parse --is-shallow-repository) || exit 1
[ "$is_shallow" = false ] || fail 'a shallow clone hides tags and commits; check out with fetch-depth: 0'
for path in "$@"; do
    [ -e "${path:-.}" ] || fail "PATH '$path' does not exist; name a file or folder of the package"
    shift && set -- "$@" ${path:+"$path"}
done

# Step 2: list the tags. A clone with --no-tags or --single-branch lacks some that origin has.
on_branch=$(run git tag --no-column --merged HEAD) || exit 1
all=$(run git tag --no-column) || exit 1
remotes=$(run git remote) || exit 1
origin=$(feed "$remotes" or_none grep -x origin) || exit 1
if [ -n "$origin" ]; then
    code=0
    remote=$(git ls-remote --tags --refs origin) || code=$?
    case $code in
    0) all=$(feed "$all$newline$remote" run sed 's,^[0-9a-f]*[[:blank:]]refs/tags/,,') || exit 1 ;;
    128)
        [ -n "$all" ] || fail 'this clone has no tags, and origin cannot be asked for them; give the job access to it'
        note 'origin cannot be reached, so only the tags of this clone count'
        ;;
    *) fail "'git ls-remote' failed with exit $code" ;;
    esac
fi

# Step 3: see whether HEAD is released. A job that runs again gets the same tag, and an old job gets none.
at_head=$(run git tag --points-at HEAD) && tag=$(release_in "$at_head" "$on_branch") || exit 1
if [ -n "$tag" ]; then
    echo "$tag"
    exit
fi
later=$(run git tag --contains HEAD) && other=$(release_in "$later" "$all") || exit 1
[ -z "$other" ] || fail "the release $other contains HEAD already; start a new job, on a commit that no release contains"

# Step 4: find the last release. If there is none, make sure that this is the first.
start=${prefix}v0.0.0
case $prefix in *[A-Za-z@]) start=${prefix}0.0.0 ;; esac
last=$(pick "$on_branch$newline$start" --latest) || exit 1
last_line=$(pick "$last" --latest --format '{major}.{minor}') || exit 1
tagged=$(feed "$on_branch" or_none grep -Fx -e "$last") || exit 1
since=refs/tags/$last..HEAD
if [ -z "$tagged" ]; then
    since=HEAD
    other=$(release_in "$on_branch" "$all") || exit 1
    if [ -n "$other" ]; then
        dotted=${start%0.0.0}$(pick "$other" --latest --format '{major}.{minor}.{patch}') || exit 1
        fail "the last release, $other, has no minor and patch to count from; make and push this tag: git tag $dotted '$other^{}'"
    fi
    other=$(try "$all" --latest) || exit 1
    [ -z "$other" ] || fail "$other exists, but no release is in the history of HEAD; run git fetch --tags," \
        "and if that is not enough, git merge -s ours $other --allow-unrelated-histories"
    # The prefixes api, api@ and api-v all have the name api. Without PREFIX, any name could be meant.
    name=$(feed "$prefix" run sed -E 's,[-_./@]+v?$,,; s,[.+|{()$],[&],g') || exit 1
    pattern="^${name}[-_./@]*v?[0-9]+([._][0-9]|\$)"
    [ -n "$prefix" ] || pattern='[0-9][._][0-9]'
    similar=$(feed "$all" or_none grep -E "$pattern") && own=$(try "$similar" --latest -p) || exit 1
    if [ -n "$similar" ] && [ -z "$own" ]; then
        example=$(feed "$similar" run tail -n 1) || exit 1
        fail "no version has the prefix '$prefix', but '$example' exists; give its prefix as PREFIX"
    fi
fi

# Step 5: take the level from the commits, unless a person has chosen it.
if [ "$level" = auto ]; then
    commits=$(run git rev-list "$since" -- "$@") || exit 1
    if [ -z "$commits" ]; then
        # Nothing in PATH has changed, so the package keeps its release.
        [ "$since" != HEAD ] || fail "no commit touches PATH '$*'; commit it, or set RELEASE_LEVEL"
        echo "$last"
        exit
    fi
    subjects=$(log --format=%s "$since" -- "$@") && messages=$(log --format=%B "$since" -- "$@") || exit 1
    scope='(\([^)]*\))?' footer='BREAKING[ -]CHANGES?:'
    breaking_type="[A-Za-z0-9][A-Za-z0-9-]*$scope!:"
    breaking=$(feed "$subjects" or_none grep -E "^$breaking_type") || exit 1
    footers=$(feed "$messages" or_none grep -E "^$footer") || exit 1
    hidden=$(feed "$messages" or_none grep -E "^[[:blank:]*+-]*($breaking_type|$footer)") || exit 1
    features=$(feed "$subjects" or_none grep -Ei "^feat$scope:") || exit 1
    if [ -n "$breaking$footers" ]; then
        if [ "${last_line%.*}" = 0 ]; then level='minor'; else level='major'; fi
    elif [ -n "$hidden" ]; then
        first=$(feed "$hidden" run sed -n '1s/[[:cntrl:]]//g; 1p') || exit 1
        fail "a squash may hide a breaking change: '$first'; set RELEASE_LEVEL to major, minor or patch"
    elif [ -n "$features" ]; then
        level='minor'
    else
        level='patch'
    fi
    if [ "$level" = major ]; then
        other=$(try "$all" --latest -r ">$last_line") || exit 1
        [ -z "$other" ] || fail "the commits call for a major release, but this branch lacks $other; set RELEASE_LEVEL, to patch for a backport"
    fi
fi
tag=$(pick "$last" --next "$level") || exit 1
# Step 7 advises a lower level only if that would give a lower tag.
backport=' set RELEASE_LEVEL, to patch for a backport, or'
[ "$level" != patch ] || backport=

# Step 6: raise the tag to the highest version that has a pending candidate.
prereleases=$(try "$on_branch" --natural --raw --stable --invert) || exit 1
higher=$(try "$prereleases" --natural --raw -p -r ">=${tag#"$prefix"}") || exit 1
descending=$(try "$higher" --natural --reverse) || exit 1
numbers=$(feed "$descending" run sed -E 's/^[vV]?([0-9]+([._][0-9]+)*).*/\1/') || exit 1
versions=$(feed "$numbers" run uniq) || exit 1
for version in $versions; do
    final=$(try "$tag$newline$higher" --next release -r "$version") || exit 1
    [ -n "$final" ] || continue
    explained=$(pick "$tag$newline$higher" --next release -r "$version" --explain 2>&1) || fail "$explained"
    candidate=$(feed "$explained" run sed -n 's/^chose //p') || exit 1
    note "the pending candidate $candidate raises $tag to $final"
    tag=$final backport=
    break
done

# Step 7: make sure that no other branch has that release, or a later patch of it.
other=$(try "$all" --latest -r "~${tag#"$prefix"}") || exit 1
[ -z "$other" ] || fail "the next tag would be $tag, but $other exists outside this branch;$backport" \
    "if this branch has the changes of $other, run git fetch --tags && git merge -s ours $other"
[ "$since" != HEAD ] || note "no release has the prefix '$prefix' yet, so $tag is the first"
printf '%s\n' "$tag"
