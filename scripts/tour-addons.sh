#!/bin/sh
# In a built checkout, builds the addons for this Node and runs them. It needs no pnpm, turbo or
# bash, so that it also works in a container with another C library than the checkout's.
set -eu
mkdir -p dist
for entry in packages/*/native/addon.cc; do
  node packages/build/bin/twinbench-build.js native --dir "${entry%/native/addon.cc}"
done
run='node apps/runner/bin/twinbench.js run --trials 1 --budget 1'
$run hashers memset clock --param size=4096 --json dist/tour.json "$@"
$run boundary --filter boundary-call --param call=callback --json dist/tour-boundary.json "$@"
node scripts/require-measured.mjs dist/tour.json dist/tour-boundary.json
