name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  package:
    strategy:
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-15, macos-15-intel, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: .ci/package && .ci/packaging/test
        shell: bash
      - name: Keep one copy of the main npm tarball
        if: matrix.os != 'ubuntu-24.04'
        run: rm target/dist/semver-sieve-[0-9]*
        shell: bash
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.os }}
          path: target/dist/*
          if-no-files-found: error

  release:
    needs: [test, package]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    outputs:
      is-prerelease: ${{ steps.tag.outputs.is-prerelease }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: dist
          merge-multiple: true
      - id: tag
        # A hyphen in build metadata makes no prerelease.
        run: |
          if [[ ${GITHUB_REF_NAME%%+*} == *-* ]]; then answer=true; else answer=false; fi
          echo "is-prerelease=$answer" >>"$GITHUB_OUTPUT"
      - run: >-
          gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY"
          --generate-notes --prerelease="$IS_PRERELEASE"
        env:
          GH_TOKEN: ${{ github.token }}
          IS_PRERELEASE: ${{ steps.tag.outputs.is-prerelease }}

  # Off until the owner turns it on; see docs/development.md.
  publish:
    if: vars.PUBLISH_PACKAGES == 'true'
    needs: release
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: dist
          merge-multiple: true
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          registry-url: https://registry.npmjs.org
      - run: pipx run twine upload --skip-existing dist/*.whl
        env:
          TWINE_USERNAME: __token__
          TWINE_PASSWORD: ${{ secrets.PYPI_TOKEN }}
      - name: Publish to npm, the main package last as it needs the others
        run: |
          for tarball in ./dist/semver-sieve-[a-z]*.tgz ./dist/semver-sieve-[0-9]*.tgz; do
            npm publish "$tarball" --tag "$DIST_TAG"
          done
        env:
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
          DIST_TAG: ${{ needs.release.outputs.is-prerelease == 'true' && 'next' || 'latest' }}
