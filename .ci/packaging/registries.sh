# shellcheck shell=bash
# An npm registry and a Python index on loopback, with no upstream, and the settings that point
# every tool at them. `test` sets $python, and stops the background jobs.
# shellcheck disable=SC2154

free_port() {
    "$python" -c 'import socket; s = socket.create_server(("127.0.0.1", 0)); print(s.getsockname()[1], end="")'
}

wait_for() {
    curl --silent --fail --retry 60 --retry-delay 1 --retry-all-errors --output /dev/null "$1" ||
        fail "$1 did not start: $(cat registries.log)"
}

start_registries() {
    local npm_address index_port
    npm_address=127.0.0.1:$(free_port)
    # Only the owner may publish the main package, so a publication by anyone else stops halfway.
    cat >verdaccio.yaml <<END
storage: storage
auth: {htpasswd: {file: htpasswd}}
packages:
  semver-sieve: {access: \$all, publish: owner}
  '**': {access: \$all, publish: \$authenticated}
END
    node tools/node_modules/verdaccio/bin/verdaccio --config ./verdaccio.yaml --listen "$npm_address" >>registries.log 2>&1 &
    wait_for "http://$npm_address/-/ping"

    index_port=$(free_port)
    mkdir index
    pypi-server run --interface 127.0.0.1 --port "$index_port" --authenticate . --passwords . \
        --disable-fallback index >>registries.log 2>&1 &
    local index=http://127.0.0.1:$index_port
    wait_for "$index/simple/"

    export npm_config_registry=http://$npm_address/ pnpm_config_registry=http://$npm_address/
    export UV_PUBLISH_URL=$index/ UV_PUBLISH_CHECK_URL=$index/simple/ UV_PUBLISH_TOKEN=unchecked
    export UV_DEFAULT_INDEX=$index/simple/ PIP_INDEX_URL=$index/simple/ PIP_EXTRA_INDEX_URL=
}

# log_in USER: makes that user, and has npm act as it.
log_in() {
    local token
    token=$(curl --silent --fail --request PUT --header 'Content-Type: application/json' \
        --data "{\"name\": \"$1\", \"password\": \"loopback\"}" "$npm_config_registry-/user/org.couchdb.user:$1" |
        node -p 'JSON.parse(fs.readFileSync(0)).token')
    printf 'registry=%s\n%s:_authToken=%s\n' "$npm_config_registry" "${npm_config_registry#http:}" "$token" >npmrc
    export npm_config_userconfig=$PWD/npmrc
}
