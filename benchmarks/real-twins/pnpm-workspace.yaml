# Makes this folder a project of its own.
packages: []

# It downloads or compiles its addon.
onlyBuiltDependencies:
  - better-sqlite3

# Their binaries arrive as packages of their own.
ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild
