# While main has changesets, this keeps a pull request open that moves the versions and writes the changelogs.
# Merging that publishes the packages, if the repository has the secret NPM_TOKEN.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  release:
    needs: check
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: npm run build
      - uses: changesets/action@v1
        with:
          title: Release the next version
          commit: Release the next version
          version: npm run changeset -- version
          publish: ${{ secrets.NPM_TOKEN != '' && 'npm run changeset -- publish' || '' }}
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
