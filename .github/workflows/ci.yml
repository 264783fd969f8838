name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: ci-${{ github.event.pull_request.number || github.sha }}
  cancel-in-progress: true

jobs:
  prebuilds:
    uses: ./.github/workflows/prebuilds.yml

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 22, 24, 26]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: pnpm/action-setup@v6
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: pnpm

      - if: runner.os == 'Linux'
        uses: mamba-org/setup-micromamba@v3
      - if: runner.os == 'Linux'
        run: bash .ci/run

      - if: runner.os != 'Linux'
        name: Build, with warnings as errors
        run: pnpm install --frozen-lockfile && pnpm build
      - if: runner.os != 'Linux'
        env:
          # Under CI=true a test fails without its tool, and only Linux has them all. The last line
          # still fails the job if an addon was not built.
          CI: "false"
        run: |
          pnpm test
          pnpm bench --param size=10000 --param workload=lookup-random --trials 1 --budget 0.5 --json "$RUNNER_TEMP/built-ins.json"
          node scripts/require-measured.mjs "$RUNNER_TEMP/built-ins.json"
