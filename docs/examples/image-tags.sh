#!/bin/sh
# image-tags.sh TAG
#
# Prints the image tags that the release TAG may take. For v1.10.0 they are 1.10.0, and each of
# 1.10, 1 and latest that no higher release on origin has a claim to. It creates no tag.
set -eu

fail() {
    echo "image-tags.sh: $*" >&2
    exit 1
}

# app-v1.10.0+b splits into app-v and 1.10.0. An image tag cannot have a +.
tag=${1:-}
tag=${tag#refs/tags/}
up_to_major=${tag%%.*}
major=${up_to_major##*[!0-9]}
prefix=${up_to_major%"$major"}
version=${tag#"$prefix"}
version=${version%%+*}
minor=${version#*.}
minor=${minor%%.*}

semver --dialect npm --loose -q "$version" || fail "TAG must be like v1.10.0, and '$tag' is not"
if ! semver --dialect npm --natural --stable -q "$version"; then
    echo "$version"
    exit
fi

# A shallow clone has only some of the tags, so origin is asked.
remote=$(git ls-remote --tags origin) || fail 'cannot get the tags of origin'

# Prints the name $1 if TAG is the highest release in the range $2.
claim() {
    highest=$(printf '%s\n' "$tag" "$remote" | semver --dialect npm --latest --prefix "${prefix%v}" -r "$2")
    if [ "$highest" = "$tag" ]; then echo "$1"; fi
}

echo "$version"
claim "$major.$minor" "$major.$minor"
claim "$major" "$major"
claim latest '*'
