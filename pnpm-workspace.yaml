packages:
  - packages/*
  - examples/polyglot-pack
  - test

onlyBuiltDependencies:
  - esbuild
