name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        # Clippy's verdicts change between releases. The other two have the oldest Rust that will do.
        include:
          - { os: ubuntu-24.04, rust: 1.95.0, command: bash .ci/run }
          - { os: macos-15, rust: 1.88.0, command: npm test }
          - { os: windows-2025, rust: 1.88.0, command: npm test }
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      RUSTUP_TOOLCHAIN: ${{ matrix.rust }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: rustup toolchain install ${{ matrix.rust }} --profile minimal --no-self-update
      - run: ${{ matrix.command }}
