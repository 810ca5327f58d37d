# shellcheck shell=sh
# Fixed output in the place of the programs that the examples read from.

tags='app-v0.10.1 app-v0.4.2 nightly v1.10.0 v1.2.3 v1.9.0 v2.0.0-rc.1'

git() {
    case $1 in
    tag) for tag in $tags; do echo "$tag"; done ;;
    ls-remote) for tag in $tags; do printf 'c0ffee\trefs/tags/%s\n' "$tag" "$tag^{}"; done ;;
    --version) echo 'git version 2.47.3' ;;
    esac
}

npm() {
    printf '[\n  "16.20.2",\n  "18.0.0",\n  "18.20.4",\n  "20.18.1",\n  "22.0.0-rc.1"\n]\n'
}
