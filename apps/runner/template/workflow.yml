name: Benchmarks

on: pull_request

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm install
      - name: Build twinbench's own addons, if it was packed on another platform
        run: |
          for package in node_modules/twinbench/node_modules/@twinbench/{clock,host}; do
            if [ -d "$package" ] && [ ! -f "$package/prebuilds/linux-x64/addon.node" ]; then
              node_modules/.bin/twinbench-build native --dir "$package"
            fi
          done
      - run: npm run build
      - run: npm test
      - name: Measure against the base
        # The checkout is the pull request merged into its base, which is thus the first parent.
        run: node_modules/.bin/twinbench check --base HEAD^1 --json "$RUNNER_TEMP/result.json"
      - name: Report
        if: ${{ !cancelled() }}
        run: |
          [ -f "$RUNNER_TEMP/result.json" ] || exit 0
          node_modules/.bin/twinbench report "$RUNNER_TEMP/result.json" --format markdown >> "$GITHUB_STEP_SUMMARY"
          node_modules/.bin/twinbench report "$RUNNER_TEMP/result.json" --format html --out "$RUNNER_TEMP/report.html"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: benchmarks
          path: |
            ${{ runner.temp }}/result.json
            ${{ runner.temp }}/report.html
          if-no-files-found: ignore
