packages:
  - packages/*
  - apps/*
  - benchmarks

onlyBuiltDependencies:
  - esbuild
