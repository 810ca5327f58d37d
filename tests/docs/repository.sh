# shellcheck shell=sh
# Makes the repository that docs/recipes.md describes, in the current folder.

commit() {
    git commit -q --allow-empty -m "$1"
}

ln -s "$EXAMPLES" ci
git init -q
git remote add origin .
for name in v1.2.3 app-v0.4.2 v1.9.0 app-v0.10.1 v1.10.0-rc.1 v1.10.0; do
    commit "chore: release $name"
    git tag -m "$name" "$name"
done
commit 'fix: a fault'
commit 'feat: an option'
git tag nightly
