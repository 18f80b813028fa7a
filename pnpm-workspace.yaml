packages:
  - packages/*
  - packages/formats/*
  - registry
  - apps/*
overrides:
  # Later versions need Node 22.
  light-my-request: 6.6.0
ignoredBuiltDependencies:
  - esbuild
  # For signing and publishing an extension, which packing one does not need.
  - "@vscode/vsce-sign"
  - keytar
# .npmrc silences npm, and pnpm reads that file too.
loglevel: info
