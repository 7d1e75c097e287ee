# Attaches the site as a zip, and polypack.js, to each release that is published.
name: Release

on:
  release:
    types: [published]

permissions:
  contents: read

jobs:
  attach:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    permissions:
      contents: write
    env:
      RUSTUP_TOOLCHAIN: 1.95.0
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --no-self-update
      - run: npm run build
        env:
          SOURCE_URL: ${{ github.server_url }}/${{ github.repository }}
      - run: |
          cp -r dist polypack-site
          cp LICENSE-* polypack-site
          zip -qr polypack-site.zip polypack-site
      - run: gh release upload "$TAG" polypack-site.zip dist/polypack.js --clobber
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ github.event.release.tag_name }}
