# shellcheck shell=bash
# Tests `.ci/publish` against a registry that hides each version while it scans it. `test` sets
# $root, $home, $version and $python, and defines `copy_as`.
# shellcheck disable=SC2154

minute=60 hour=3600

# new_registry FOLDER NATIVE OTHER MAIN: sets up a registry with the seconds that it takes to scan
# this platform's package, another platform's and the main one. A JSON string is an error instead.
new_registry() {
    registry=$1
    mkdir "$registry"
    echo 0 >"$registry/clock"
    echo "//$scanning_address/$registry/:_authToken=unchecked" >"$registry/npmrc"
    printf '{"semver-sieve-%s": %s, "semver-sieve-zos-s390x": %s, "semver-sieve": %s}' \
        "$(node -p 'process.platform + "-" + process.arch')" "$2" "$3" "$4" >"$registry/scans.json"
}

# publish_with_scans [FOLDER]: publishes to the newest registry. A `sleep` only moves that registry's clock.
publish_with_scans() (
    export clock=$home/$registry/clock npm_config_userconfig=$home/$registry/npmrc
    export npm_config_registry=http://$scanning_address/$registry/
    # shellcheck disable=SC2317,SC2329 # `.ci/publish` calls it.
    sleep() { echo $(($(<"$clock") + $1)) >"$clock.new" && mv "$clock.new" "$clock"; }
    export -f sleep
    "$root/.ci/publish" "${1:-two-platforms}" >scans.log 2>&1
)

log_has() {
    grep -qF -- "$1" scans.log || fail "the log lacks '$1': $(cat scans.log)"
}

main_was_sent_after() {
    (($(<"$registry/semver-sieve.sent") >= $1)) || fail "the main package was sent too early: $(cat scans.log)"
}

main_was_not_sent() {
    [[ ! -e $registry/semver-sieve.sent ]] || fail "the main package was sent: $(cat scans.log)"
}

test_waiting_for_each_platform() {
    new_registry native-is-slow $((90 * minute)) $((5 * minute)) $((5 * minute))
    publish_with_scans || fail "publishing failed: $(cat scans.log)"
    main_was_sent_after $((90 * minute))

    new_registry other-is-slow 0 $((5 * minute)) 0
    publish_with_scans || fail "publishing failed: $(cat scans.log)"
    log_has "waiting for npm to scan and list semver-sieve-zos-s390x@$version"
    main_was_sent_after $((5 * minute))
    echo "ok: waiting for each platform"
}

test_the_limit_and_a_second_run() {
    new_registry very-slow 0 $((3 * hour)) $((3 * hour))
    ! publish_with_scans || fail "the wait has no limit: $(cat scans.log)"
    log_has "npm has not listed semver-sieve-zos-s390x@$version"
    log_has "run this job again"
    main_was_not_sent

    ! publish_with_scans || fail "the main package was not waited for: $(cat scans.log)"
    log_has "skipped semver-sieve-zos-s390x@$version, which was sent already"
    log_has "npm has not listed semver-sieve@$version"
    main_was_sent_after $((3 * hour))

    publish_with_scans || fail "the last run failed: $(cat scans.log)"
    log_has "skipped semver-sieve@$version, which was sent already"
    echo "ok: the limit, and running again"
}

test_another_conflict() {
    new_registry conflict 0 '"Failed to save packument."' 0
    ! publish_with_scans || fail "another conflict was ignored: $(cat scans.log)"
    log_has "Failed to save packument."
    expect "0 0" cat "$registry/clock"
    main_was_not_sent
    echo "ok: another conflict"
}

# This registry keeps only the dist-tags that it is sent, so a first prerelease leaves it without `latest`.
test_a_first_prerelease() {
    new_registry prerelease $((5 * minute)) 0 $((5 * minute))
    copy_as 9003.0.0-rc.2
    publish_with_scans as-9003.0.0-rc.2 || fail "a first prerelease failed: $(cat scans.log)"
    log_has "with tag next"
    main_was_sent_after $((5 * minute))

    publish_with_scans as-9003.0.0-rc.2 || fail "its second run failed: $(cat scans.log)"
    log_has "skipped semver-sieve@9003.0.0-rc.2, which is there already"
    echo "ok: a first publication that is a prerelease"
}

test_publishing_during_scans() {
    scanning_address=127.0.0.1:$(free_port)
    "$python" "$root/.ci/packaging/scanning_registry.py" "${scanning_address#*:}" >>registries.log 2>&1 &
    wait_for "http://$scanning_address/-/ping"

    # One machine builds one platform's package, so a second one is made up.
    mkdir two-platforms other-platform
    cp dist/*.whl dist/*.tgz two-platforms
    echo "{\"name\": \"semver-sieve-zos-s390x\", \"version\": \"$version\"}" >other-platform/package.json
    npm pack --silent --pack-destination two-platforms ./other-platform >/dev/null

    test_waiting_for_each_platform
    test_the_limit_and_a_second_run
    test_another_conflict
    test_a_first_prerelease
}
