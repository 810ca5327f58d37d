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

# set -e overlooks a failure in a pipe, a condition or an argument. So fail signals the main shell, which
# ends the script even from a subshell. It writes to a copy of stderr, which 2>/dev/null does not hide.
exec 3>&2
trap 'exit 1' USR1
lines() { printf '%s\n' "$@"; }
note() { lines "next-tag.sh: $*" >&3; }
fail() { note "$@"; kill -s USR1 $$; exit 1; }

# Runs a program, as in: checked 1 grep x. Any status but 0 and the given one, which means "none", ends the script.
checked() {
    none=$1 && shift
    command "$@" 3>&- && return
    code=$?
    [ "$code" = "$none" ] || fail "'$*' failed with exit $code"
    return "$code"
}
git() { checked 0 git "$@"; }
sed() { checked 0 sed "$@"; }
grep() { checked 1 grep "$@"; }
semver() { checked 1 semver --dialect npm "$@"; }

log() { git log --encoding=UTF-8 --no-follow --show-pulls "$@"; }
without_azure_prefix() { sed -E 's/^Merged PR [0-9]+: //'; }

# Runs semver on a list of tags, as in: pick "$tags" --latest. try does the same without messages.
pick() {
    list=$1 && shift
    lines "$list" | semver --prefix "$prefix" "$@"
}
try() { pick "$@" 2>/dev/null; }

# Prints the highest release among the tags $1, unless the tags $2 show that it is an alias, such as v1.
release_in() {
    found=$(try "$1" --latest) && exact=$(try "$2" --latest -r "<=${found#"$prefix"}") || return
    [ "$exact" = "$found" ] || [ "$exact" = "${found%+*}" ] || return
    lines "$found"
}

# Step 1: check the call and the checkout. This leaves the PATHs that are not empty in "$@".
case $prefix in -*) fail 'usage: next-tag.sh [PREFIX [PATH...]]; it has no options' ;; esac
case $level in
auto | major | minor | patch) ;;
*) fail "RELEASE_LEVEL is '$level'; set it to auto, major, minor or patch" ;;
esac
[ "$(command semver --dialect npm --latest v1.9 v1.10 2>/dev/null)" = v1.10 ] ||
    fail 'the semver on PATH is another program, or is missing; install semver-sieve, and put it first on PATH'
is_shallow=$(git rev-parse --is-shallow-repository)
[ "$is_shallow" = false ] || fail 'a shallow clone hides tags and commits; check out with fetch-depth: 0'
for path in "$@"; do
    [ -e "${path:-.}" ] || fail "PATH '$path' does not exist; name a file or folder of the package"
    shift && set -- "$@" ${path:+"$path"}
done

# Step 2: list the tags. A clone with --no-tags or --single-branch lacks some that origin has.
on_branch=$(git tag --no-column --merged HEAD)
all=$(git tag --no-column)
remotes=$(git remote)
if lines "$remotes" | grep -qx origin; then
    if remote=$(checked 128 git ls-remote --tags --refs origin); then
        all=$(lines "$all" && lines "$remote" | sed 's,^[^/]*/tags/,,')
    else
        [ -n "$all" ] || fail 'this clone has no tags, and origin cannot be asked for them; give the job access to it'
        note 'origin cannot be reached, so only the tags of this clone count'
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
if ! lines "$on_branch" | grep -Fqx -e "$last"; then
    since=HEAD
    if other=$(release_in "$on_branch" "$all"); then
        dotted=${start%0.0.0}$(pick "$other" --latest --format '{major}.{minor}.{patch}')
        fail "the last release, $other, has no minor and patch to count from; make and push this tag: git tag $dotted '$other^{}'"
    fi
    if other=$(try "$all" --latest); then
        fail "$other exists, but no release is in the history of HEAD; run git fetch --tags," \
            "and if that is not enough, git merge -s ours $other --allow-unrelated-histories"
    fi
    # The prefixes api, api@ and api-v all have the name api. Without PREFIX, any name could be meant.
    name=$(lines "$prefix" | sed -E 's,[-_./@]+v?$,,; s,[.+|{()$],[&],g')
    pattern="^${name}[-_./@]*v?[0-9]+([._][0-9]|\$)"
    [ -n "$prefix" ] || pattern='[0-9][._][0-9]'
    if similar=$(lines "$all" | grep -E "$pattern") && ! try "$similar" --latest -p -q; then
        fail "no version has the prefix '$prefix', but '$(lines "$similar" | sed -n '$p')' exists; give its prefix as PREFIX"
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

# Step 6: raise the tag to the highest version that has a pending candidate.
prereleases=$(try "$on_branch" --natural --raw --stable --invert || true)
higher=$(try "$prereleases" --natural --raw -p -r ">=${tag#"$prefix"}" || true)
versions=$(try "$higher" --natural --reverse | sed -E 's/^[vV]?([0-9]+([._][0-9]+)*).*/\1/' | checked 0 uniq)
for version in $versions; do
    final=$(try "$tag $higher" --next release -r "$version") || continue
    candidate=$(pick "$tag $higher" --next release -r "$version" --explain 2>&1 | sed -n 's/^chose //p')
    note "the pending candidate $candidate raises $tag to $final"
    tag=$final
    break
done

# Step 7: make sure that no other branch has that release, or a later patch of it.
if other=$(try "$all" --latest -r "~${tag#"$prefix"}"); then
    fail "the next tag would be $tag, but $other exists outside this branch; set RELEASE_LEVEL, to patch for a backport," \
        "or if this branch has the changes of $other, run git fetch --tags && git merge -s ours $other"
fi
[ "$since" != HEAD ] || note "no release has the prefix '$prefix' yet, so $tag is the first"
lines "$tag"
