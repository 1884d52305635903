import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as facade from 'gli-ts'
import * as testing from 'gli-ts/testing'
import ts from 'typescript'
import { afterAll, beforeAll, expect, test } from 'vitest'

const VALUES = [
  'BadCommandLine',
  'BadConfig',
  'CustomExit',
  'DefinitionError',
  'GliError',
  'PreconditionFailed',
  'UnknownCommand',
  'UnknownCommandArgument',
  'UnknownGlobalArgument',
  'exitNow',
  'gli',
  'helpNow',
]

const TYPES = [
  'App',
  'ArgumentDescription',
  'Command',
  'CommandDescription',
  'CommandOf',
  'CompletionContext',
  'ConfigSpec',
  'Context',
  'ContextOf',
  'ErrorContext',
  'Finding',
  'IO',
  'Input',
  'OptionDescription',
  'Output',
  'Parent',
  'ProgramDescription',
  'RunContext',
  'RunContextOf',
  'Runnable',
  'Scope',
  'Source',
  'Theme',
]

let project: string
let program: ts.Program

// A user's project at its strictest, in which only `gli-ts` resolves: none of its dependencies, and no Node types.
beforeAll(() => {
  project = realpathSync(mkdtempSync(join(tmpdir(), 'gli-exports-')))
  cpSync(new URL('types/fixtures/suite', import.meta.url), project, { recursive: true })
  mkdirSync(join(project, 'node_modules'))
  symlinkSync(fileURLToPath(new URL('..', import.meta.url)), join(project, 'node_modules/gli-ts'), 'junction')
  writeFileSync(join(project, 'facade.ts'), "export * from 'gli-ts'")
  writeFileSync(join(project, 'testing.ts'), "export * from 'gli-ts/testing'")
  const compilerOptions = {
    target: 'ES2023',
    lib: ['ES2023', 'DOM'],
    module: 'ESNext',
    moduleResolution: 'bundler',
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    skipDefaultLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  }
  const { fileNames, options } = ts.parseJsonConfigFileContent({ compilerOptions }, ts.sys, project)
  program = ts.createProgram(fileNames, options)
}, 60_000)

afterAll(() => rmSync(project, { recursive: true, force: true }))

function declaredExports(file: string) {
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(project, file)) as ts.SourceFile)
  return checker
    .getExportsOfModule(module as ts.Symbol)
    .map(({ name }) => name)
    .sort()
}

function messages(problems: readonly ts.Diagnostic[]) {
  return problems.map(
    ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  )
}

test('gli-ts exports these values and types, and no others', () => {
  expect(Object.keys(facade).sort()).toEqual(VALUES)
  expect(declaredExports('facade.ts')).toEqual([...VALUES, ...TYPES].sort())
})

test('gli-ts/testing exports these values and types, and no others', () => {
  expect(Object.keys(testing)).toEqual(['runApp'])
  expect(declaredExports('testing.ts')).toEqual(['RunOptions', 'RunResult', 'runApp'])
})

test("a user's project compiles, and so do the declarations that it reaches", () => {
  expect(messages(ts.getPreEmitDiagnostics(program))).toEqual([])
})

// Whether a circle of types resolves can depend on where it is entered, and an editor enters at the open file.
test.each(['app.ts', 'list.ts', 'tasks.ts', 'show-tasks.ts', 'plugin.ts'])(
  'it also compiles when %s is checked first',
  (name) => {
    const options = program.getCompilerOptions()
    const host = {
      ...ts.createCompilerHost(options),
      getSourceFile: (path: string) => program.getSourceFile(path),
    }
    const fresh = ts.createProgram(program.getRootFileNames(), options, host)
    const files = [join(project, name), ...fresh.getRootFileNames()].map((path) => fresh.getSourceFile(path))
    expect(messages(files.flatMap((file) => fresh.getSemanticDiagnostics(file)))).toEqual([])
  },
)

test('the exports are enough to write down every type that is inferred', () => {
  let emitted = ''
  program.emit(undefined, (_file, text) => {
    emitted += text
  })
  const imported = ts.preProcessFile(emitted).importedFiles.map(({ fileName }) => fileName)
  expect(new Set(imported.filter((name) => !/^\.\/[\w-]+\.js$/.test(name)))).toEqual(
    new Set(['gli-ts', 'gli-ts/testing']),
  )
  expect(emitted).toContain('import("gli-ts").App<')
  expect(emitted).not.toMatch(/[:<,|] any\b|elided/)
})
