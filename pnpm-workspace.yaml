packages:
  - packages/*
  - test

onlyBuiltDependencies:
  - esbuild
