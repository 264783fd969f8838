# twinbench.config.json names the suites.
name: Benchmark

on:
  pull_request:
  push:
    branches: [main]

permissions: {}

# Each push has a group of its own: a run that was dropped would leave a gap in the history.
concurrency:
  group: benchmark-${{ github.event.pull_request.number || github.run_id }}
  cancel-in-progress: true

# Two jobs, so that a pull request's code never runs beside a token that can push.
jobs:
  pull-request:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
      - uses: pnpm/action-setup@v6
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: pnpm
      - run: pnpm install --frozen-lockfile && pnpm build
      - uses: ./.github/actions/check

  main:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - uses: pnpm/action-setup@v6
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: pnpm
      - run: pnpm install --frozen-lockfile && pnpm build
      - uses: ./.github/actions/check
        with:
          history-branch: benchmark-data
          # By now the slowdown has been accepted. The history records it.
          fail-on-regression: false
