packages:
  - packages/*
  - apps/*
  - benchmarks
  - scripts

onlyBuiltDependencies:
  - esbuild
