name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency: pages

jobs:
  test:
    runs-on: ubuntu-latest
    env:
      CLEARNESS_SUDO: "yes"
      CHROMIUM: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v7
        with:
          # The test of an upgrade builds the last release.
          fetch-depth: 0
      - uses: actions/cache@v6
        with:
          path: ~/.cache/clearness/tools
          key: tools-${{ hashFiles('scripts/setup', 'Cargo.toml') }}
      # The tests build dist/, so what is published is what was tested.
      - run: scripts/test --all
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
