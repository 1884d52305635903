// What an editor shows for a line of a user's code, from the compiler's language service.
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const FILE = fileURLToPath(new URL('open-file.ts', import.meta.url)).replaceAll('\\', '/')
const OPTIONS = {
  strict: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: true,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
}

let text = ''
const readFile = (path) => (path === FILE ? text : ts.sys.readFile(path))
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => OPTIONS,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (path) => (path === FILE ? text : ''),
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ''),
  readFile,
})

/** Gives the place of the cursor, which `code` marks with `‸`. */
function open(code) {
  const marked = `import { type Command, type CommandOf, gli } from 'gli-ts'\n${code}`
  text = marked.replace('‸', '')
  return marked.indexOf('‸')
}

export function errorsIn(code) {
  open(code)
  return service
    .getSemanticDiagnostics(FILE)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
}

export const hoverIn = (code) =>
  ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, open(code))?.displayParts).replace(/\s+/g, ' ')

export const offersIn = (code) =>
  service
    .getCompletionsAtPosition(FILE, open(code), {})
    ?.entries.map(({ name }) => name)
    .sort()
