#!/bin/sh
# next-tag.sh [PREFIX [PATH]]
#
# Prints the tag that HEAD should get, by Conventional Commits. It creates no tag.
# PREFIX and PATH choose one package of a monorepo, such as app- and packages/app.
set -eu
prefix=${1:-} path=${2:-}

fail() {
    echo "next-tag.sh: $*" >&2
    exit 1
}

# Runs semver on a list of tags, as in: pick "$tags" --latest
pick() {
    list=$1 && shift
    printf '%s\n' "$list" | semver --dialect npm --prefix "$prefix" "$@"
}

# Prints the commits since the last release in this format.
commits() {
    git log --format="$1" "$since" -- ${path:+"$path"}
}

is_shallow=$(git rev-parse --is-shallow-repository)
[ "$is_shallow" = false ] || fail 'a shallow clone hides tags and commits; check out with fetch-depth: 0'
[ -e "${path:-.}" ] || fail "PATH '$path' does not exist"

on_head=$(git tag --points-at HEAD)
on_branch=$(git tag --merged HEAD)
all=$(git tag)
# A clone with --no-tags or --single-branch lacks tags that origin has.
if git remote | grep -qx origin; then
    if remote=$(git ls-remote --tags origin); then
        all="$all $remote"
    else
        [ -n "$all" ] || fail 'this clone has no tags, and origin cannot be asked for them'
        echo 'next-tag.sh: origin cannot be reached, so only the tags of this clone count' >&2
    fi
fi

# A job that runs again gets the same tag. The second test leaves out an alias such as v1.
if tag=$(pick "$on_head" --latest 2>/dev/null) && [ "$(pick "$on_branch" --latest -r "<=$tag")" = "$tag" ]; then
    echo "$tag"
    exit
fi

case $prefix in
*[A-Za-z]) start=${prefix}0.0.0 ;;
*) start=${prefix}v0.0.0 ;;
esac
last=$(pick "$on_branch $start" --latest)
if git show-ref --quiet --verify "refs/tags/$last"; then
    since=refs/tags/$last..HEAD
elif other=$(pick "$all" --latest 2>/dev/null); then
    fail "$other exists, but no release is in the history of HEAD; is git fetch --tags missing?"
elif [ -z "$prefix" ] && ! pick "$all" --latest -p -q 2>/dev/null && echo "$all" | grep -q '[0-9][._][0-9]'; then
    fail 'every version tag has a prefix; give it as PREFIX, such as release-'
else
    since=HEAD
fi

subjects=$(commits '%s')
messages=$(commits '%B')
if [ -z "$(commits '%h')" ]; then
    # Nothing in PATH has changed, so the package keeps its release.
    [ "$since" != HEAD ] || fail "no commit touches PATH '$path'"
    echo "$last"
    exit
elif printf '%s\n' "$subjects" | grep -Eq '^[A-Za-z]+(\([^)]*\))?!:'; then
    level='major'
elif printf '%s\n' "$messages" | grep -Eq '^BREAKING[ -]CHANGE:'; then
    level='major'
elif printf '%s\n' "$subjects" | grep -Eiq '^feat(\([^)]*\))?:'; then
    level='minor'
else
    level='patch'
fi
tag=$(pick "$last" --next "$level")

# A pending candidate of a higher version raises the tag to its release.
for higher in $(pick "$on_branch" --natural --raw -p -r ">=${tag#"$prefix"}" 2>/dev/null); do
    tag=$(pick "$tag $higher" --next release 2>/dev/null || echo "$tag")
done

if other=$(pick "$all" --latest -r "~$tag" 2>/dev/null); then
    fail "the commits call for $tag, but $other exists outside this branch"
fi
echo "$tag"
