#!/bin/sh
# image-tags.sh TAG
#
# Prints the image tags that the release TAG may take. For v1.10.0 they are 1.10.0, and each of
# 1.10, 1 and latest that no higher release on origin has a claim to. It creates no tag.
set -eu
unset SEMVER_WARNINGS
tag=${1:-}
tag=${tag#refs/tags/}

# set -e overlooks a failure in a pipe, a condition or an argument. So fail signals the main shell, which
# ends the script even from a subshell. It writes to a copy of stderr, which 2>/dev/null does not hide.
exec 3>&2
trap 'exit 1' USR1
lines() { printf '%s\n' "$@"; }
fail() { lines "image-tags.sh: $*" >&3; kill -s USR1 $$; exit 1; }

# Runs a program, as in: checked 1 grep x. Any status but 0 and the given one, which means "none", ends the script.
checked() {
    none=$1 && shift
    command "$@" 3>&- && return
    code=$?
    [ "$code" = "$none" ] || fail "'$*' failed with exit $code"
    return "$code"
}
sed() { checked 0 sed "$@"; }
grep() { checked 1 grep "$@"; }
semver() { checked 1 semver --dialect npm "$@"; }

not_a_release() { fail "TAG must be like v1.10.0, with three numbers, and '$tag' is not"; }

# Prints the highest of the tags on stdin that have the prefix of TAG.
latest() { semver --latest --prefix "${prefix%v}" "$@"; }

# A shallow clone has only some of the tags, so origin is asked.
tags_of_origin() { checked 128 git ls-remote --tags origin "$@" || fail 'cannot get the tags of origin; give the job access to it'; }

[ "$(command semver --dialect npm --latest v1.9 v1.10 2>/dev/null)" = v1.10 ] ||
    fail 'the semver on PATH is another program, or is missing; install semver-sieve, and put it first on PATH'

# Step 1: split socket.io@4.8.1+b into socket.io@ and 4.8.1. An image tag cannot have a +.
prefix=$(lines "$tag" | sed -E 's,[0-9]+\.[0-9]+\.[0-9]+[^/@]*$,,')
version=${tag#"$prefix"}
version=${version%%+*}
major=${version%%.*}
minor=${version#*.}
minor=${minor%%.*}
# A dotted number can be part of a name, as in py3.11-v1.0.0. But the version of v1.2-alpine3.20.1 is 1.2.
case ${prefix%v} in *[0-9].[0-9]*[!-_/@]) not_a_release ;; esac
if lines "$version" | grep -Eq '^([0-9]+\.){3}[0-9]'; then not_a_release; fi
semver --loose -q "$version" 2>/dev/null || not_a_release

# Step 2: refuse a variant such as v2.43.1+stringlabels if v2.43.1 has the image.
# Only beside a variant does --latest prefer the plain tag, so a counted build such as +k3s2 passes.
plain=$prefix$version
if [ "$tag" != "$plain" ] && [ "$(lines "$tag" "$plain" | latest -p)" = "$plain" ]; then
    remote=$(tags_of_origin "refs/tags/$plain")
    [ -z "$remote" ] || fail "$tag and $plain would both be the image $version; give the variant's image a name of its own"
fi

# Step 3: a prerelease gets its own version alone.
if ! semver --natural --stable -q "$version"; then
    echo "$version"
    exit
fi

# Step 4: a release also gets the name $1 if it is the highest in the range $2.
remote=$(tags_of_origin)
claim() {
    highest=$(lines "$tag" "$remote" | latest -r "$2")
    if [ "$highest" = "$tag" ]; then names=$(lines "$names" "$1"); fi
}
names=$version
claim "$major.$minor" "$major.$minor"
claim "$major" "$major"
claim latest '*'
lines "$names"
