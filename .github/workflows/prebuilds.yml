# Builds and runs the addons that a release ships, with warnings as errors. CI does it for every
# change, so that a release is not the first to try.
name: Prebuilds

on: workflow_call

permissions:
  contents: read

env:
  TURBO_TELEMETRY_DISABLED: "1"

jobs:
  prebuild:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: linux-x64, runner: ubuntu-24.04, conda: linux-64 }
          - { target: linux-arm64, runner: ubuntu-24.04-arm, conda: linux-aarch64 }
          - { target: darwin-x64, runner: macos-15-intel }
          - { target: darwin-arm64, runner: macos-15 }
          - { target: win32-x64, runner: windows-2022 }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    env:
      TARGET: ${{ matrix.target }}
      CXXFLAGS: ${{ startsWith(matrix.target, 'darwin') && '-mmacosx-version-min=11.0' || '' }}
      # The system's C++ library may be older than the compiler's, so an addon has a private copy.
      LDFLAGS: ${{ matrix.conda && '-static-libstdc++ -static-libgcc -Wl,--exclude-libs,ALL -ldl' || '' }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: pnpm/action-setup@v6
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false

      # An addon needs a C library as new as the one that it was built with, so not the runner's.
      - if: runner.os == 'Linux'
        uses: mamba-org/setup-micromamba@v3
        with:
          environment-name: gcc
          create-args: gxx_impl_${{ matrix.conda }}=12 sysroot_${{ matrix.conda }}=2.28
          init-shell: none
      - if: runner.os == 'Linux'
        run: |
          gcc=$MAMBA_ROOT_PREFIX/envs/gcc
          echo "CXX=$gcc/bin/$(uname -m)-conda-linux-gnu-g++" >> "$GITHUB_ENV"
          # Or each addon would look for its libraries in that folder, on every user's machine.
          sed -i 's/%{!static:-rpath [^}]*}//' "$gcc"/lib/gcc/*/*/specs

      # The runner has a native dependency, and is about to be run under musl too.
      - run: pnpm install --frozen-lockfile --libc=glibc --libc=musl
      - run: pnpm build
      - run: bash scripts/tour-addons.sh

      # Not as the job's container, because actions do not run in Alpine on arm64.
      - if: runner.os == 'Linux'
        name: The same for musl
        run: |
          for folder in packages/*/prebuilds; do mkdir "$folder/$TARGET-musl"; done
          docker run --rm --env CI --env LDFLAGS --volume "$PWD:/repository" --workdir /repository \
            node:24-alpine sh -c 'apk add g++ && sh scripts/tour-addons.sh'
          node scripts/linux-symbols.mjs "$TARGET" "$TARGET-musl"

      - uses: actions/upload-artifact@v7
        with:
          name: prebuilds-${{ matrix.target }}
          path: packages/*/prebuilds/${{ matrix.target }}*/
          if-no-files-found: error
