name: Release

on:
  push:
    tags: ["v*"]
  # A run that a person starts is a trial: it tests and builds, but releases and publishes nothing.
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    # A called workflow is taken from this commit, not from a checkout.
    uses: ./.github/workflows/test.yml # zizmor: ignore[self-repository]

  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-15, macos-15-intel, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - name: Link the glibc whose source can still be had
        if: runner.os == 'Linux'
        run: sudo apt-get update -qq && sudo apt-get install -qq libc6-dev
      - run: .ci/package
        shell: bash
        env:
          NPM_SCOPE: ${{ vars.NPM_SCOPE }}
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: ${{ matrix.os }}
          # One copy of the main npm tarball is enough.
          path: |
            target/dist/*
            ${{ matrix.os != 'ubuntu-24.04' && '!target/dist/semver-sieve-[0-9]*' || '' }}
          if-no-files-found: error
      # This runs the newest package managers, so it comes after the packages are out of their reach.
      - run: .ci/packaging/test
        shell: bash

  release:
    if: github.event_name == 'push'
    needs: [test, package]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          path: built
      # Both Linux jobs may have attached the same glibc source.
      - run: mkdir dist && for folder in built/*; do cp "$folder"/* dist; done
      # GitHub may mark a backport as the latest release, so the new program decides.
      - run: |
          tar -xzf dist/semver-*-x86_64-unknown-linux-static.tar.gz --strip-components=1 --wildcards '*/semver'
          released=$(gh release list --repo "$GITHUB_REPOSITORY" --exclude-drafts --limit 1000 --json tagName --jq '.[].tagName')
          is_prerelease=true is_latest=false
          if ./semver --stable -q "$GITHUB_REF_NAME"; then
            is_prerelease=false
            highest=$(./semver --latest --prefix= "$GITHUB_REF_NAME" - <<<"$released")
            if [[ $highest == "$GITHUB_REF_NAME" ]]; then is_latest=true; fi
          fi
          gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --generate-notes \
            --prerelease="$is_prerelease" --latest="$is_latest"
        env:
          GH_TOKEN: ${{ github.token }}

  # Off until the owner turns it on; see docs/development.md.
  publish:
    if: github.event_name == 'push' && vars.PUBLISH_PACKAGES == 'true'
    needs: release
    runs-on: ubuntu-latest
    environment: release
    permissions:
      contents: read
      id-token: write # for trusted publishing
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - run: pipx install uv==0.13.15
      - run: gh release download "$GITHUB_REF_NAME" --dir dist --pattern '*.whl' --pattern '*.tgz'
        env:
          GH_TOKEN: ${{ github.token }}
      - run: .ci/publish dist
