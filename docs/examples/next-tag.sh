#!/bin/sh
# next-tag.sh [PREFIX [PATH...]]
#
# Prints the tag that HEAD should get, by Conventional Commits. It creates no tag.
# PREFIX and PATH choose one package of a monorepo, such as app- and packages/app.
# RELEASE_LEVEL=major, minor or patch overrules the commits.
set -eu
unset SEMVER_WARNINGS
export LC_ALL=C
prefix=${1:-} level=${RELEASE_LEVEL:-auto}
[ $# = 0 ] || shift

lines() { printf '%s\n' "$@"; }
fail() { lines "next-tag.sh: $*" >&2; exit 1; }
log() { git log --encoding=UTF-8 --show-pulls "$@"; }
without_azure_prefix() { sed -E 's/^Merged PR [0-9]+: //'; }

# Runs semver on a list of tags, as in: pick "$tags" --latest. try does the same without messages.
pick() {
    list=$1 && shift
    lines "$list" | semver --dialect npm --prefix "$prefix" "$@"
}
try() { pick "$@" 2>/dev/null; }

# Prints the highest release among the tags $1, unless the tags $2 show that it is an alias, such as v1.
release_in() {
    found=$(try "$1" --latest) && exact=$(try "$2" --latest -r "<=$found") || return
    [ "$exact" = "$found" ] || [ "$exact" = "${found%+*}" ] || return
    lines "$found"
}

# Step 1: check the call and the checkout. This leaves the PATHs that are not empty in "$@".
case $level in
auto | major | minor | patch) ;;
*) fail "RELEASE_LEVEL is '$level'; set it to auto, major, minor or patch" ;;
esac
[ "$(semver --dialect npm --latest v1.9 v1.10 2>/dev/null)" = v1.10 ] ||
    fail 'the semver on PATH is another program, or is missing; install semver-sieve, and put it first on PATH'
is_shallow=$(git rev-parse --is-shallow-repository)
[ "$is_shallow" = false ] || fail 'a shallow clone hides tags and commits; check out with fetch-depth: 0'
for path in "$@"; do
    [ -e "${path:-.}" ] || fail "PATH '$path' does not exist; name a file or folder of the package"
    shift && set -- "$@" ${path:+"$path"}
done

# Step 2: list the tags. A clone with --no-tags or --single-branch lacks some that origin has.
on_branch=$(git tag --merged HEAD)
all=$(git tag --no-column)
if git remote | grep -qx origin; then
    if remote=$(git ls-remote --tags --refs origin); then
        all=$(lines "$all" && lines "$remote" | cut -d / -f 3-)
    else
        [ -n "$all" ] || fail 'this clone has no tags, and origin cannot be asked for them; give the job access to it'
        echo 'next-tag.sh: origin cannot be reached, so only the tags of this clone count' >&2
    fi
fi

# Step 3: see whether HEAD is released. A job that runs again gets the same tag, and an old job gets none.
if release_in "$(git tag --points-at HEAD)" "$on_branch"; then exit; fi
if other=$(release_in "$(git tag --contains HEAD)" "$all"); then
    fail "the release $other contains HEAD already; start a new job, on a commit that no release contains"
fi

# Step 4: find the last release. If there is none, make sure that this is the first.
start=${prefix}v0.0.0
case $prefix in *[A-Za-z@]) start=${prefix}0.0.0 ;; esac
last=$(pick "$on_branch $start" --latest)
last_line=$(pick "$last" --latest --format '{major}.{minor}')
since=refs/tags/$last..HEAD
if ! git show-ref --quiet --verify "refs/tags/$last"; then
    since=HEAD
    if other=$(try "$all" --latest); then
        fail "$other exists, but no release is in the history of HEAD; run git fetch --tags," \
            "and if that is not enough, git merge -s ours $other --allow-unrelated-histories"
    fi
    # The prefixes api, api@ and api-v all have the name api. Without PREFIX, any name could be meant.
    name=$(lines "$prefix" | sed -E 's,[-_./@]+v?$,,; s,[.+|{()$],[&],g')
    pattern="^${name}[-_./@]*v?[0-9]+([._][0-9]|\$)"
    [ -n "$prefix" ] || pattern='[0-9][._][0-9]'
    if similar=$(lines "$all" | grep -E "$pattern") && ! try "$similar" --latest -p -q; then
        fail "no version has the prefix '$prefix', but '$(lines "$similar" | tail -n 1)' exists; give its prefix as PREFIX"
    fi
fi

# Step 5: take the level from the commits, unless a person has chosen it.
if [ "$level" = auto ]; then
    commits=$(git rev-list "$since" -- "$@")
    if [ -z "$commits" ]; then
        # Nothing in PATH has changed, so the package keeps its release.
        [ "$since" != HEAD ] || fail "no commit touches PATH '$*'; commit it, or set RELEASE_LEVEL"
        lines "$last"
        exit
    fi
    subjects=$(log --format=%s "$since" -- "$@" | without_azure_prefix)
    messages=$(log --format=%B "$since" -- "$@" | without_azure_prefix)
    scope='(\([^)]*\))?' footer='BREAKING[ -]CHANGES?:'
    breaking_type="[A-Za-z0-9][A-Za-z0-9-]*$scope!:"
    if lines "$subjects" | grep -Eq "^$breaking_type" || lines "$messages" | grep -Eq "^$footer"; then
        if [ "${last_line%.*}" = 0 ]; then level='minor'; else level='major'; fi
    elif hidden=$(lines "$messages" | grep -E "^[[:blank:]*+-]*($breaking_type|$footer)"); then
        first=$(lines "$hidden" | sed -n '1s/[[:cntrl:]]//g; 1p')
        fail "a squash may hide a breaking change: '$first'; set RELEASE_LEVEL to major, minor or patch"
    elif lines "$subjects" | grep -Eiq "^feat$scope:"; then
        level='minor'
    else
        level='patch'
    fi
    if [ "$level" = major ] && other=$(try "$all" --latest -r ">$last_line"); then
        fail "the commits call for a major release, but this branch lacks $other; set RELEASE_LEVEL, to patch for a backport"
    fi
fi
tag=$(pick "$last" --next "$level")

# Step 6: raise the tag to the highest pending candidate. There may be thousands of prereleases, so their sorted list
# is halved until one is left. Beside our own candidate, --next release fails if a half has a higher one pending.
own=$(try "$last" --next "$level" --preid rc)
prereleases=$(try "$on_branch" --natural --raw --stable --invert || true)
left=$(try "$prereleases" --natural --raw -p -r ">=${tag#"$prefix"}" || true)
while half=$(($(lines "$left" | wc -l) / 2)) && [ "$half" -gt 0 ]; do
    lower=$(lines "$left" | sed -n "1,${half}p")
    upper=$(lines "$left" | sed "1,${half}d")
    if try "$own $upper" --next release -q; then left=$lower; else left=$upper; fi
done
tag=$(try "$tag $left" --next release || lines "$tag")

# Step 7: make sure that no other branch has that release, or a later patch of it.
if other=$(try "$all" --latest -r "~$tag"); then
    fail "the next tag would be $tag, but $other exists outside this branch; set RELEASE_LEVEL, to patch for a backport," \
        "or if this branch has the changes of $other, run git fetch --tags && git merge -s ours $other"
fi
lines "$tag"
