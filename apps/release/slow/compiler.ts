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

export function createProgram(checkout, files, compilerOptions) {
  const typeRoots = [join(checkout, 'node_modules/@types')]
  const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, typeRoots }, checkout)
  return ts.createProgram(files, options)
}

/** The compiler's errors as text, which is empty if there are none. */
export function typeErrors(checkout, files, compilerOptions = PLAIN) {
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => checkout, getNewLine: () => '\n' }
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(createProgram(checkout, files, compilerOptions)), host)
}
