import { join } from 'node:path'
import ts from 'typescript'

/** The options of a user's project: strict, and no more. */
export const PLAIN = {
  strict: true,
  skipLibCheck: true,
  target: 'ESNext',
  module: 'NodeNext',
  types: ['node'],
}

/** What a release refused may be allowed later: that is an addition. */
const UNUSED_EXPECT_ERROR = 2578

export function createProgram(checkout, files, compilerOptions) {
  const typeRoots = [join(checkout, 'node_modules/@types')]
  const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, typeRoots }, checkout)
  return ts.createProgram(files, options)
}

/** The compiler's errors as text, which is empty if there are none. */
export function typeErrors(checkout, files, compilerOptions = PLAIN) {
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => checkout, getNewLine: () => '\n' }
  const errors = ts.getPreEmitDiagnostics(createProgram(checkout, files, compilerOptions))
  return ts.formatDiagnostics(
    errors.filter(({ code }) => code !== UNUSED_EXPECT_ERROR),
    host,
  )
}
