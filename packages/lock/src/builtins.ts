// An `import` of node:fs evaluates every lazy export, streams and promises included, which slows start-up.
export const fs: typeof import('node:fs') = process.getBuiltinModule('node:fs')
export const paths: typeof import('node:path') = process.getBuiltinModule('node:path')
