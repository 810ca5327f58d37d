#!/bin/sh
# Acts as npm's semver command does. That knows only its own options, takes any other word for a
# version, reads no stdin, and gives no reason for a failure. $OWN_SEMVER does the comparing.
takes_value=
for word; do
    shift
    if [ -n "$takes_value" ]; then
        set -- "$@" "$word"
        takes_value=
        continue
    fi
    case $word in
    -h | --help) echo 'Usage: semver [options] <version>' && exit 0 ;;
    -r | -v | --preid) set -- "$@" "$word" && takes_value=yes ;;
    -c | -l | -p | -i) set -- "$@" "$word" ;;
    major | minor | patch) set -- "$@" "$word" ;;
    *) set -- "$@" -v "${word#*=}" ;;
    esac
done
SEMVER_WARNINGS=allow exec "$OWN_SEMVER" --dialect npm7 "$@" 2>/dev/null
