# The formatter and the linter run here, apart from the tests that a release waits for.
name: Check

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  # The version is fixed, so that a new lint cannot fail an old commit.
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - run: rustup toolchain install --profile minimal --component clippy,rustfmt "$RUSTUP_TOOLCHAIN"
      - run: .ci/run
