# While changesets are waiting, this keeps a pull request with their versions open. Once that is
# merged, it builds each platform's addons and publishes. CONTRIBUTING.md has the set-up.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

env:
  TURBO_TELEMETRY_DISABLED: "1"

jobs:
  version:
    if: vars.RELEASE == 'true'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    outputs:
      waiting: ${{ steps.changesets.outputs.hasChangesets }}
    steps:
      - uses: actions/checkout@v7
      - uses: pnpm/action-setup@v6
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: pnpm install --frozen-lockfile
      # Version 2 needs Changesets 3, which does not run on Node 20.
      - id: changesets
        uses: changesets/action@v1
        with:
          version: pnpm changeset version
        env:
          GITHUB_TOKEN: ${{ github.token }}

  prebuild:
    needs: version
    if: needs.version.outputs.waiting == 'false'
    uses: ./.github/workflows/prebuilds.yml

  publish:
    needs: prebuild
    runs-on: ubuntu-latest
    environment: npm
    permissions:
      contents: write
      # Trusted publishing: npm exchanges this for leave to publish, and adds provenance.
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: pnpm/action-setup@v6
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: pnpm install --frozen-lockfile
      - run: pnpm test
        env:
          # Under CI=true a test fails without its tool, and only .ci/run installs them all.
          CI: "false"
      # After the build, which would replace the prebuilds for Linux with its own.
      - run: rm -r packages/*/prebuilds
      - uses: actions/download-artifact@v8
        with:
          pattern: prebuilds-*
          path: packages
          merge-multiple: true
      - run: node scripts/ready-to-publish.mjs --repository "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      # pnpm 10 hands the upload to npm. Node 24's is new enough to need no token.
      - uses: changesets/action@v1
        with:
          publish: node_modules/.bin/changeset publish
        env:
          GITHUB_TOKEN: ${{ github.token }}
