name: Checks

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # The script installs Chromium under its Debian name.
    container: python:3.11-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # pip cannot install from a shallow clone
      - name: Let git read the checkout from inside the container
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run
