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
    timeout-minutes: 25
    strategy:
      matrix:
        node: [20, 24]
    # The rigs are made of Debian's packages, and start a Docker engine of their own.
    container:
      image: node:${{ matrix.node }}-bookworm
      options: --privileged --init
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version-file: __tests__/e2e/test-plugin/go.mod
          cache-dependency-path: __tests__/e2e/test-plugin/go.sum
      - run: .ci/run
