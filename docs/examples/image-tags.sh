#!/bin/sh
# image-tags.sh TAG
#
# Prints the image tags that the release TAG may take. For v1.10.0 they are 1.10.0, and each of
# 1.10, 1 and latest that no higher release on origin has a claim to. It creates no tag.
#
# Each program runs last in an assignment, because a pipe or a condition would hide its failure. The
# assignment ends in `|| exit 1`, because bash ignores set -e in `names=$(. ./image-tags.sh) || ...`.
set -eu
# A mistake that semver finds stops this script, unless a person overrules it with `warn`.
[ "${SEMVER_WARNINGS:-}" = warn ] || unset SEMVER_WARNINGS
export SEMVER_DIALECT=npm
tag=${1:-}
tag=${tag#refs/tags/}
newline='
'

fail() { printf 'image-tags.sh: %s\n' "$*" >&2 || true; exit 1; }
check_length() { [ "${#1}" -le 128 ] || fail "an image tag can have 128 characters, and $1 has ${#1}"; }
not_a_release() { fail "TAG must be like v1.10.0, with three numbers, and '$tag' is not"; }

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

# Prints the highest of the tags $1 that have the prefix of TAG, as in: latest "$tags" -r 1.
latest() { list=$1 && shift && feed "$list" run semver --latest --prefix "${prefix%v}" "$@"; }

# A shallow clone has only some of the tags, so origin is asked.
tags_of_origin() { git ls-remote --tags origin "$@" || fail 'cannot get the tags of origin; give the job access to it'; }

probe=$(semver --latest v1.9 v1.10 2>/dev/null) || probe=
[ "$probe" = v1.10 ] || fail 'the semver on PATH is another program, or is missing; install semver-sieve, and put it first on PATH'

# Step 1: split socket.io@4.8.1+b into socket.io@ and 4.8.1. An image tag cannot have a +.
prefix=$(feed "$tag" run sed -E 's,[0-9]+\.[0-9]+\.[0-9]+[^/@]*$,,') || exit 1
version=${tag#"$prefix"}
# git describe marks an unreleased build: -5-gabcdef1 and whatever follows, or a +k3s1-dirty.
unreleased=$(feed "$version" run sed -En -e 's/.*(-[0-9]+-g[[:xdigit:]]{4})/\1/p' -e t \
    -e 's/^[^+]*(\+.*(dirty|broken))/\1/p') || exit 1
version=${version%"$unreleased"}
version=${version%%+*}
major=${version%%.*}
minor=${version#*.}
minor=${minor%%.*}
# A dotted number can be part of a name, as in py3.11-v1.0.0. But the version of v1.2-alpine3.20.1 is 1.2.
case ${prefix%v} in *[0-9].[0-9]*[!-_/@]) not_a_release ;; esac
four_numbers=$(feed "$version" or_none grep -E '^([0-9]+\.){3}[0-9]') || exit 1
[ -z "$four_numbers" ] || not_a_release
valid=$(or_none semver --loose "$version") || exit 1
[ -n "$valid" ] || not_a_release
check_length "$version$unreleased"

# Step 2: an unreleased build gets one name, with its mark. Without that, it would take a release's image.
if [ -n "$unreleased" ]; then
    name=$(feed "$version$unreleased" run sed 's/[^A-Za-z0-9_.-]/-/g') || exit 1
    echo "$name"
    exit
fi

# Step 3: refuse a variant such as v2.43.1+stringlabels if v2.43.1 has the image.
# Only beside a variant does --latest prefer the plain tag, so a counted build such as +k3s2 passes.
plain=$prefix$version
if [ "$tag" != "$plain" ]; then
    preferred=$(latest "$tag $plain" -p) || exit 1
    if [ "$preferred" = "$plain" ]; then
        remote=$(tags_of_origin "refs/tags/$plain") || exit 1
        [ -z "$remote" ] || fail "$tag and $plain would both be the image $version; give the variant's image a name of its own"
    fi
fi

# Step 4: a prerelease gets its own version alone.
stable=$(or_none semver --natural --stable "$version") || exit 1
if [ -z "$stable" ]; then
    echo "$version"
    exit
fi

# Step 5: a release also gets the name $1 if it is the highest in the range $2.
remote=$(tags_of_origin) || exit 1
claim() {
    highest=$(latest "$tag$newline$remote" -r "$2") || exit 1
    if [ "$highest" = "$tag" ]; then names="$names $1"; fi
}
names=$version
claim "$major.$minor" "$major.$minor"
claim "$major" "$major"
claim latest '*'
for name in $names; do echo "$name"; done
