packages:
  - packages/*
  - apps/*

ignoredBuiltDependencies:
  - esbuild

# pnpm would otherwise take the `silent` that .npmrc sets for npm.
loglevel: info
